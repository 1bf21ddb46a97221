// Keeps the rooms of the previous case, and sorts them in with the new ones.
#include <algorithm>
#include <cstdio>
#include <vector>

std::vector<int> rooms;

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    if (int(rooms.size()) < m) rooms.resize(m);
    for (int i = 0; i < m; i++) std::scanf("%d", &rooms[i]);
    std::sort(rooms.begin(), rooms.end());
    for (int g = 0; g < n; g++) {
      int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
