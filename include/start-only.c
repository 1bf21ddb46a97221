// Part of every sanitized build. Asked to, it ends the program before any of the contestant's code has run, which
// shows that the sanitizers themselves can start.
#include <stdlib.h>

__attribute__((constructor)) static void start_only(void) {
  if (getenv("CF2111D_START_ONLY")) _Exit(0);
}
