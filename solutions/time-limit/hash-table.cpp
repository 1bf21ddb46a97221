// Keeps each room's floor in a hash table, where rooms can all land in a few buckets.
#include <algorithm>
#include <cstdio>
#include <unordered_map>
#include <vector>

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    std::vector<int> rooms(m);
    std::unordered_map<int, int> floor;
    for (int &room : rooms) std::scanf("%d", &room), floor[room] = room / 100;
    std::sort(rooms.begin(), rooms.end(), [&](int x, int y) { return floor[x] < floor[y]; });
    for (int g = 0; g < n; g++) {
      int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
