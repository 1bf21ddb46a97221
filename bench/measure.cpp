// measure INPUT OUTPUT [--from TEXT] [--until TEXT] COMMAND...
// Runs the command and prints its wall time in ms and its peak memory in bytes. With --until, the command prints to a
// terminal instead of OUTPUT, and the time ends when TEXT appears there. With --from, the time starts only when
// that option's TEXT appears.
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

std::string shown;
char chunk[4096];

// Reads a terminal until it shows the text, and returns that moment.
Clock::time_point whenShown(int terminal, const char *text) {
  while (shown.find(text) == std::string::npos) {
    ssize_t count = read(terminal, chunk, sizeof chunk);
    if (count <= 0) std::exit(1);
    shown.append(chunk, count);
  }
  return Clock::now();
}

// If the arguments start with this option, takes it off them and returns its value.
const char *takeOption(char **&args, const std::string &name) {
  if (name != args[0]) return nullptr;
  const char *value = args[1];
  args += 2;
  return value;
}

int main(int, char **argv) {
  char **command = argv + 3;
  const char *from = takeOption(command, "--from");
  const char *awaited = takeOption(command, "--until");
  int terminal = awaited ? posix_openpt(O_RDWR | O_NOCTTY) : -1;
  if (awaited && (grantpt(terminal) != 0 || unlockpt(terminal) != 0)) return 1;
  const char *output = awaited ? ptsname(terminal) : argv[2];

  auto start = Clock::now();
  if (fork() == 0) {
    if (std::freopen(argv[1], "r", stdin) && std::freopen(output, "w", stdout)) execvp(command[0], command);
    _exit(127);
  }
  if (from) start = whenShown(terminal, from);
  auto end = awaited ? whenShown(terminal, awaited) : start;
  while (awaited && read(terminal, chunk, sizeof chunk) > 0) {}
  int status;
  rusage usage;
  wait4(-1, &status, 0, &usage);
  std::chrono::duration<double, std::milli> time = (awaited ? end : Clock::now()) - start;
  std::printf("%f %ld\n", time.count(), usage.ru_maxrss * RSS_UNIT);
  return status != 0;
}
