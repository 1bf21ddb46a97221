// Declares that solve returns a number, and returns none. With -O2, GCC lets it run on into whatever code comes next.
#include <algorithm>
#include <cstdio>
#include <vector>

int solve() {
  int n, m;
  std::scanf("%d %d", &n, &m);
  std::vector<int> rooms(m);
  for (int &room : rooms) std::scanf("%d", &room);
  std::sort(rooms.begin(), rooms.end());
  for (int g = 0; g < n; g++) {
    int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
    if (g % 2) std::swap(a, b);
    std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
  }
}

int main() {
  int t;
  for (std::scanf("%d", &t); t--;) solve();
}
