# The peer of `bench speed`: the same work on quantreg, written to be as fast as R allows.
# Usage: Rscript quantreg.R case.json
suppressMessages({library(quantreg); library(jsonlite)})
options(warn = -1)
case <- fromJSON(commandArgs(TRUE)[1], simplifyMatrix = FALSE)
level <- case$level

# The fitting routines are called directly, without formulas or model frames.
solvers <- list(
  br = function(design, y, tau) rq.fit.br(design, y, tau)$coefficients,
  fn = function(design, y, tau) rq.fit.fnb(design, y, tau)$coefficients,
  pfn = function(design, y, tau) rq.fit.pfn(design, y, tau)$coefficients)

# Local fits to data sorted by x. `h` is one bandwidth, or one per point.
local <- function(solve, x, y, tau, h, at, counts = NULL) {
  h <- rep_len(h, length(at))
  from <- findInterval(at - h, x) + 1
  to <- findInterval(at + h, x, left.open = TRUE)
  vapply(seq_along(at), function(j) {
    rows <- from[j]:to[j]
    if (!is.null(counts)) rows <- rows[counts[rows] > 0]
    d <- x[rows] - at[j]
    w <- 1 - (d / h[j])^2
    if (!is.null(counts)) w <- w * counts[rows]
    solve(cbind(w, w * d), w * y[rows], tau)
  }, numeric(2))
}

# Each window's bandwidth, widened to hold 5 / min(tau, 1 - tau) rows.
widened <- function(x, tau, h, at) {
  m <- round(5 / min(tau, 1 - tau))
  vapply(at, function(a) {
    i <- findInterval(a, x)
    max(h, 1.05 * sort.int(abs(x[max(1, i - m):min(length(x), i + m)] - a), partial = m)[m])
  }, 0)
}

# Each task does the whole work, or with `trial` a small part of it, to find the fastest solver.
tasks <- list(
  local = function(solve, trial) {
    o <- order(case$x)
    at <- if (trial) case$at[seq(5, length(case$at), 40)] else case$at
    as.vector(local(solve, case$x[o], case$y[o], level, case$bandwidth, at))
  },
  cst = function(solve, trial) {
    o <- order(case$x); x <- case$x[o]; y <- case$y[o]; n <- length(x)
    pilot <- 1.17 * sd(x) * n^-0.2 * (level * (1 - level) / dnorm(qnorm(level))^2)^0.2
    candidates <- pilot * c(0.25, 0.4, 0.6, 0.8, 1.1, 1.5, 2.2, 4, 10)
    ends <- quantile(x, c(0.005, 0.995), type = 1)
    at <- ends[1] + (1:40 - 0.5) * diff(ends) / 40
    target <- local(solve, x, y, level, widened(x, level, pilot, at), at)[1, ]
    criteria <- vapply(candidates, function(h) {
      hs <- widened(x, level, h, at)
      sum(vapply(if (trial) case$counts[1] else case$counts,
                 function(counts) sum((local(solve, x, y, level, hs, at, counts[o])[1, ] - target)^2), 0))
    }, 0)
    if (trial) return(criteria)
    h <- candidates[which.min(criteria)]
    curves <- Map(function(tau, knots) local(solve, x, y, tau, widened(x, tau, h, knots), knots)[1, ], case$levels, case$knots)
    r <- approxfun(case$knots[[length(curves)]], curves[[length(curves)]])
    k <- floor(4 * n^0.25)
    top <- sort(y - r(x), decreasing = TRUE)[1:(k + 1)]
    r(case$at) + top[k + 1] * (k / (n * 0.005))^mean(log(top[1:k] / top[k + 1]))
  },
  linear = function(solve, trial) {
    n <- length(case$y); k <- floor(4.5 * n^(1 / 3)); design <- cbind(1, case$x)
    taus <- c(((n - k):(n - 3)) / n, case$levels)
    planes <- vapply(if (trial) taus[seq(1, length(taus), 8)] else taus, function(tau) solve(design, case$y, tau), numeric(2))
    if (trial) return(planes)
    q <- design %*% planes[, 1:(k - 2)]
    index <- mean(log(pmax(q[, -1], q[, 1]) / q[, 1]))
    drop(cbind(1, case$at) %*% planes[, 1]) * (k / (n * 0.005))^index
  })

timed <- function(solve, trial) {
  start <- Sys.time()
  answer <- tasks[[case$task]](solve, trial)
  list(answer = unname(answer), seconds = as.numeric(Sys.time() - start, units = "secs"))
}
trials <- vapply(solvers, function(solve) tryCatch(min(replicate(2, timed(solve, TRUE)$seconds)), error = function(e) Inf), 0)
# A solver that passed its trial can still fail on a window full of ties.
for (method in names(sort(trials))) {
  result <- tryCatch(timed(solvers[[method]], FALSE), error = function(e) NULL)
  if (!is.null(result)) break
}
if (result$seconds < 1) result$seconds <- median(c(result$seconds, replicate(2, timed(solvers[[method]], FALSE)$seconds)))
status <- if (file.exists("/proc/self/status")) readLines("/proc/self/status") else "VmHWM: 0"
peak <- as.numeric(gsub("\\D", "", grep("VmHWM", status, value = TRUE)))
cat(toJSON(c(result, list(method = method, kilobytes = peak)), digits = NA, auto_unbox = TRUE))
