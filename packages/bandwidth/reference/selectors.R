# Leave-one-out losses and the Yu-Jones bandwidth on simulated data. Run in this folder: Rscript selectors.R
set.seed(1)
n <- 120
level <- 0.75
x <- round(runif(n, 0, 3), 5)
y <- round(sin(4 * x) + rnorm(n, sd = 0.3), 4)

candidates <- c(0.15, 0.3, 0.6, 2)
losses <- sapply(candidates, function(h) mean(sapply(1:n, function(i) {
  error <- y[i] - quantile(y[-i][abs(x[-i] - x[i]) < h], level, type = 1)
  error * (level - (error < 0))
})))

fits <- sapply(1:5, function(blocks) {
  parts <- split(data.frame(x, y), ceiling(rank(x) * blocks / n))
  rowSums(sapply(parts, function(part) {
    u <- part$x - mean(part$x)
    fit <- lm(part$y ~ poly(u, 4, raw = TRUE))
    b <- coef(fit)
    c(deviance(fit), sum((2 * b[3] + 6 * b[4] * u + 12 * b[5] * u^2)^2))
  }))
})
best <- which.min(fits[1, ] / (fits[1, 5] / (n - 25)) - (n - 10 * 1:5))
variance <- fits[1, best] / (n - 5 * best) * level * (1 - level) / dnorm(qnorm(level))^2
theta <- fits[2, best] / n
h <- (15 * variance * diff(range(x)) / (n * theta))^0.2
amise <- h^4 * theta / 100 + 0.6 * variance * diff(range(x)) / (n * h)
jsonlite::write_json(
  list(x = x, y = y, candidates = candidates, losses = losses, yuJones = h, amise = amise),
  "selectors.json", digits = NA, auto_unbox = TRUE
)
