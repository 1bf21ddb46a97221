// A g++.exe for Wine that hands its arguments to the MinGW compiler on Linux, in the same folder.
// Only relative names mean the same on both sides. Wine cannot wait for a Linux program, so this waits for a file.
#include <process.h>
#include <stdio.h>
#include <windows.h>

int main(int argc, char **argv) {
  FILE *file = fopen("bridge.args", "wb");
  for (int i = 1; i < argc; i++) fprintf(file, "%s\n", argv[i]);
  fclose(file);
  _spawnl(_P_DETACH, "Z:\\bin\\sh", "sh", "-c",
          "\"xargs -d '\\n' -a bridge.args x86_64-w64-mingw32-g++ >bridge.log 2>&1;"
          "echo $? >bridge.tmp; mv bridge.tmp bridge.exit\"",
          NULL);
  while (!(file = fopen("bridge.exit", "r"))) Sleep(50);
  int code;
  fscanf(file, "%d", &code);
  fclose(file);
  remove("bridge.exit");
  file = fopen("bridge.log", "r");
  for (int c; (c = getc(file)) != EOF;) putchar(c);
  return code;
}
