// The estimation benchmark in C, for comparison: the mean of a mixture of 0, 1, "1 to 3" and
// "2 to 10". It chooses the parts of a block without a branch, and then draws only the lognormals that
// were chosen, by the ziggurat (Marsaglia and Tsang 2000) and the C library's exp. It prints the mean,
// and its best time in ns a sample.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

enum { SAMPLES = 1000000, BLOCK = 1000, ROUNDS = 5, LAYERS = 256 };

static const double Z95 = 1.6448536269514722;

// Where the ziggurat's tail begins, and the area of each layer.
static const double TAIL = 3.6541528853610088, AREA = 0.00492867323399;

static double edges[LAYERS + 1], heights[LAYERS + 1];

static uint64_t state = 88172645463325252u;

// SplitMix64 (Steele, Lea and Flood 2014), whose draws do not wait for each other.
static inline uint64_t bits(void) {
  uint64_t z = state += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  return z ^ z >> 31;
}

static double uniform(void) { return ((bits() >> 11) + 0.5) * 0x1p-53; }

static double gaussian(double x) { return exp(-x * x / 2); }

static void build_ziggurat(void) {
  edges[0] = AREA / gaussian(TAIL);
  edges[1] = TAIL;
  for (int i = 2; i < LAYERS; i++) edges[i] = sqrt(-2 * log(AREA / edges[i - 1] + gaussian(edges[i - 1])));
  for (int i = 0; i <= LAYERS; i++) heights[i] = gaussian(edges[i]);
}

static double tail(void) {
  for (;;) {
    double x = -log(uniform()) / TAIL;
    if (-2 * log(uniform()) > x * x) return TAIL + x;
  }
}

static inline double normal(void) {
  for (;;) {
    uint64_t word = bits();
    int layer = word % LAYERS;
    double x = ((int64_t)word >> 11) * 0x1p-52 * edges[layer];
    if (fabs(x) < edges[layer + 1]) return x;
    if (layer == 0) return copysign(tail(), x);
    if (heights[layer] + uniform() * (heights[layer + 1] - heights[layer]) < gaussian(x)) return x;
  }
}

static double sum_of_block(void) {
  const double mu[] = {(log(1) + log(3)) / 2, (log(2) + log(10)) / 2};
  const double sigma[] = {(log(3) - log(1)) / (2 * Z95), (log(10) - log(2)) / (2 * Z95)};
  const uint64_t cuts[] = {0.6 * 0x1p64, 0.8 * 0x1p64, 0.9 * 0x1p64};
  int chosen[BLOCK], count = 0, ones = 0;
  for (int i = 0; i < BLOCK; i++) {
    uint64_t word = bits();
    int part = (word >= cuts[0]) + (word >= cuts[1]) + (word >= cuts[2]);
    ones += part == 1;
    chosen[count] = part - 2;
    count += part >= 2;
  }
  double sum = ones;
  for (int i = 0; i < count; i++) sum += exp(mu[chosen[i]] + sigma[chosen[i]] * normal());
  return sum;
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(void) {
  build_ziggurat();
  double total = 0, best = INFINITY;
  for (int round = 0; round < ROUNDS; round++) {
    double start = nanoseconds();
    for (int done = 0; done < SAMPLES; done += BLOCK) total += sum_of_block();
    best = fmin(best, (nanoseconds() - start) / SAMPLES);
  }
  printf("%f %f\n", total / ROUNDS / SAMPLES, best);
}
