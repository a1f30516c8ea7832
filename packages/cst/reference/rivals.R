# Writes rivals.json: the two rival estimators, written out on quantreg and base R, on simulated data.
# Run from this folder: Rscript rivals.R
suppressMessages({library(quantreg); library(jsonlite)})
set.seed(1)
n <- 600
x <- matrix(round(runif(2 * n), 5), n)
y <- round(2 + x[, 1] + (1 + x[, 2]) * (runif(n)^-0.3 - 1) / 0.3, 5)
at <- rbind(c(0.4, 0.5), c(0.6, 0.4))
level <- 0.998

k <- floor(4.5 * n^(1 / 3))
planes <- coef(rq(y ~ x, tau = ((n - k):(n - 3)) / n))
index <- function(rows) apply(cbind(1, rows) %*% planes, 1, function(q) mean(log(pmax(q[-1], q[1]) / q[1])))
anchor <- drop(cbind(1, at) %*% planes[, 1])
linear <- list(index = mean(index(x)),
               constant = anchor * (k / (n * (1 - level)))^mean(index(x)),
               varying = anchor * (k / (n * (1 - level)))^index(at),
               body = drop(cbind(1, at) %*% coef(rq(y ~ x, tau = 0.77))))

# The ends of the range are knots, where the fit is exact.
ends <- range(x[, 1])
kernel <- sapply(ends, function(x0) {
  w <- pmax(0, 1 - ((x[, 1] - x0) / 0.6)^2)[order(y)]
  q <- sapply(0.1 / 1:9, function(a) sort(y)[which(cumsum(w) / sum(w) >= 1 - a)[1]])
  q[1] * (0.1 / (1 - level))^(sum(log(q / q[1])) / lfactorial(9))
})
write_json(list(x = x, y = y, at = at, level = level, linear = linear, ends = ends, kernel = kernel),
           "rivals.json", digits = NA, auto_unbox = TRUE)
