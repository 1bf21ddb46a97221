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

/** Every fault of a schedule in reading order, in the checker's words. Its last row may be unfinished. */
export function faultsOf({ rooms }, schedule) {
  return schedule.flatMap((row, group) =>
    row.flatMap((room, k) => {
      const first = schedule.findIndex((other) => other[k] === room);
      if (!rooms.includes(room))
        return `class ${k + 1}: group ${group + 1} is in room ${room}, which does not exist in this case`;
      return first < group ? `class ${k + 1}: groups ${first + 1} and ${group + 1} are both in room ${room}` : [];
    }),
  );
}

/** The stairs between floors that have rooms, from the lowest up, with the walks of a schedule counted one by one. */
export function stairsOf({ groups, rooms }, schedule = []) {
  const floors = [...new Set(rooms.map(floor))].sort((a, b) => a - b);
  const walks = schedule
    .flatMap((row) => row.slice(1).map((room, k) => [row[k], room]))
    .filter((walk) => walk.every((room) => rooms.includes(room)));
  return floors.slice(1).map((upperFloor, i) => {
    const lowerFloor = floors[i];
    const isBelow = (room) => floor(room) < upperFloor;
    const roomsBelow = rooms.filter(isBelow).length;
    const roomsAbove = rooms.length - roomsBelow;
    const limits = { groups, 'rooms below': 2 * roomsBelow, 'rooms above': 2 * roomsAbove };
    const capacity = Math.min(...Object.values(limits));
    const limitedBy = Object.keys(limits).find((name) => limits[name] === capacity);
    const crossings = walks.filter(([from, to]) => isBelow(from) !== isBelow(to)).length;
    const height = upperFloor - lowerFloor;
    const moves = { possible: 5 * height * capacity, crossings, made: height * crossings };
    return { lowerFloor, upperFloor, roomsBelow, roomsAbove, capacity, limitedBy, ...moves };
  });
}
