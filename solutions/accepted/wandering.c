// The groups do not shuttle: each meets another low or high room in every class.
#include <stdio.h>
#include <stdlib.h>

static int rooms[100000];

static int ascending(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

int main(void) {
  int t, n, m;
  for (scanf("%d", &t); t--;) {
    scanf("%d %d", &n, &m);
    for (int i = 0; i < m; i++) scanf("%d", &rooms[i]);
    qsort(rooms, m, sizeof *rooms, ascending);
    for (int g = 0; g < n; g++) {
      for (int k = 0; k < 6; k++) {
        int depth = g / 2 == n / 2 ? n / 2 : (g / 2 + k) % (n / 2);
        printf("%d%c", rooms[(g + k) % 2 ? depth : m - 1 - depth], k < 5 ? ' ' : '\n');
      }
    }
  }
}
