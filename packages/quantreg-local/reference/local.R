# Writes local.json: quantreg's least loss for local linear fits to simulated data.
# Run from this folder: Rscript local.R
suppressMessages({library(quantreg); library(jsonlite)})
set.seed(1)
n <- 400
kernels <- list(
  epanechnikov = function(u) 1 - u^2, biweight = function(u) (1 - u^2)^2,
  triangular = function(u) 1 - abs(u), uniform = function(u) 1 + 0 * u)
x <- round(runif(n, -1, 1), 4)
rain <- round(rexp(n, 0.3))
sets <- list(
  smooth = list(x = x, y = round(sin(3 * x) + rt(n, 3), 4), bandwidth = 0.4, at = seq(-1, 1, 0.25)),
  tied = list(x = rain, y = round(rain * rexp(n) * rbinom(n, 1, 0.6)), bandwidth = 4.5, at = 0:8))
result <- lapply(sets, function(set) {
  set$weights <- tabulate(sample(n, replace = TRUE), n)
  set$fits <- expand.grid(kernel = names(kernels), level = c(0.1, 0.5, 0.95), weighted = c(FALSE, TRUE),
                          stringsAsFactors = FALSE)
  set$fits$losses <- Map(function(kernel, level, weighted) sapply(set$at, function(at) {
    u <- (set$x - at) / set$bandwidth
    w <- ifelse(abs(u) <= 1, kernels[[kernel]](u), 0) * (if (weighted) set$weights else 1)
    keep <- w > 0
    design <- cbind(1, set$x[keep] - at)
    fit <- suppressWarnings(rq.wfit(design, set$y[keep], level, w[keep], method = "br"))
    r <- set$y[keep] - design %*% fit$coefficients
    sum(w[keep] * r * (level - (r < 0)))
  }), set$fits$kernel, set$fits$level, set$fits$weighted, USE.NAMES = FALSE)
  set
})
write_json(result, "local.json", digits = NA, auto_unbox = TRUE)
