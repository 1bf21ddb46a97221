// Slow, obvious twins of the fast code. They share nothing with src/.

export const floor = (room) => Number(String(room).slice(0, -2));

export const movesOf = (schedule) =>
  schedule.reduce((sum, row) => row.slice(1).reduce((s, room, k) => s + Math.abs(floor(room) - floor(row[k])), sum), 0);

export function isLegal({ groups, rooms }, schedule) {
  const known = new Set(rooms);
  return (
    schedule.length === groups &&
    schedule.every((row) => row.length === 6 && row.every((room) => known.has(room))) &&
    [0, 1, 2, 3, 4, 5].every((k) => new Set(schedule.map((row) => row[k])).size === groups)
  );
}

/** The best over all schedules, by trying every seating after every seating. */
export function exhaustiveOptimum({ groups, rooms }) {
  const seatings = (count, free) =>
    count === 0
      ? [[]]
      : free.flatMap((room, i) => seatings(count - 1, free.toSpliced(i, 1)).map((rest) => [floor(room), ...rest]));
  const all = seatings(groups, rooms);
  const walked = (from, to) => from.reduce((sum, start, group) => sum + Math.abs(start - to[group]), 0);
  let best = all.map(() => 0);
  for (let k = 1; k < 6; k++) best = all.map((to) => Math.max(...all.map((from, i) => best[i] + walked(from, to))));
  return Math.max(...best);
}

export const inputText = (problems) =>
  `${problems.length}\n${problems.map(({ groups, rooms }) => `${groups} ${rooms.length}\n${rooms.join(' ')}\n`).join('')}`;

export const outputText = (schedule) => schedule.map((row) => `${row.join(' ')}\n`).join('');
