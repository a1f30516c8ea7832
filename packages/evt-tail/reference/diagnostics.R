# Distances, intervals and plots for the simulated residuals of hill.json. Run in this folder: Rscript diagnostics.R
top <- sort(jsonlite::read_json("hill.json", simplifyVector = TRUE)$residuals, decreasing = TRUE)
n <- length(top)
hill <- function(k) mean(log(top[1:k] / top[k + 1]))
gaps <- sapply(2:30, function(k) abs(top[2:31] - top[k + 1] * (k / 1:30)^hill(k)))
k <- 15
weissman <- function(level) top[k + 1] * pmax(1, k / (n * (1 - level)))^hill(k)
ends <- qnorm(c(0.05, 0.95))
rank <- k:1
excesses <- top[1:20] - top[21]
jsonlite::write_json(list(
  ks = apply(gaps, 2, max),
  mad = colMeans(gaps),
  index = hill(k) + ends * hill(k) / sqrt(k),
  quantile = weissman(0.999) + ends * hill(k) * log(k / (n * 0.001)) * weissman(0.999) / sqrt(k),
  qq = cbind(
    top[rank], weissman(1 - rank / (n + 1)),
    weissman(qbeta(0.05, n + 1 - rank, rank)), weissman(qbeta(0.95, n + 1 - rank, rank))
  ),
  meanExcess = c(top[21], mean(excesses), mean(excesses) + ends * sd(excesses) / sqrt(20))
), "diagnostics.json", digits = NA)
