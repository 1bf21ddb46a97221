// Sorts by marking rooms in a table with a byte for every possible number.
#include <algorithm>
#include <cstdio>
#include <vector>

std::vector<char> exists(1000000000);

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    std::vector<int> rooms(m);
    for (int &room : rooms) std::scanf("%d", &room);
    for (int room : rooms) exists[room] = true;
    for (int room = 0, i = 0; i < m; room++) {
      if (exists[room]) rooms[i++] = room, exists[room] = false;
    }
    for (int g = 0; g < n; g++) {
      int a = rooms[g / 2], b = rooms[m - 1 - g / 2];
      if (g % 2) std::swap(a, b);
      std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b);
    }
  }
}
