# Writes linear.json: quantreg's linear fits to simulated data.
# Run from this folder: Rscript linear.R
suppressMessages({library(quantreg); library(jsonlite)})
set.seed(1)
n <- 300
levels <- c(0.9, 0.05, 0.5, 0.99)
fit <- function(p, digits, weighted) {
  x <- matrix(round(rexp(n * p), digits), n)
  y <- round(pmax(0, rowSums(x) * rt(n, 3) + digits * 20), digits)
  w <- if (weighted) tabulate(sample(n, replace = TRUE), n) else rep(1, n)
  design <- cbind(1, x)
  beta <- lapply(levels, function(level) unname(suppressWarnings(
    rq.wfit(design[w > 0, ], y[w > 0], level, w[w > 0], method = "br"))$coefficients))
  losses <- mapply(function(b, level) { r <- y - design %*% b; sum(w * r * (level - (r < 0))) }, beta, levels)
  list(covariates = p, tied = digits == 0, x = x, y = y, weights = w, levels = levels, coefficients = beta, losses = losses)
}
write_json(list(fit(1, 4, FALSE), fit(1, 0, TRUE), fit(3, 4, TRUE), fit(3, 0, FALSE), fit(8, 0, TRUE)),
           "linear.json", digits = NA, auto_unbox = TRUE)
