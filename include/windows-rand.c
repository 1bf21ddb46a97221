// The rand() of Windows, which gives 15 bits. Both functions are weak, so that a contestant's own take their place.
#ifdef __cplusplus
extern "C" {
#endif

static unsigned state = 1;

__attribute__((weak, visibility("hidden"))) void srand(unsigned seed) { state = seed; }

__attribute__((weak, visibility("hidden"))) int rand(void) {
  state = state * 214013 + 2531011;
  return (state >> 16) & 0x7fff;
}

#ifdef __cplusplus
}
#endif
