// The load that misleads Linux most. Each timer tick is charged to whoever runs at that instant, so a process that
// works only between ticks has its time charged to the program that shares its core. This one does until it is killed.
#include <time.h>

static long long nanoseconds(struct timespec time) { return time.tv_sec * 1000000000LL + time.tv_nsec; }

static long long read_clock(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return nanoseconds(time);
}

int main(void) {
  // The coarse clock moves only at a tick.
  struct timespec resolution;
  clock_getres(CLOCK_MONOTONIC_COARSE, &resolution);
  const long long period = nanoseconds(resolution);
  const long long coarse = read_clock(CLOCK_MONOTONIC_COARSE);
  while (read_clock(CLOCK_MONOTONIC_COARSE) == coarse) continue;
  const long long first_tick = read_clock(CLOCK_MONOTONIC);

  for (long long start = first_tick + period / 50;; start += period) {
    const struct timespec wake = {start / 1000000000, start % 1000000000};
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &wake, NULL);
    while (read_clock(CLOCK_MONOTONIC) < start + period * 2 / 5) continue;
  }
}
