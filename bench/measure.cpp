// measure INPUT OUTPUT COMMAND... runs the command and prints its wall time in ms and its peak memory in bytes.
// Node cannot read a child's peak memory, and its own start of a child would be part of the time.
#include <chrono>
#include <cstdio>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
const long RSS_UNIT = 1;
#else
const long RSS_UNIT = 1024;
#endif

int main(int, char **argv) {
  auto start = std::chrono::steady_clock::now();
  if (fork() == 0) {
    if (std::freopen(argv[1], "r", stdin) && std::freopen(argv[2], "w", stdout)) execvp(argv[3], argv + 3);
    _exit(127);
  }
  int status;
  rusage usage;
  wait4(-1, &status, 0, &usage);
  std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  std::printf("%f %ld\n", time.count(), usage.ru_maxrss * RSS_UNIT);
  return status != 0;
}
