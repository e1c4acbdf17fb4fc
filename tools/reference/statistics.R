# Writes reference cases as JSON Lines: [package, arguments, {field: value}, relative tolerance].
# The field "" is the result itself. It needs R 4.5.
#   Rscript tools/reference/statistics.R 1 | gzip -n > test/data/statistics/cases.jsonl.gz
set.seed(as.integer(commandArgs(TRUE)[1]))
options(warn = -1)

json <- function(v) {
  each <- function(items) paste(items, collapse = ",")
  if (is.list(v) && !is.null(names(v))) return(sprintf("{%s}", each(sprintf('"%s":%s', sub("^self$", "", names(v)), sapply(v, json)))))
  if (is.list(v)) return(sprintf("[%s]", each(sapply(v, json))))
  if (is.matrix(v)) return(json(unname(split(v, row(v)))))
  text <- if (is.character(v)) sprintf('"%s"', v) else if (is.logical(v)) tolower(v) else
    ifelse(is.finite(v), sprintf("%.17g", v), sprintf('"%s"', sub("Inf", "Infinity", v)))
  if (is.numeric(v)) text <- ifelse(is.finite(v) & as.numeric(sprintf("%.15g", v)) == v, sprintf("%.15g", v), text)
  if (length(v) == 1) text else sprintf("[%s]", each(text))
}
case <- function(name, args, want, tolerance = 1e-9) cat(json(list(paste0("stats/", name), args, want, tolerance)), "\n", sep = "")
fields <- function(test, ...) {
  all <- list(statistic = test$statistic, pValue = test$p.value, ci = as.vector(test$conf.int), df = test$parameter)
  # Where Yates's correction takes away the whole miss, R leaves a rounding error of about 1e-31.
  if (identical(names(test$statistic), "X-squared") && test$statistic < 1e-25) all$statistic <- 0
  all[c(...)]
}

describe <- function(x) {
  w <- sample(1:5, length(x), TRUE)
  z <- x - mean(x)
  for (name in c("mean", "median", "sum", "min", "max")) case(name, list(x), list(self = get(name)(x)), 1e-13)
  case("variance", list(x), list(self = var(x)), 1e-12)
  case("stdev", list(x), list(self = sd(x)), 1e-12)
  case("skewness", list(x), list(self = mean(z^3) / mean(z^2)^1.5))
  case("kurtosis", list(x), list(self = mean(z^4) / mean(z^2)^2 - 3))
  case("mean", list(x, list(weights = w)), list(self = mean(rep(x, w))), 1e-13)
  case("variance", list(x, list(weights = w)), list(self = var(rep(x, w))), 1e-12)
  case("quantile", list(x, c(.1, .5, .83), list(weights = w)), list(self = quantile(rep(x, w), c(.1, .5, .83))), 1e-12)
  for (method in 1:9) case("quantile", list(x, c(.0131, .2771, .5, .9313), list(method = method)), list(self = quantile(x, c(.0131, .2771, .5, .9313), type = method)), 1e-12)
  case("ranks", list(x), list(self = rank(x)), 0)
  case("shapiro-test", list(x), fields(shapiro.test(x), "statistic", "pValue"), 1e-6)
}

# `paired` has the length of `x`, and `y` need not.
compare <- function(x, y, paired) {
  for (side in c("two-sided", "less", "greater")) {
    alt <- sub("-", ".", side)
    o <- list(alternative = side, alpha = sample(c(.05, .01), 1))
    level <- 1 - o$alpha
    mu <- signif(mean(x) + sd(x) / 3, 4) + 1e-5
    all <- c("statistic", "pValue", "ci", "df")
    case("ttest", list(x, c(o, mu = mu)), fields(t.test(x, mu = mu, alternative = alt, conf.level = level), all))
    case("ttest", list(x, paired, o), fields(t.test(x, paired, paired = TRUE, alternative = alt, conf.level = level), all))
    case("ttest2", list(x, y, o), fields(t.test(x, y, alternative = alt, conf.level = level), all))
    case("ttest2", list(x, y, c(o, variance = "equal", difference = .5)), fields(t.test(x, y, mu = .5, var.equal = TRUE, alternative = alt, conf.level = level), all))
    # R takes this upper tail and Kendall's by subtraction, so their small p-values are no reference.
    test <- var.test(x, y, alternative = alt, conf.level = level)
    if (test$p.value > 1e-7) case("vartest", list(x, y, o), fields(test, "statistic", "pValue", "ci"), 1e-7)
    case("pcorrtest", list(x, paired, o), fields(cor.test(x, paired, alternative = alt, conf.level = level), "statistic", "pValue", "ci"))
    for (method in c("spearman", "kendall")) {
      # From 10 pairs on, what R calls exact for Spearman's is a series.
      exact <- if (method == "spearman" && length(x) > 9) FALSE
      test <- cor.test(x, paired, method = method, alternative = alt, exact = exact)
      if (method == "kendall" && length(x) < 50 && test$p.value < 1e-7) next
      case("corrtest", list(x, paired, c(o, method = method, exact = exact)), list(correlation = test$estimate, pValue = test$p.value), 1e-7)
    }
    case("wilcoxon", list(x, c(o, mu = mu)), fields(wilcox.test(x, mu = mu, alternative = alt), "statistic", "pValue"))
    case("mann-whitney", list(x, y, o), fields(wilcox.test(x, y, alternative = alt), "statistic", "pValue"))
  }
  case("covariance", list(x, paired), list(self = cov(x, paired)))
  for (method in c("pearson", "spearman", "kendall")) case("correlation", list(x, paired, list(method = method)), list(self = cor(x, paired, method = method)))
  line <- summary(lm(paired ~ x))
  case("linregress", list(x, paired), list(intercept = line$coef[1, 1], slope = line$coef[2, 1], slopeError = line$coef[2, 2], pValue = line$coef[2, 4], r2 = line$r.squared), 1e-8)
}

