# Writes location-scale.json: a censored heteroscedastic logistic regression of simulated data, by optim.
# Run from this folder: Rscript location-scale.R
set.seed(1)
x <- matrix(round(runif(800, 0, 2), 4), 400)
y <- round(pmax(0, -0.5 + x[, 1] + exp(-1 + 0.5 * x[, 2]) * rlogis(400)), 4)
loss <- function(p) {
  location <- p[1] + p[2] * x[, 1]
  scale <- exp(p[3] + p[4] * x[, 2])
  -sum(ifelse(y > 0, dlogis(y, location, scale, log = TRUE), plogis(0, location, scale, log.p = TRUE)))
}
p <- optim(c(0, 1, 0, 0), loss, method = "BFGS", control = list(reltol = 1e-15))$par
jsonlite::write_json(list(x = x, y = y, location = p[1] + p[2] * x[1:5, 1], scale = exp(p[3] + p[4] * x[1:5, 2])),
                     "location-scale.json", digits = NA)
