// The functions of windows-functions.h. They are weak, so that a contestant's own take their place.
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define WEAK __attribute__((weak))

#define RETURN_WITH_ARGUMENTS(call) \
  va_list arguments;                \
  va_start(arguments, format);      \
  int result = call;                \
  va_end(arguments);                \
  return result

// The size that follows the buffer of a %s or a %c is not skipped, so such a conversion must be the last.
WEAK int scanf_s(const char *format, ...) { RETURN_WITH_ARGUMENTS(vscanf(format, arguments)); }
WEAK int sscanf_s(const char *text, const char *format, ...) {
  RETURN_WITH_ARGUMENTS(vsscanf(text, format, arguments));
}
WEAK int printf_s(const char *format, ...) { RETURN_WITH_ARGUMENTS(vprintf(format, arguments)); }

static char *reverse(char *text) {
  for (size_t low = 0, end = strlen(text); low + 1 < end; low++, end--) {
    char letter = text[low];
    text[low] = text[end - 1];
    text[end - 1] = letter;
  }
  return text;
}

WEAK char *strrev(char *text) { return reverse(text); }

WEAK char *_itoa(int value, char *text, int base) {
  // Only a decimal number gets a sign.
  int isNegative = value < 0 && base == 10;
  unsigned rest = isNegative ? -(unsigned)value : (unsigned)value;
  char *end = text;
  do {
    *end++ = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
    rest /= base;
  } while (rest > 0);
  if (isNegative) *end++ = '-';
  *end = 0;
  return reverse(text);
}

WEAK char *itoa(int value, char *text, int base) { return _itoa(value, text, base); }
