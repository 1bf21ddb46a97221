// Sorts through a bucket for each floor, and visits all ten million in every case.
#include <algorithm>
#include <cstdio>
#include <vector>

std::vector<std::vector<int>> floors(10000000);

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    std::vector<int> rooms(m);
    for (int &room : rooms) std::scanf("%d", &room);
    for (int room : rooms) floors[room / 100].push_back(room);
    rooms.clear();
    for (auto &floor : floors) {
      for (; !floor.empty(); floor.pop_back()) rooms.push_back(floor.back());
    }
    for (int g = 0; g < n; g++) {
      int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
