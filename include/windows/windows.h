// Windows' header, for a system that lacks it. A template may include it, but cannot call Windows.
#pragma once
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#ifndef WIN32
#define WIN32
#endif

// As on Codeforces, this is an error after `using namespace std`, which has a `byte` too.
#ifndef WIN32_LEAN_AND_MEAN
typedef unsigned char byte;
byte *cf2111d_windows_h_must_come_before_using_namespace_std(void);
#endif
