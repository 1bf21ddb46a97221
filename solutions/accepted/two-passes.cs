// Prints all groups that start low, then all that start high.
using System;
using System.Text;

class Schedule {
  static int[] ReadNumbers() { return Array.ConvertAll(Console.ReadLine().Split(' '), int.Parse); }

  static void Main() {
    var output = new StringBuilder();
    Action<int, int> row = (a, b) => output.AppendFormat("{0}{0}{0}\n", a + " " + b + " ");
    for (int t = ReadNumbers()[0]; t > 0; t--) {
      int n = ReadNumbers()[0];
      int[] rooms = ReadNumbers();
      Array.Sort(rooms);
      for (int i = 0; i < (n + 1) / 2; i++) row(rooms[i], rooms[rooms.Length - 1 - i]);
      for (int i = 0; i < n / 2; i++) row(rooms[rooms.Length - 1 - i], rooms[i]);
    }
    Console.Write(output);
  }
}
