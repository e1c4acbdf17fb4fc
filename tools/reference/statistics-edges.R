# Cases for the options and the edges that statistics.R leaves out, in the same format.
#   Rscript tools/reference/statistics-edges.R 1 | gzip -n > test/data/statistics/edges.jsonl.gz
source("tools/reference/statistics.R")
SIDES <- c("two-sided", "less", "greater")
alt <- function(side) sub("-", ".", side)

# Taking 1e9 from these values is exact, so R gets data that it can handle.
large_mean <- function(n) {
  x <- 1e9 + (1:n) / 10
  y <- 1e9 + round(rnorm(n, (1:n) / 5, .1), 2)
  u <- x - 1e9
  v <- y - 1e9
  g <- rep(c("a", "b"), each = n)
  both <- c("statistic", "pValue")
  case("ttest", list(x, list(mu = 1e9)), fields(t.test(u), both), 1e-11)
  case("ttest", list(x, y), fields(t.test(u - v), both, "ci"), 1e-11)
  case("ttest2", list(x, y), fields(t.test(u, v), both, "ci", "df"), 1e-11)
  case("ttest2", list(x, v, list(difference = 1e9, variance = "equal")), fields(t.test(u, v, var.equal = TRUE), both), 1e-11)
  case("vartest", list(x, y), fields(var.test(u, v), "statistic", "ci"), 1e-9)
  case("anova1", list(c(x, y), g), fields(oneway.test(c(u, v) ~ g, var.equal = TRUE), both, "df"), 1e-11)
  case("anova1", list(c(x, y), g, list(variance = "unequal")), fields(oneway.test(c(u, v) ~ g), both, "df"), 1e-11)
  case("levene-test", list(x, y), fields(oneway.test(abs(c(u - mean(u), v - mean(v))) ~ g, var.equal = TRUE), both), 1e-11)
  case("bartlett-test", list(x, y), fields(bartlett.test(list(u, v)), both), 1e-11)
  case("covariance", list(x, y), list(self = cov(u, v)), 1e-13)
  case("correlation", list(x, y), list(self = cor(u, v)), 1e-13)
  line <- summary(lm(v ~ u))$coef
  case("linregress", list(x, y), list(intercept = line[1, 1] + 1e9 * (1 - line[2, 1]), slope = line[2, 1], slopeError = line[2, 2], pValue = line[2, 4]), 1e-10)
}

# fisher.test finds its odds ratios to only four digits, so these are found again.
odds <- function(table, gap) {
  k <- 0:sum(table[1, ])
  logs <- dhyper(k, sum(table[, 1]), sum(table[, 2]), sum(table[1, ]), log = TRUE)
  at <- function(l) gap(k - table[1, 1], proportions(exp(logs + k * l - max(logs + k * l))))
  exp(uniroot(at, c(-30, 30), tol = 1e-13)$root)
}

tables <- function() {
  for (size in c(4, 30, 2000)) {
    table <- matrix(rpois(4, size * c(1, 2, 3, 1)) + 1, 2)
    ci <- c(odds(table, function(j, p) sum(p[j >= 0]) - .025), odds(table, function(j, p) sum(p[j <= 0]) - .025))
    case("fisher-test", list(table / 1), list(statistic = odds(table, function(j, p) sum(j * p)), ci = ci))
  }
  for (table in list(diag(2) * 200, matrix(5, 2, 2), matrix(c(9, 2, 2, 9), 2), matrix(c(30, 8, 4, 0), 2))) {
    case("fisher-test", list(table), fields(fisher.test(table), "pValue"))
  }
  for (side in SIDES) for (k in c(0, 3, 10, 20)) {
    case("binomial-test", list(k, 20, list(alternative = side)), fields(binom.test(k, 20, alternative = alt(side)), "pValue", "ci"))
    for (correct in c(TRUE, FALSE)) {
      o <- list(alternative = side, correct = correct)
      all <- c("statistic", "pValue", "ci")
      case("prop-test", list(k, 20, c(o, p = .16)), fields(prop.test(k, 20, .16, alt(side), correct = correct), all))
      case("prop-test", list(c(k, 4), c(20, 25), o), fields(prop.test(c(k, 4), c(20, 25), NULL, alt(side), correct = correct), all))
    }
  }
  case("prop-test", list(c(15, 25, 400), c(50, 60, 450)), fields(prop.test(c(15, 25, 400), c(50, 60, 450)), "statistic", "pValue", "df"))
  test <- chisq.test(c(12, 30, 25, 20, 0), p = c(dpois(0:3, 1.5), ppois(3, 1.5, FALSE)))
  case("chi2gof", list(c(12, 30, 25, 20), "poisson", 1.5), fields(test, "statistic", "pValue", "df"))
}

