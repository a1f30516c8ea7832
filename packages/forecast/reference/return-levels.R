# Writes return-levels.json: simulated records with gaps, and their return levels by evd.
# Run from this folder: Rscript return-levels.R
suppressMessages({library(evd); library(jsonlite)})
set.seed(1)
days <- 8 * 365
persistent <- function(memory) as.vector(arima.sim(list(ar = memory), days, sd = sqrt(1 - memory^2)))
withGaps <- function(x) replace(x, c(400:700, sample(days, 40)), NA)
rain <- withGaps(round(qgpd(pmax(1e-9, 2 * pnorm(persistent(0.4)) - 1), scale = 6, shape = 0.1), 1))
flow <- withGaps(round(50 * exp(0.5 * persistent(0.9)), 1))
years <- c(2, 10)
tight <- list(reltol = 1e-15, maxit = 20000)

# The values of a window up to each day, without those that a gap spoils.
windows <- function(x, length, weight) as.vector(na.omit(round(as.vector(filter(x, rep(weight, length), sides = 1)), 9)))
levels <- function(x, threshold, run) {
  fit <- fpot(x, threshold, cmax = TRUE, r = run, method = "Nelder-Mead", std.err = FALSE, control = tight)
  rate <- fit$nhigh / (length(x) / 365.2425)
  list(events = fit$nhigh, amounts = qgpd(1 - 1 / (rate * years), threshold, fit$estimate[[1]], fit$estimate[[2]]))
}
low <- levels(-windows(flow, 7, 1 / 7), -33, 16)
low$amounts <- -low$amounts

cases <- list(
  c(list(record = "rain", options = list(threshold = 20)), levels(windows(rain, 1, 1), 20, 1)),
  c(list(record = "rain", options = list(threshold = 30, period = 72)), levels(windows(rain, 3, 1), 30, 3)),
  c(list(record = "flow", options = list(threshold = 33, period = 168, side = "below", variable = "flow")), low)
)
write_json(list(records = list(rain = rain, flow = flow), years = years, cases = cases),
           "return-levels.json", digits = 9, auto_unbox = TRUE, na = "null")
