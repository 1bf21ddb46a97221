// MinGW's header, for a system that lacks it. It brings the processor's functions, but none of Microsoft's.
#if defined(__x86_64__) || defined(__i386__)
#include <x86intrin.h>
#endif
#include <stdlib.h>
