// Prints the groups in reverse, with a blank line after each case.
import { readFileSync } from 'node:fs';

const [, ...lines]: string[] = readFileSync(0, 'utf8').trim().split('\n');
const output: string[] = [];
for (let i = 0; i < lines.length; i += 2) {
  const rooms: number[] = lines[i + 1]
    .split(' ')
    .map(Number)
    .sort((a, b) => b - a);
  for (let g = Number.parseInt(lines[i], 10) - 1; g >= 0; g--) {
    const [high, low] = [rooms[g >> 1], rooms[rooms.length - 1 - (g >> 1)]];
    output.push((g % 2 ? `${low} ${high} ` : `${high} ${low} `).repeat(3));
  }
  output.push('');
}
console.log(output.join('\n'));
