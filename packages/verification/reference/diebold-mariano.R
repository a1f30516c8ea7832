# The equal-weighted cosine test from its definition. Run in this folder: Rscript diebold-mariano.R
set.seed(1)
cases <- lapply(c(12, 30, 45, 120), function(days) {
  d <- round((-1)^(1:days) + rnorm(days, 0.3, 0.5), 3) # alternating, so that the usual count of cosines applies
  nu <- floor(0.4 * days^(2 / 3))
  lambda <- sapply(1:nu, function(j) sqrt(2 / days) * sum(d * cos(pi * j * (1:days - 0.5) / days)))
  t <- sqrt(days) * mean(d) / sqrt(mean(lambda^2))
  list(d = d, degreesOfFreedom = nu, statistic = t, pValue = 2 * pt(-abs(t), nu))
})
jsonlite::write_json(cases, "diebold-mariano.json", auto_unbox = TRUE, digits = NA)
