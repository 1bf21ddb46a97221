import '../problem/solve.js'; // first, so that it leads the file
import { readSome, STDIN, STDOUT, writeAll } from '../io/streams.js';
import type { Case } from '../problem/problem.js';
import { ZERO } from '../text/scanner.js';
import { warmUpWriter, writeOutput } from '../text/write-output.js';

/** All of standard input, and a zero byte that ends its last number. */
function readBytes(): Uint8Array {
  for (let bytes = Buffer.alloc(1 << 21), length = 0; ; ) {
    const count = readSome(STDIN, bytes.subarray(length));
    if (count === 0) return bytes.subarray(0, length + 1);
    length += count;
    if (length === bytes.length) bytes = Buffer.concat([bytes], 2 * length);
  }
}

/** The judge's input is clean, so any bytes that are not digits just separate numbers, and no number is 0. */
function readNumbers(bytes: Uint8Array): Int32Array {
  const numbers = new Int32Array(bytes.length >> 1);
  for (let at = 0, count = 0; at < bytes.length; at++) {
    let value = 0;
    for (; (bytes[at] ^ ZERO) < 10; at++) value = (value * 10 + bytes[at] - ZERO) | 0;
    if (value > 0) numbers[count++] = value;
  }
  return numbers;
}

function* casesOf(numbers: Int32Array): Generator<Case> {
  for (let left = numbers[0], at = 1; left > 0; left--, at += 2 + numbers[at + 1]) {
    yield { groups: numbers[at], rooms: numbers.subarray(at + 2, at + 2 + numbers[at + 1]).sort() };
  }
}

warmUpWriter();
writeOutput(casesOf(readNumbers(readBytes())), (chunk) => writeAll(STDOUT, chunk));