by_rank <- function(n, digits) {
  x <- round(rnorm(n), digits)
  y <- round(rnorm(n, x / 4), digits)
  both <- c("statistic", "pValue")
  for (method in c("average", "min", "max", "first")) {
    case("ranks", list(x, list(method = sub("first", "ordinal", method))), list(self = rank(x, ties.method = method)), 0)
  }
  case("corrtest", list(x, y, list(method = "kendall")), fields(cor.test(x, y, method = "kendall"), both), 1e-7)
  case("corrtest", list(x, y, list(method = "spearman", exact = n <= 9)), fields(cor.test(x, y, method = "spearman", exact = n <= 9), "pValue"))
  # R gets whole numbers, since rounding would break the ties among its differences.
  u <- round(x * 10^digits)
  v <- round(y * 10^digits)
  exact <- digits > 1
  case("wilcoxon", list(x, y, list(correction = FALSE, exact = exact)), fields(wilcox.test(u, v, paired = TRUE, correct = FALSE, exact = exact), both))
  case("mann-whitney", list(x, y, list(mu = .3, correction = FALSE, exact = FALSE)), fields(wilcox.test(u - 3 * 10^(digits - 1), v, correct = FALSE, exact = FALSE), both))
  if (n < 100 && exact) case("mann-whitney", list(x + 3, y, list(exact = TRUE)), fields(wilcox.test(x + 3, y, exact = TRUE), both))
}

# R has no exact tests with ties, so every outcome is listed.
with_ties <- function(m, n) {
  tails <- function(all, seen) {
    p <- c(mean(all <= seen), mean(all >= seen))
    list("two-sided" = min(2 * p, 1), less = p[1], greater = p[2])
  }
  x <- sample(1:4, m, TRUE)
  y <- sample(2:6, n, TRUE)
  ranks <- rank(c(x, y))
  p <- tails(combn(ranks, m, sum), sum(ranks[1:m]))
  for (side in SIDES) case("mann-whitney", list(I(x), I(y), list(exact = TRUE, alternative = side)), list(pValue = p[[side]]), 1e-12)
  d <- c(0, sample(-3:5, n + 3, TRUE))
  for (method in c("wilcox", "pratt", "zsplit")) {
    ranks <- if (method == "wilcox") rank(abs(d[d != 0])) else rank(abs(d))[d != 0]
    p <- tails(as.matrix(expand.grid(rep(list(0:1), length(ranks)))) %*% ranks, sum(ranks[d[d != 0] > 0]))
    for (side in SIDES) case("wilcoxon", list(d, list(exact = TRUE, alternative = side, zeroMethod = method)), list(pValue = p[[side]]), 1e-12)
  }
}

