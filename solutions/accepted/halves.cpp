// No full sort: it only selects the lowest and the highest rooms, and pairs them in whatever order they land.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int t, n, m;
  for (std::scanf("%d", &t); t--;) {
    std::scanf("%d %d", &n, &m);
    std::vector<int> rooms(m);
    for (int &room : rooms) std::scanf("%d", &room);
    int pairs = n / 2;
    std::nth_element(rooms.begin(), rooms.begin() + pairs, rooms.end());
    std::nth_element(rooms.begin() + pairs, rooms.end() - pairs, rooms.end());
    auto row = [](int a, int b) { std::printf("%d %d %d %d %d %d\n", a, b, a, b, a, b); };
    if (n % 2) {
      auto ends = std::minmax_element(rooms.begin() + pairs, rooms.end() - pairs);
      row(*ends.second, *ends.first);
    }
    for (int i = 0; i < pairs; i++) row(rooms[i], rooms[m - pairs + i]);
    for (int i = 0; i < pairs; i++) row(rooms[m - pairs + i], rooms[i]);
  }
}
