// Prints every room on a line of its own.
use std::io::{stdin, stdout, BufWriter, Read, Write};

fn main() {
    let mut text = String::new();
    stdin().read_to_string(&mut text).unwrap();
    let mut numbers = text.split_whitespace().map(|token| token.parse::<usize>().unwrap());
    let mut out = BufWriter::new(stdout());
    for _ in 0..numbers.next().unwrap() {
        let (n, m) = (numbers.next().unwrap(), numbers.next().unwrap());
        let mut rooms: Vec<usize> = numbers.by_ref().take(m).collect();
        rooms.sort();
        for g in 0..n {
            for k in 0..6 {
                writeln!(out, "{}", rooms[if (g + k) % 2 == 0 { g / 2 } else { m - 1 - g / 2 }]).unwrap();
            }
        }
    }
}
