# Makes the problems for the script "glasso", and times R's glasso on them.
#
#   Rscript glasso.R FOLDER prepare   writes each problem and its solution, and finds glasso's threshold
#   Rscript glasso.R FOLDER time      prints each problem's name, CPU seconds a solve, and error
library(glasso)

folder <- commandArgs(TRUE)[1]
accuracy <- 1e-6
lambda <- 0.1
saved <- file.path(folder, "problems.rds")

# The Fortran routine alone: glasso() adds checks and a determinant, which outweigh a small solve.
fit <- function(s, rho, threshold, start = NULL) {
  .Fortran("glasso", nrow(s), s, rho, 0L, as.integer(!is.null(start)), 0L, 1L, threshold, 10000L,
           w = if (is.null(start)) s else start$w, wi = if (is.null(start)) s else start$wi,
           0L, 0, 0L, PACKAGE = "glasso")
}

solve_all <- function(problem, threshold, warm) {
  lapply(seq_along(problem$s), function(t) {
    fit(problem$s[[t]], problem$rho, threshold, if (warm) problem$starts[[t]])
  })
}

# Sample covariances of 2p rows whose neighbours correlate at 0.5.
unrelated <- function(p, count) {
  root <- chol(0.5^abs(outer(1:p, 1:p, "-")))
  replicate(count, crossprod(matrix(rnorm(2 * p * p), 2 * p) %*% root) / (2 * p), simplify = FALSE)
}

# An in-control moving covariance of individuals, in its steady state.
path <- function(p, count) {
  step <- function(z, t) (1 - lambda) * z + lambda * tcrossprod(rnorm(p))
  tail(Reduce(step, seq_len(50 + count), diag(p), accumulate = TRUE), count)
}

# glasso needs a start that is positive definite and within rho of S, or it may never return.
starts <- function(problem) {
  c(list(NULL), lapply(seq_along(problem$s)[-1], function(t) {
    last <- problem$exact[[t - 1]]
    slack <- (1 - lambda) * (last$w - problem$s[[t - 1]]) + lambda * diag(diag(problem$rho))
    list(w = problem$s[[t]] + slack, wi = last$wi)
  }))
}

# The loosest threshold, in steps of half a decade, that gets every entry of every inverse right.
calibrate <- function(problem, warm) {
  for (threshold in 10^seq(-3, -10, -0.5)) {
    errors <- mapply(function(a, b) max(abs(a$wi - b$wi)), solve_all(problem, threshold, warm), problem$exact)
    if (max(errors) <= accuracy) return(list(warm = warm, threshold = threshold, error = max(errors)))
  }
  stop("glasso does not reach the accuracy on ", problem$name)
}

prepare <- function(kind, p, penalty) {
  count <- c("10" = 200, "50" = 12, "200" = 3)[[as.character(p)]]
  problem <- list(name = paste(kind, p, penalty, sep = "_"), rho = matrix(penalty, p, p),
                  s = if (kind == "cold") unrelated(p, count) else path(p, count))
  problem$exact <- lapply(solve_all(problem, 1e-10, FALSE), `[`, c("w", "wi"))
  if (kind == "path") problem$starts <- starts(problem)
  problem$ways <- lapply(c(FALSE, if (kind == "path") TRUE), calibrate, problem = problem)
  writeBin(c(unlist(problem$s), unlist(lapply(problem$exact, `[[`, "wi"))),
           file.path(folder, paste0(problem$name, ".bin")), endian = "big")
  problem
}

seconds <- function(way, problem) {
  cpu <- function() sum(proc.time()[1:2])
  start <- cpu()
  solves <- 0
  while (cpu() - start < 0.2) solves <- solves + length(solve_all(problem, way$threshold, way$warm))
  (cpu() - start) / solves
}

if (commandArgs(TRUE)[2] == "prepare") {
  set.seed(1)
  grid <- expand.grid(p = c(10, 50, 200), penalty = c(0.1, 0.3), kind = c("cold", "path"), stringsAsFactors = FALSE)
  saveRDS(Map(prepare, grid$kind, grid$p, grid$penalty), saved)
} else {
  for (problem in readRDS(saved)) {
    times <- sapply(problem$ways, seconds, problem = problem)
    cat(problem$name, min(times), problem$ways[[which.min(times)]]$error, "\n")
  }
}
