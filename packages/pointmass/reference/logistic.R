# Logistic fits by glm on simulated data. Run in this folder: Rscript logistic.R
set.seed(1)
fit <- function(name, x, logit) {
  y <- rbinom(nrow(x), 1, plogis(logit))
  model <- glm(y ~ x, family = binomial, control = glm.control(epsilon = 1e-14, maxit = 100))
  stopifnot(model$converged)
  list(name = name, x = t(x), y = y, coefficients = unname(coef(model)), fitted = unname(fitted(model))[1:5])
}
zeros <- cbind(pmin(51, pmax(0, round(rnorm(200, 20, 25)))))
three <- cbind(round(rnorm(150, 101300, 900)), round(rexp(150), 2) / 1000, rbinom(150, 1, 0.4))
skewed <- cbind(round(rexp(200)^2, 2))
cases <- list(
  fit("members at zero", zeros, -3 + 0.12 * zeros[, 1]),
  fit("three covariates of unlike scales", three, (three[, 1] - 101300) / 900 - 800 * three[, 2] + three[, 3]),
  fit("a skewed covariate with chances near 0", skewed, 1 - 2 * skewed[, 1])
)
jsonlite::write_json(cases, "logistic.json", digits = NA, auto_unbox = TRUE)
