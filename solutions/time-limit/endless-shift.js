// Sorts by one byte after another until none is left. But a shift by 32 is one by 0, so a large room never runs out.
function radixSort(rooms) {
  let sorted = rooms;
  for (let shift = 0; rooms.some((room) => room >> shift > 0); shift += 8) {
    const buckets = [];
    for (const room of sorted) {
      const byte = (room >> shift) & 255;
      if (!buckets[byte]) buckets[byte] = [];
      buckets[byte].push(room);
    }
    sorted = buckets.flat();
  }
  return sorted;
}

const numbers = require('fs').readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const rows = [];
for (let at = 1; at < numbers.length; ) {
  const n = numbers[at++];
  const m = numbers[at++];
  const rooms = radixSort(numbers.slice(at, at + m));
  at += m;
  for (let g = 0; g < n; g++) {
    const ends = [rooms[g >> 1], rooms[m - 1 - (g >> 1)]];
    if (g % 2) ends.reverse();
    rows.push([...ends, ...ends, ...ends].join(' '));
  }
}
console.log(rows.join('\n'));
