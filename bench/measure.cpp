// measure INPUT OUTPUT [--until TEXT] COMMAND...
// Runs the command and prints its wall time in ms and its peak memory in bytes. With --until, the command prints to a
// terminal instead of OUTPUT, and the time ends when TEXT appears there.
// Node cannot read a child's peak memory, and its own start of a child would be part of the time.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <string>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
const long RSS_UNIT = 1;
#else
const long RSS_UNIT = 1024;
#endif

using Clock = std::chrono::steady_clock;

// Reads a terminal until the command closes it, and returns the moment at which the text first appeared.
Clock::time_point whenShown(int terminal, const char *text) {
  std::string shown;
  char chunk[4096];
  while (shown.find(text) == std::string::npos) {
    ssize_t count = read(terminal, chunk, sizeof chunk);
    if (count <= 0) std::exit(1);
    shown.append(chunk, count);
  }
  auto moment = Clock::now();
  while (read(terminal, chunk, sizeof chunk) > 0) {}
  return moment;
}

int main(int, char **argv) {
  const char *awaited = std::string(argv[3]) == "--until" ? argv[4] : nullptr;
  char **command = argv + (awaited ? 5 : 3);
  int terminal = awaited ? posix_openpt(O_RDWR | O_NOCTTY) : -1;
  if (awaited && (grantpt(terminal) != 0 || unlockpt(terminal) != 0)) return 1;
  const char *output = awaited ? ptsname(terminal) : argv[2];

  auto start = Clock::now();
  if (fork() == 0) {
    if (std::freopen(argv[1], "r", stdin) && std::freopen(output, "w", stdout)) execvp(command[0], command);
    _exit(127);
  }
  auto shown = awaited ? whenShown(terminal, awaited) : start;
  int status;
  rusage usage;
  wait4(-1, &status, 0, &usage);
  std::chrono::duration<double, std::milli> time = (awaited ? shown : Clock::now()) - start;
  std::printf("%f %ld\n", time.count(), usage.ru_maxrss * RSS_UNIT);
  return status != 0;
}
