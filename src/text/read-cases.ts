import { InputError } from '../problem/errors.js';
import type { Size } from '../problem/limits.js';
import { badRoom, type Case, isRoom, repeatedRoom, sortAndFindRepeat, tooFewRooms } from '../problem/problem.js';
import { END, NOT_DIGITS, type Scanner } from './scanner.js';

/** The cases of a legal input. They can be iterated any number of times. */
export interface Cases extends Iterable<Case> {
  readonly length: number;
}

/** Reads an input's numbers and enforces the problem's rules on them. */
export class CaseReader {
  private caseNumber = 0;
  private roomsLeft: number;

  constructor(
    protected readonly scanner: Scanner,
    private readonly size: Size,
  ) {
    this.roomsLeft = size.rooms;
  }

  read(): Cases {
    const { scanner, size } = this;
    this.beforeLine(1);
    const length = this.count('t', 'the number of test cases', size.cases);
    // One array holds n, m and the rooms of each case in turn, since ten million objects would not fit in memory. A
    // number takes at least two bytes, so a false count in a short file cannot make the array huge.
    const numbers = new Int32Array(Math.min((scanner.bytes.length >> 1) + 1, 2 * length + size.rooms));
    for (let at = 0; this.caseNumber < length; ) {
      this.caseNumber++;
      at = this.readCase(numbers, at);
    }
    this.caseNumber = 0;
    this.afterLastCase();
    if (scanner.next() !== END) {
      this.refuse(`found "${scanner.token()}" after the last case; expected the end of the input, as t = ${length}`);
    }
    return { length, [Symbol.iterator]: () => unpack(numbers, length) };
  }

  /** Called where the contest's format starts a line of so many numbers. Only the validator cares about lines. */
  protected beforeLine(_numbers: number): void {}

  protected afterLastCase(): void {}

  protected refuse(fault: string, position: number = this.scanner.start): never {
    const where = this.caseNumber > 0 ? ` (case ${this.caseNumber})` : '';
    throw new InputError(`line ${this.scanner.line(position)}${where}: ${fault}`);
  }

  private readCase(numbers: Int32Array, at: number): number {
    this.beforeLine(2);
    const groups = this.count('n', 'the number of groups', this.size.rooms);
    const roomCount = this.count('m', 'the number of rooms', this.size.rooms);
    if (groups > roomCount) this.refuse(tooFewRooms(groups, roomCount));
    this.roomsLeft -= roomCount;
    if (this.roomsLeft < 0) this.refuse(`m = ${roomCount} is too large; the limit is ${this.size.rooms} rooms in all`);
    numbers[at] = groups;
    numbers[at + 1] = roomCount;
    this.beforeLine(roomCount);
    this.readRooms(numbers.subarray(at + 2, at + 2 + roomCount), roomCount);
    return at + 2 + roomCount;
  }

  private readRooms(rooms: Int32Array, roomCount: number): void {
    const { scanner } = this;
    const first = scanner.position;
    for (let i = 0; i < roomCount; i = scanner.readPlainRooms(rooms, i + 1)) {
      const room = scanner.next();
      if (!isRoom(room)) {
        this.requireNumber(room, `room ${i + 1} of ${roomCount}`);
        this.refuse(badRoom(room, scanner.token()));
      }
      rooms[i] = room;
    }
    const repeat = sortAndFindRepeat(rooms);
    if (repeat === undefined) return;
    scanner.position = first;
    for (let seen = 0; seen < 2; ) if (scanner.next() === repeat) seen++;
    this.refuse(repeatedRoom(repeat));
  }

  private count(name: string, meaning: string, max: number): number {
    const value = this.scanner.next();
    if (value >= 1 && value <= max) return value;
    this.requireNumber(value, meaning);
    return this.refuse(
      `${name} = ${this.scanner.token()} is too ${value < 1 ? 'small' : 'large'}; ${meaning} runs from 1 to ${max}`,
    );
  }

  private requireNumber(value: number, meaning: string): void {
    if (value === END) this.refuse(`the input ends early; expected ${meaning}`);
    if (value === NOT_DIGITS) this.refuse(`found "${this.scanner.token()}"; expected ${meaning}, in digits only`);
  }
}

function* unpack(numbers: Int32Array, length: number): Generator<Case> {
  for (let i = 0, at = 0; i < length; i++) {
    const end = at + 2 + numbers[at + 1];
    yield { groups: numbers[at], rooms: numbers.subarray(at + 2, end) };
    at = end;
  }
}
