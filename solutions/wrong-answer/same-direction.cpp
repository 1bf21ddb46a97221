// Pairs the n lowest rooms with the n highest, and sends every group the same way.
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
      int a = rooms[g], b = rooms[m - n + g];
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
