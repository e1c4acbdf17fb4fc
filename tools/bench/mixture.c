// The estimation benchmark in plain C, for comparison: the mean of a mixture of 0, 1, "1 to 3" and
// "2 to 10". It draws only the part that it has chosen, from Marsaglia's xorshift generator, the
// Box-Muller transform and the C library. It prints the mean, and its best time in ns a sample.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

enum { SAMPLES = 1000000, ROUNDS = 5 };

static const double Z95 = 1.6448536269514722;

static uint64_t state = 88172645463325252u;

static double uniform(void) {
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return ((state >> 11) + 0.5) * 0x1p-53;
}

static double normal(void) {
  double radius = sqrt(-2 * log(uniform()));
  return radius * cos(2 * M_PI * uniform());
}

static double to(double low, double high) {
  double mu = (log(low) + log(high)) / 2;
  double sigma = (log(high) - log(low)) / (2 * Z95);
  return exp(mu + sigma * normal());
}

static double mixture(void) {
  double u = uniform();
  if (u < 0.6) return 0;
  if (u < 0.8) return 1;
  if (u < 0.9) return to(1, 3);
  return to(2, 10);
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(void) {
  double total = 0, best = INFINITY;
  for (int round = 0; round < ROUNDS; round++) {
    double start = nanoseconds();
    for (int i = 0; i < SAMPLES; i++) total += mixture();
    best = fmin(best, (nanoseconds() - start) / SAMPLES);
  }
  printf("%f %f\n", total / ROUNDS / SAMPLES, best);
}