several <- function(x, labels) {
  g <- factor(labels, unique(labels))
  groups <- unname(split(x, g))
  case("anova1", list(x, labels), fields(oneway.test(x ~ g, var.equal = TRUE), "statistic", "pValue"))
  case("anova1", list(x, labels, list(variance = "unequal")), fields(oneway.test(x ~ g), "statistic", "pValue"))
  case("kruskal-test", groups, fields(kruskal.test(x, g), "statistic", "pValue", "df"))
  case("bartlett-test", groups, fields(bartlett.test(x, g), "statistic", "pValue", "df"))
  # R gets whole numbers, since rounding would break the ties among its distances.
  case("fligner-test", groups, fields(fligner.test(round(1e6 * x), g), "statistic", "pValue", "df"))
  case("levene-test", groups, fields(oneway.test(abs(x - ave(x, g)) ~ g, var.equal = TRUE), "statistic", "pValue"))
  pair <- TukeyHSD(aov(x ~ g))$g[1, ]
  if (pair[4] > 1e-4) case("tukey-hsd", list(x, labels), list(comparisons.0.difference = pair[1], comparisons.0.ci = pair[2:3], comparisons.0.pValue = pair[4]), 1e-3)
}

counts <- function(k, n) {
  for (side in c("two-sided", "less", "greater")) {
    alt <- sub("-", ".", side)
    o <- list(alternative = side)
    case("binomial-test", list(k[1], n[1], c(o, p = .3)), fields(binom.test(k[1], n[1], .3, alternative = alt), "pValue", "ci"))
    case("prop-test", list(k, n, o), fields(prop.test(k, n, alternative = alt), "statistic", "pValue", "ci"))
    case("fisher-test", list(cbind(k, n - k), o), fields(fisher.test(cbind(k, n - k), alternative = alt), "pValue"))
  }
  case("chi2test", list(cbind(k, n - k), list(correct = FALSE)), fields(chisq.test(cbind(k, n - k), correct = FALSE), "statistic", "pValue", "df"))
  case("chi2test", list(cbind(k, n - k)), fields(chisq.test(cbind(k, n - k)), "statistic", "pValue", "df"))
}

made_up <- function() {
  for (n in c(8, 23, 70)) for (digits in c(6, 0)) {
    x <- round(rlnorm(n, 2, .5), digits)
    describe(x)
    compare(x, round(rnorm(n + 3, 10, 3), digits), round(x + rnorm(n, 1, 4), digits))
    labels <- rep(c("a", "b", "c"), n + c(0, 2, 5))
    several(round(rnorm(length(labels), 10 + match(labels, letters) / 2, 3), digits), labels)
  }
  x <- round(rnorm(120, 0, 1), 4)
  compare(x, round(rnorm(150, 6, 2), 4), round(2 * x + rnorm(120, 9, .6), 4)) # p-values far below 1e-16
  counts(c(0, 4), c(12, 15))
  for (size in c(20, 400, 50000)) counts(rbinom(2, size, c(.28, .35)), c(size, size + 7))
  for (i in 1:3) {
    table <- matrix(rpois(12, 10^i) + 1, 3)
    case("chi2test", list(table), fields(chisq.test(table), "statistic", "pValue", "df"))
    case("chi2gof", list(table[1, ], c(.2, .3, .25, .25)), fields(chisq.test(table[1, ], p = c(.2, .3, .25, .25)), "statistic", "pValue", "df"))
    p <- signif(runif(7)^4, 3)
    for (method in c("BH", "BY", "bonferroni", "holm", "hommel")) case("padjust", list(p, tolower(method)), list(self = p.adjust(p, method)))
    delta <- round(runif(1, .2, 1.5), 2)
    case("ttest-power", list(list(n = 10 * i, delta = delta, sd = 1.5)), list(power = power.t.test(10 * i, delta, 1.5, strict = TRUE)$power), 1e-7)
    case("ttest-power", list(list(power = .9, delta = delta, sd = 1.5)), list(n = power.t.test(NULL, delta, 1.5, power = .9, strict = TRUE, tol = 1e-12)$n), 1e-7)
    case("prop-power", list(list(power = .8, p1 = .1, p2 = .1 + delta / 10)), list(n = power.prop.test(NULL, .1, .1 + delta / 10, power = .8, strict = TRUE, tol = 1e-12)$n), 1e-7)
  }
}

if (sys.nframe() == 0) made_up()
