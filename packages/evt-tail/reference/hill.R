# Hill's index and Weissman's quantiles on simulated residuals. Run in this folder: Rscript hill.R
set.seed(1)
residuals <- round(rt(200, df = 3), 4)
levels <- c(0.99, 0.999, 0.99999)
top <- sort(residuals, decreasing = TRUE)
fits <- lapply(c(5, 15, 40), function(k) {
  index <- mean(log(top[1:k])) - log(top[k + 1])
  list(k = k, index = index, quantiles = top[k + 1] * (k / (200 * (1 - levels)))^index)
})
jsonlite::write_json(list(residuals = residuals, levels = levels, fits = fits), "hill.json", digits = NA, auto_unbox = TRUE)
