# Writes tails.jsonl: [n, d, P(D+ >= d), P(D >= d)]. Run it as: Rscript tails.R > tails.jsonl
# The one-sided tail is Birnbaum and Tingey's sum in logarithms. The two-sided one is R's exact
# method, which subtracts from 1, so below 1e-5 it is twice the one-sided tail: the chance of
# crossing both bounds is then below 1e-16 of it.
one_sided <- function(n, d) {
  j <- 0:floor(n * (1 - d))
  d * sum(exp(lchoose(n, j) + (n - j) * log(pmax(0, 1 - d - j / n)) + (j - 1) * log(d + j / n)))
}
for (n in c(1, 2, 3, 4, 7, 12, 13, 40, 140, 777, 3000, 3001, 8000)) {
  for (z in c(0.2, 0.4, 0.55, 0.7, 0.95, 1.2, 1.5, 1.73, 1.74, 2.2, 3.4, 6, 18)) {
    d <- z / sqrt(n)
    if (d >= 1 || n * d <= 0.5) next
    one <- one_sided(n, d)
    if (one < 1e-300) next
    two <- if (one < 5e-6) 2 * one else 1 - .Call(stats:::C_pKolmogorov2x, d, as.integer(n))
    cat(sprintf("[%d, %.17g, %.10g, %.10g]\n", n, d, one, two))
  }
}
