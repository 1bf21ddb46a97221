// Numbers the rooms from both ends in turn, so that a group and its partner differ in the last bit.
fun main() {
    val out = StringBuilder()
    repeat(readLine()!!.toInt()) {
        val (n, m) = readLine()!!.split(" ").map { it.toInt() }
        val rooms = readLine()!!.split(" ").map { it.toInt() }.sorted()
        fun room(seat: Int) = rooms[if (seat % 2 == 0) seat / 2 else m - 1 - seat / 2]
        for (group in 0 until n) {
            for (k in 0 until 6) out.append(room(group xor (k % 2))).append(if (k < 5) ' ' else '\n')
        }
    }
    print(out)
}
