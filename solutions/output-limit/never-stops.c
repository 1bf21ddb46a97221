// Counts the groups down in steps of two, and so misses zero when n is odd.
#include <stdio.h>

int main(void) {
  long long t, n, m;
  int room;
  for (scanf("%lld", &t); t--;) {
    for (scanf("%lld %lld", &n, &m); m--;) scanf("%d", &room);
    char row[64];
    sprintf(row, "%d %d %d %d %d %d\n", room, room, room, room, room, room);
    for (; n != 0; n -= 2) fputs(row, stdout);
  }
}
