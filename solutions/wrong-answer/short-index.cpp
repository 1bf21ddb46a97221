// Keeps an index in 16 bits.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    std::vector<int> rooms(m);
    for (int &room : rooms) std::scanf("%d", &room);
    std::sort(rooms.begin(), rooms.end());
    for (int g = 0; g < n; g++) {
      unsigned short high = m - 1 - g / 2;
      int a = rooms[g / 2], b = rooms[high];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
