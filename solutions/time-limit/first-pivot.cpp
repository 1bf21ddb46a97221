// Quicksort around the first element, which is quadratic on sorted input.
#include <algorithm>
#include <cstdio>
#include <vector>

void quicksort(std::vector<int> rooms, int *out) {
  while (!rooms.empty()) {
    std::vector<int> lower, higher;
    for (size_t i = 1; i < rooms.size(); i++) (rooms[i] < rooms[0] ? lower : higher).push_back(rooms[i]);
    quicksort(lower, out);
    out += lower.size();
    *out++ = rooms[0];
    rooms = higher;
  }
}

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    std::vector<int> rooms(m);
    for (int &room : rooms) std::scanf("%d", &room);
    quicksort(rooms, rooms.data());
    for (int g = 0; g < n; g++) {
      int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
