// Quicksort around the middle element: fine on sorted input, quadratic when the rooms rise and then fall.
function quicksort(all) {
  const sorted = [];
  for (const pending = [all]; pending.length > 0; ) {
    const part = pending.pop();
    if (part.length <= 1) {
      sorted.push(...part);
      continue;
    }
    const pivot = part[part.length >> 1];
    pending.push(
      part.filter((room) => room > pivot),
      [pivot],
      part.filter((room) => room < pivot),
    );
  }
  return sorted;
}

const lines = require('fs').readFileSync(0, 'utf8').trim().split('\n');
for (let i = 1; i < lines.length; i += 2) {
  const rooms = quicksort(lines[i + 1].split(' ').map(Number));
  const row = (_, g) => {
    const low = rooms[g >> 1];
    const high = rooms[rooms.length - 1 - (g >> 1)];
    return (g % 2 ? `${high} ${low} ` : `${low} ${high} `).repeat(3);
  };
  console.log(Array.from({ length: Number.parseInt(lines[i], 10) }, row).join('\n'));
}