larger_tables <- function() {
  job <- matrix(c(1, 2, 1, 0, 3, 3, 6, 1, 10, 10, 14, 9, 6, 7, 12, 11), 4)
  sparse <- cbind(c(3, 0, 1), 0, c(0, 0, 4), c(2, 0, 2))
  drawn <- Map(function(r, c, mean) matrix(rpois(r * c, mean * runif(r * c)), r), c(2, 3, 3, 2, 5, 4), c(3, 3, 5, 12, 2, 4), c(300, 20, 5, 4, 25, 4))
  for (table in c(list(job, sparse, diag(3) * 9, matrix(4, 3, 3)), drawn)) {
    case("fisher-test", list(table / 1), fields(fisher.test(table, workspace = 2e7), "pValue"), 1e-8)
  }
}

# Each of these p-values underflows.
far_tails <- function(n) {
  x <- round(rnorm(n), 3)
  y <- round(rnorm(n, 40), 3)
  g <- rep(1:2, each = n)
  far <- function(name, args, log) case(name, args, list(pValue = 0, logPValue = unname(log)), 1e-10)
  test <- t.test(x, y)
  far("ttest2", list(x, y, list(alternative = "less")), pt(test$statistic, test$parameter, log.p = TRUE))
  far("ztest", list(y, 2), log(2) + pnorm(-mean(y) * sqrt(n) / 2, log.p = TRUE))
  far("vartest", list(x, y * 1e3), log(2) + pf(var(x) / var(y * 1e3), n - 1, n - 1, log.p = TRUE))
  far("anova1", list(c(x, y), g), pf(oneway.test(c(x, y) ~ g, var.equal = TRUE)$statistic, 1, 2 * n - 2, lower.tail = FALSE, log.p = TRUE))
  far("bartlett-test", list(x, y * 1e3), pchisq(bartlett.test(list(x, y * 1e3))$statistic, 1, lower.tail = FALSE, log.p = TRUE))
  far("binomial-test", list(20, 5000), log(2) + log(sum(exp(dbinom(0:20, 5000, .5, TRUE) + 3400))) - 3400)
  far("fisher-test", list(diag(2) * 900), log(2) - lchoose(1800, 900))
  far("fisher-test", list(rbind(c(900, 0, 0), c(0, 899, 3))), -lchoose(1802, 900))
  far("kstest", list(y, "normal", -9, 1), log(2) + n * pnorm(min(y), -9, lower.tail = FALSE, log.p = TRUE))
}

regression <- function(n) {
  x <- round(rnorm(n, 5), 2)
  y <- round(rnorm(n, x), 2)
  line <- lm(y ~ x)
  case("linregress", list(x, y, list(alpha = .1)), list(interceptError = summary(line)$coef[1, 2], ci = unname(confint(line, "x", .9)[1, ])))
  distances <- abs(c(x - median(x), y[-1] - median(y[-1])))
  case("levene-test", list(x, y[-1], list(center = "median")), fields(oneway.test(distances ~ rep(1:2, c(n, n - 1)), var.equal = TRUE), "statistic", "pValue"))
}

unequal_groups <- function(n, ratio) {
  df <- n + ratio * n - 2
  ncp <- .6 / sqrt(1 / n + 1 / (ratio * n))
  power <- pt(qt(.975, df), df, ncp, FALSE) + pt(qt(.025, df), df, ncp)
  case("ttest-power", list(list(ratio = ratio, delta = .6, power = power)), list(n = n), 1e-7)
  # No rate above the first has this power.
  pooled <- (.98 + ratio * .7) / (1 + ratio)
  z <- (sqrt(n) * .28 + c(-1, 1) * qnorm(.975) * sqrt(pooled * (1 - pooled) * (1 + 1 / ratio))) / sqrt(.98 * .02 + .7 * .3 / ratio)
  case("prop-power", list(list(n = n, ratio = ratio, p1 = .98, power = pnorm(z[1]) + pnorm(-z[2]))), list(p2 = .7))
}

z_tests <- function(x, y) {
  z <- (mean(x) - 1) / (2 / sqrt(length(x)))
  case("ztest", list(x, 2, list(mu = 1)), list(statistic = z, pValue = 2 * pnorm(-abs(z))))
  error <- sqrt(4 / length(x) + 9 / length(y))
  gap <- mean(x) - mean(y)
  case("ztest2", list(x, y, 2, 3, list(alternative = "greater")), list(pValue = pnorm(-gap / error), ci = c(gap - qnorm(.95) * error, Inf)))
}

