// Takes rooms off both ends of a sorted set, and ends its lines as Windows does.
import java.io.*;
import java.util.TreeSet;

public class Schedule {
  static final StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

  static int next() throws IOException {
    in.nextToken();
    return (int) in.nval;
  }

  public static void main(String[] args) throws IOException {
    StringBuilder out = new StringBuilder();
    for (int t = next(); t > 0; t--) {
      int n = next();
      TreeSet<Integer> rooms = new TreeSet<>();
      for (int m = next(); m > 0; m--) rooms.add(next());
      for (; n > 0; n -= 2) {
        int low = rooms.pollFirst(), high = rooms.isEmpty() ? low : rooms.pollLast();
        for (int k = 0; k < (n > 1 ? 12 : 6); k++) {
          out.append((k + k / 6) % 2 == 0 ? low : high).append(k % 6 < 5 ? " " : "\r\n");
        }
      }
    }
    System.out.print(out);
  }
}
