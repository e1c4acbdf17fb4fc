# Writes cases.jsonl: [x, y, alternative, statistic, p-value], from R's exact test.
# Run it as: Rscript cases.R > cases.jsonl
set.seed(1939)
for (sizes in list(c(1, 1), c(1, 6), c(5, 3), c(8, 8), c(11, 30), c(45, 24))) {
  for (spread in c(0.7, 4, 1000)) {
    x <- round(spread * rnorm(sizes[1]))
    y <- round(spread * rnorm(sizes[2], mean = runif(1, -1, 1)))
    for (alternative in c("two.sided", "less", "greater")) {
      # With ties, R 4.2 can be wrong for "less" (3e-16 where 6 of 56 splits are as extreme),
      # so that test is mirrored.
      test <- if (alternative == "less") {
        ks.test(y, x, alternative = "greater", exact = TRUE)
      } else {
        ks.test(x, y, alternative = alternative, exact = TRUE)
      }
      cat(sprintf(
        '[[%s], [%s], "%s", %.15g, %.15g]\n',
        toString(x), toString(y), chartr(".", "-", alternative), test$statistic, test$p.value
      ))
    }
  }
}
