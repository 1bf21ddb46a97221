// Seats only whole pairs of groups.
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
    for (int g = 0; g < n / 2 * 2; g++) {
      int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
