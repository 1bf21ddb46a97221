// The editorial's solution as most people write it. The benchmark measures against this program.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int t;
  std::cin >> t;
  while (t--) {
    int n, m;
    std::cin >> n >> m;
    std::vector<int> rooms(m);
    for (int &room : rooms) std::cin >> room;
    std::sort(rooms.begin(), rooms.end());
    for (int group = 0; group < n; group++) {
      int pair[] = {rooms[group / 2], rooms[m - 1 - group / 2]};
      for (int k = 0; k < 6; k++) std::cout << pair[(group + k) % 2] << (k < 5 ? ' ' : '\n');
    }
  }
}
