# Writes pareto.json: generalized Pareto fits to simulated excesses, by evd and by the formulas.
# Run from this folder: Rscript pareto.R
suppressMessages({library(evd); library(jsonlite)})
set.seed(1)
tight <- list(reltol = 1e-15, maxit = 5000)
cases <- lapply(c(0.6, 0.2, 0, -0.3), function(shape) {
  residuals <- round(c(rgpd(150, 0, 2, shape), -runif(350)), 6)
  e <- sort(residuals[residuals > 0])
  ml <- fpot(residuals, 0, std.err = FALSE, method = "Nelder-Mead", control = tight)$estimate
  posterior <- function(p) if (p[1] <= 0) Inf else -sum(dgpd(e, 0, p[1], p[2], log = TRUE)) - dnorm(p[2], 0.1, 0.15, log = TRUE)
  mode <- optim(c(2.1, 0.07), posterior, control = tight)$par
  a1 <- mean(e * (150 - 1:150) / 149)
  logs <- log(e[111:150] / e[110])
  list(shape = shape, residuals = residuals,
       ml = list(scale = ml[[1]], index = ml[[2]], quantile = qgpd(1 - 0.001 / 0.3, 0, ml[[1]], ml[[2]])),
       prior = list(scale = mode[1], index = mode[2]),
       pwm = 2 - mean(e) / (mean(e) - 2 * a1),
       moment = mean(logs) + 1 - 0.5 / (1 - mean(logs)^2 / mean(logs^2)))
})
write_json(cases, "pareto.json", digits = NA, auto_unbox = TRUE)