powers <- function() {
  for (type in c("two-sample", "one-sample", "paired")) for (side in c("two-sided", "greater")) {
    o <- list(type = type, alternative = side, alpha = .01, sd = 2)
    solve <- function(...) power.t.test(..., sd = 2, sig.level = .01, type = alt(type), alternative = if (side == "greater") "one.sided" else "two.sided", strict = TRUE, tol = 1e-12)
    case("ttest-power", list(c(o, n = 12, power = .8)), list(delta = solve(n = 12, power = .8)$delta), 1e-7)
    for (delta in c(.05, 9)) case("ttest-power", list(c(o, delta = delta, power = .8)), list(n = solve(delta = delta, power = .8)$n), 1e-7)
  }
  solve <- function(...) power.prop.test(n = 80, ..., strict = TRUE, tol = 1e-12)
  case("prop-power", list(list(n = 80, p1 = .3, power = .7)), list(p2 = solve(p1 = .3, power = .7)$p2))
  case("prop-power", list(list(n = 80, p2 = .3, power = .7)), list(p1 = solve(p2 = .3, power = .7)$p1))
  case("prop-power", list(list(n = 80, p1 = .3, p2 = .35, alternative = "less")), list(power = solve(p1 = .3, p2 = .35, alternative = "one.sided")$power))
}

for (n in c(3, 40)) large_mean(n)
tables()
for (n in c(4, 9, 10, 49, 50, 250)) for (digits in c(8, 1)) by_rank(n, digits)
for (shift in c(1, 15)) z_tests(round(rnorm(12, shift, 2), 3), round(rnorm(9, 0, 3), 3))
powers()
for (n in c(3:7, 11, 12, 1500)) {
  x <- round(rexp(n), 3)
  case("shapiro-test", list(x), fields(shapiro.test(x), "statistic", "pValue"), 1e-6)
}
for (n in c(2, 3, 40, 220)) for (more in c(0, 5)) for (method in c("BH", "fdr", "BY", "holm", "hochberg", "hommel")) {
  p <- round(runif(n)^5, 4)
  case("padjust", list(p, tolower(method), n + more), list(self = p.adjust(p, method, n + more)), 1e-13)
}
g <- rep(c("a", "b", "c"), 6)
x <- round(rnorm(18, 0, match(g, letters)), 2)
case("fligner-test", list(x, list(groups = g)), fields(fligner.test(round(100 * x), g), "statistic", "pValue"))
g <- rep(c("a", "b", "c", "d"), c(3, 7, 1, 5))
x <- round(rnorm(16, match(g, letters)), 2)
pairs <- TukeyHSD(aov(x ~ g), conf.level = .9)$g
for (i in 1:6) {
  want <- list(difference = pairs[i, 1], ci = pairs[i, 2:3], pValue = pairs[i, 4])
  case("tukey-hsd", list(x, g, list(alpha = .1)), setNames(want, paste("comparisons", i - 1, names(want), sep = ".")), 1e-4)
}
with_ties(3, 8)
with_ties(9, 5)
larger_tables()
far_tails(200)
for (n in c(5, 30)) regression(n)
for (ratio in c(.5, 3)) unequal_groups(40, ratio)
x <- round(rnorm(60), 6)
y <- round(rnorm(60, x / 5), 6)
case("corrtest", list(x, y, list(method = "kendall", exact = TRUE)), fields(cor.test(x, y, method = "kendall", exact = TRUE), "pValue"), 1e-7)
case("corrtest", list(x[1:9], y[1:9], list(method = "kendall", exact = FALSE)), fields(cor.test(x[1:9], y[1:9], method = "kendall", exact = FALSE), "pValue"))
