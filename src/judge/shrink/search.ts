// The search for a small failing input. A start of the program may be slow, so one run tries many candidates at once.
import { createHash } from 'node:crypto';
import { CONTEST_SIZE } from '../../problem/limits.js';
import { roomCount } from '../../problem/problem.js';
import { inputBytes } from '../../text/write-input.js';
import { type Candidate, isSmaller, simplerInputs, TINY_ROOMS, tinySamples } from './candidates.js';

export interface FailingInput {
  readonly problems: Candidate;
  /** The case in which the output first goes wrong. It is only a hint. */
  readonly blamed: number;
}

interface SearchRules<F extends FailingInput> {
  /** Runs the program. After a broken limit, nothing is known of any case. */
  run(input: Candidate, best: F): Promise<F | 'passes' | 'breaks a limit'>;
  mayGoOn(best: F, runs: number): boolean;
}

const keyOf = (input: Candidate): string => createHash('sha256').update(inputBytes(input)).digest('base64');

/** The failure on the smallest legal input that is found. */
export const shrink = <F extends FailingInput>(start: F, rules: SearchRules<F>): Promise<F> =>
  new Search(start, rules).search();

class Search<F extends FailingInput> {
  private runs = 0;
  /** How many candidates may share a run. */
  private batchSize: number = CONTEST_SIZE.cases;
  private readonly triedAlone = new Set<string>();
  private readonly passedInBatch = new Set<string>();

  constructor(
    private best: F,
    private readonly rules: SearchRules<F>,
  ) {}

  async search(): Promise<F> {
    const { problems, blamed } = this.best;
    const singleCases = problems.map((problem) => [problem]);
    await this.findCulprit(singleCases, blamed);
    while (this.mayGoOn()) {
      if (await this.round()) continue;
      // A batch can hide a fault, such as one in the first case only.
      if (this.batchSize === 1 || roomCount(this.best.problems) <= TINY_ROOMS) break;
      this.batchSize = 1;
    }
    return this.best;
  }

  private mayGoOn(): boolean {
    return this.rules.mayGoOn(this.best, this.runs);
  }

  /** Tries the candidates of the best input until one run does not pass. False if all pass. */
  private async round(): Promise<boolean> {
    for (const batch of this.batches()) {
      if (batch.length === 1) {
        if (await this.adopts(batch[0])) return true;
        continue;
      }
      const outcome = await this.run(batch.flat());
      if (outcome === 'passes') {
        for (const candidate of batch) this.passedInBatch.add(keyOf(candidate));
        continue;
      }
      if (outcome === 'breaks a limit') this.batchSize = Math.ceil(batch.length / 10);
      // If none fails alone, the cases disturb each other.
      else if (!(await this.findCulprit(batch, outcome.blamed))) this.batchSize = 1;
      return true;
    }
    return false;
  }

  /** The untried candidates, in groups that together are a legal input. */
  private *batches(): Generator<Candidate[]> {
    const { problems } = this.best;
    const isAlone = this.batchSize === 1;
    const seen = new Set<string>();
    let batch: Candidate[] = [];
    let cases = 0;
    let rooms = 0;
    for (const candidates of [isAlone ? [] : tinySamples(problems[problems.length - 1]), simplerInputs(problems)]) {
      for (const candidate of candidates) {
        if (!this.mayGoOn()) return;
        const key = keyOf(candidate);
        const isKnown = seen.has(key) || this.triedAlone.has(key) || (!isAlone && this.passedInBatch.has(key));
        if (isKnown || !isSmaller(candidate, problems)) continue;
        seen.add(key);
        cases += candidate.length;
        rooms += roomCount(candidate);
        if (batch.length === this.batchSize || cases > CONTEST_SIZE.cases || rooms > CONTEST_SIZE.rooms) {
          yield batch;
          batch = [];
          cases = candidate.length;
          rooms = roomCount(candidate);
        }
        batch.push(candidate);
      }
    }
    if (batch.length > 0) yield batch;
  }

  /** Given candidates that fail together, looks for a part that fails by itself. True if that improves on the best. */
  private async findCulprit(batch: Candidate[], blamed: number): Promise<boolean> {
    const before = this.best;
    const cases = batch.flat();
    const owner = batch.flatMap((candidate) => candidate.map(() => candidate))[blamed];
    // The case before may have printed too much, or left something behind.
    const neighbours = blamed > 0 ? [[cases[blamed - 1]], cases.slice(blamed - 1, blamed + 1)] : [];
    for (const suspect of [owner, ...neighbours]) if (await this.adopts(suspect)) return true;
    // A crash loses the output that was still in a buffer, and with it the hint.
    let rest = batch;
    while (rest.length > 1) {
      const half = rest.slice(0, rest.length >> 1);
      rest = (await this.run(half.flat())) === 'passes' ? rest.slice(half.length) : half;
    }
    await this.adopts(rest[0]);
    return this.best !== before;
  }

  private async adopts(input: Candidate): Promise<boolean> {
    if (!isSmaller(input, this.best.problems)) return false;
    return (await this.run(input)) === this.best;
  }

  /** Any smaller input that fails becomes the best. One that is known, or comes too late, is not run. */
  private async run(input: Candidate): ReturnType<SearchRules<F>['run']> {
    const key = keyOf(input);
    if (this.triedAlone.has(key) || !this.mayGoOn()) return 'passes';
    this.triedAlone.add(key);
    this.runs++;
    const outcome = await this.rules.run(input, this.best);
    if (typeof outcome === 'object' && isSmaller(input, this.best.problems)) this.best = outcome;
    return outcome;
  }
}
