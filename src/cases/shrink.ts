import { MIN_ROOM, ROOMS_PER_FLOOR } from '../problem/limits.js';
import { floorOf, type Problem } from '../problem/problem.js';
import { formatInput } from '../text/write-input.js';
import { sum } from './lists.js';

type Input = readonly Problem[];

/** Proposes smaller inputs, and is told for each whether it still fails. */
type Search<Result = void> = Generator<Input, Result, boolean>;

/** Tried in place of a room before any search for its number, since most faults need no more than these. */
const ROUND_ROOMS: number[] = [100, 200, 300, 400, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

/** The smallest input found, while `hasTime`, that is legal and still `fails`. */
export async function shrink(
  start: Input,
  fails: (input: Input) => Promise<boolean>,
  hasTime: () => boolean,
): Promise<Input> {
  let best = start;
  const tried = new Set<string>();
  const adopt = async (candidate: Input): Promise<boolean> => {
    const text = formatInput(candidate);
    if (tried.has(text) || !isLegal(candidate) || !isSmaller(candidate, best)) return false;
    tried.add(text);
    if (!(await fails(candidate))) return false;
    best = candidate;
    return true;
  };
  for (let before: Input | undefined; before !== best; ) {
    before = best;
    const search = round(() => best);
    for (let step = search.next(); !step.done && hasTime(); ) step = search.next(await adopt(step.value));
  }
  return best;
}

const roomsOf = (input: Input): number[] => input.flatMap(({ rooms }) => [...rooms]);
const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
const onFloor = (floor: number, room: number): number => floor * ROOMS_PER_FLOOR + (room % ROOMS_PER_FLOOR);
const largestPowerOfTwo = (atMost: number): number => 2 ** (31 - Math.clz32(atMost));

/** Rooms only ever become fewer or lower, and never lower than the lowest, so no other rule can break. */
const isLegal = (input: Input): boolean =>
  input.every(({ groups, rooms }) => groups >= 1 && groups <= rooms.length && new Set(rooms).size === rooms.length);

/** Each step must lower the sum of all numbers, so the search ends. */
function isSmaller(candidate: Input, best: Input): boolean {
  const size = (input: Input): number => sum(input, ({ groups, rooms }) => groups + sum([...rooms], (room) => room));
  return size(candidate) < size(best);
}

function* round(best: () => Input): Search {
  yield* thin(best(), (cases) => cases);
  for (let index = 0; index < best().length; index++) {
    yield* shrinkCase(
      () => best()[index],
      (problem) => best().with(index, problem),
    );
  }
  yield* shrinkNumbers(best);
}

function* shrinkCase(current: () => Problem, replace: (problem: Problem) => Input): Search {
  const { groups } = current();
  yield* thin([...current().rooms], (rooms) => replace({ groups: Math.min(groups, rooms.length), rooms }));
  yield* lower(current().groups, 1, (fewer) => replace({ groups: fewer, rooms: current().rooms }));
  // Some faults depend on how many rooms are spare, so groups also leave together with rooms.
  const spare = current().rooms.length - current().groups;
  yield* thin([...current().rooms], (rooms) => replace({ groups: rooms.length - spare, rooms }));
}

/** A room changes in all cases at once, because a fault may need two cases to share it. */
function* shrinkNumbers(best: () => Input): Search {
  const renumber = (input: Input, change: (room: number) => number): Input =>
    input.map(({ groups, rooms }) => ({ groups, rooms: Array.from(rooms, change) }));

  const floors = new Map(ascending(roomsOf(best()).map(floorOf)).map((floor, rank) => [floor, rank + 1]));
  yield renumber(best(), (room) => onFloor(Number(floors.get(floorOf(room))), room));

  for (const room of ascending(roomsOf(best()))) {
    const input = best();
    yield* shrinkRoom(room, (target) => renumber(input, (other) => (other === room ? target : other)));
  }
}

function* shrinkRoom(room: number, moveTo: (room: number) => Input): Search {
  for (const target of ROUND_ROOMS) if (yield moveTo(target)) return;
  const floor = yield* lower(floorOf(room), floorOf(MIN_ROOM), (lowerFloor) => moveTo(onFloor(lowerFloor, room)));
  yield* lower(onFloor(floor, room), Math.max(MIN_ROOM, onFloor(floor - 1, 0)), moveTo);
}

/** Finds a short beginning of a list that still fails, then drops ever smaller runs of that. */
function* thin<T>(items: readonly T[], build: (items: readonly T[]) => Input): Search {
  let kept = items.slice(0, yield* lower(items.length, 1, (length) => build(items.slice(0, length))));
  for (let run = largestPowerOfTwo(kept.length - 1); run >= 1; run /= 2) {
    for (let start = 0; start < kept.length && run < kept.length; ) {
      const rest = kept.toSpliced(start, run);
      if (yield build(rest)) kept = rest;
      else start += run;
    }
  }
}

/** Lowers a value toward `least`. The steps are powers of two, so they keep its parity until the last. */
function* lower(start: number, least: number, build: (value: number) => Input): Search<number> {
  if (start === least || (yield build(least))) return least;
  let value = start;
  for (let step = largestPowerOfTwo(value - least); step >= 1; step /= 2) {
    if (value - step > least && (yield build(value - step))) value -= step;
  }
  return value;
}
