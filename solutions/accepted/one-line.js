// Prints everything on one line, with no line end.
const numbers = require('fs').readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const rows = [];
for (let at = 1; at < numbers.length; at += 2 + numbers[at + 1]) {
  const rooms = Int32Array.from(numbers.slice(at + 2, at + 2 + numbers[at + 1])).sort();
  for (let g = 0; g < numbers[at]; g++) {
    const pair = [rooms[g >> 1], rooms[rooms.length - 1 - (g >> 1)]];
    rows.push(`${pair[g % 2]} ${pair[1 - (g % 2)]} `.repeat(3));
  }
}
process.stdout.write(rows.join(''));
