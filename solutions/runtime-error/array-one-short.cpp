// Counts rooms from 1 in an array of exactly 100000.
#include <algorithm>
#include <cstdio>
#include <vector>

std::vector<int> rooms(100000);

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    for (int i = 1; i <= m; i++) std::scanf("%d", &rooms.at(i));
    std::sort(rooms.begin() + 1, rooms.begin() + 1 + m);
    for (int g = 0; g < n; g++) {
      int a = rooms[1 + g / 2], b = rooms[m - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
