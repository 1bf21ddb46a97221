// Starts each pair in its high room, and puts tabs between the rooms.
package main

import (
	"bufio"
	"fmt"
	"os"
	"sort"
)

func main() {
	in, out := bufio.NewReader(os.Stdin), bufio.NewWriter(os.Stdout)
	defer out.Flush()
	var t, n, m int
	for fmt.Fscan(in, &t); t > 0; t-- {
		fmt.Fscan(in, &n, &m)
		rooms := make([]int, m)
		for i := range rooms {
			fmt.Fscan(in, &rooms[i])
		}
		sort.Ints(rooms)
		for g := 0; g < n; g++ {
			a, b := rooms[m-1-g/2], rooms[g/2]
			if g%2 == 1 {
				a, b = b, a
			}
			fmt.Fprintf(out, "%d\t%d\t%d\t%d\t%d\t%d\n", a, b, a, b, a, b)
		}
	}
}
