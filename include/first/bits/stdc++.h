// Codeforces' GCC brings <cassert> with this header, and GCC 16 does not.
#include_next <bits/stdc++.h>
#include <cassert>
