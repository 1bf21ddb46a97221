// The search for a small failing input.
//
// It keeps the smallest failing input so far, the best. Each round takes smaller inputs that are made from the best,
// the candidates, and runs them. The first one that fails becomes the new best. The search ends when none fails, or
// when its time is up.
//
// Starting a program can be slow, so many candidates are joined as the cases of one input, a batch. If a batch passes,
// all its candidates count as passed. If it fails, the culprit is sought in it: first the case where the output went
// wrong, and then by halving. Cases can disturb each other, so an input becomes the best only if it has itself failed
// as a whole run.
import { createHash } from 'node:crypto';
import { CONTEST_SIZE } from '../../problem/limits.js';
import { roomCount } from '../../problem/problem.js';
import { inputBytes } from '../../text/write-input.js';
import { type Candidate, isSmaller, simplerInputs, TINY_ROOMS, tinySamples } from './candidates.js';

interface Blame {
  /** The case in which the output first goes wrong. It is only a hint. */
  readonly blamed: number;
  /** Whether the output cannot be read past that case. */
  readonly breaksOff?: boolean;
}

export interface FailingInput extends Blame {
  readonly problems: Candidate;
}

/** A run that breaks a limit says nothing about any single case. */
type Outcome<F> = F | 'passes' | 'breaks a limit';

interface SearchRules<F extends FailingInput> {
  /** Runs the program on an input. */
  run(input: Candidate, best: F): Promise<Outcome<F>>;
  mayGoOn(best: F, runs: number): boolean;
}

/** Whether there is no new failure to follow up. */
const isNoLead = (outcome: unknown): outcome is 'passes' | 'not run' => outcome === 'passes' || outcome === 'not run';

const keyOf = (input: Candidate): string => createHash('sha256').update(inputBytes(input)).digest('base64');

/** Returns the failure on the smallest legal input that it finds. */
export const shrink = <F extends FailingInput>(start: F, rules: SearchRules<F>): Promise<F> =>
  new Search(start, rules).search();

class Search<F extends FailingInput> {
  private runs = 0;
  /** How many candidates may share a run. */
  private batchSize: number = CONTEST_SIZE.cases;
  /** The keys of the inputs that the program has been given: single candidates, and whole batches. */
  private readonly alreadyRun = new Set<string>();
  private readonly passedInBatch = new Set<string>();

  constructor(
    private best: F,
    private readonly rules: SearchRules<F>,
  ) {}

  async search(): Promise<F> {
    const singleCases = this.best.problems.map((problem) => [problem]);
    await this.findCulprit(singleCases, this.best);
    while (this.mayGoOn()) {
      if (await this.round()) continue;
      // A batch can hide a fault, such as one that shows only in the first case. So now each candidate runs alone.
      if (this.batchSize === 1 || roomCount(this.best.problems) <= TINY_ROOMS) break;
      this.batchSize = 1;
    }
    return this.best;
  }

  private mayGoOn(): boolean {
    return this.rules.mayGoOn(this.best, this.runs);
  }

  /** Tries the candidates of the best input, up to the first run that does not pass. Returns whether there was one. */
  private async round(): Promise<boolean> {
    for (const batch of this.batches()) {
      if (batch.length === 1) {
        if (await this.adopts(batch[0])) return true;
        continue;
      }
      const outcome = await this.runIfNew(batch.flat());
      if (isNoLead(outcome)) {
        for (const candidate of batch) this.passedInBatch.add(keyOf(candidate));
        continue;
      }
      if (outcome === 'breaks a limit') {
        this.batchSize = Math.ceil(batch.length / 10);
      } else if (!(await this.findCulprit(batch, outcome))) {
        // No part fails by itself, so the cases disturb each other, and batches are of no use.
        this.batchSize = 1;
      }
      return true;
    }
    return false;
  }

  /** The untried candidates, in batches that each keep to the contest's limits. */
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
        const isKnown = seen.has(key) || this.alreadyRun.has(key) || (!isAlone && this.passedInBatch.has(key));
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

  /** Given candidates that fail together, looks for a part that fails by itself. Returns whether the best changed. */
  private async findCulprit(batch: Candidate[], { blamed, breaksOff }: Blame): Promise<boolean> {
    const before = this.best;
    const cases = batch.flat();
    const owner = batch.flatMap((candidate, index) => candidate.map(() => index))[blamed];
    // A program that always loses the end of its output puts the blame on one of the last candidates, which change
    // least. So if the batch also fails without the blamed candidate and the one before it, search the earlier ones.
    const earlier = batch.slice(0, Math.max(0, owner - 1));
    const failsEarlier = breaksOff && earlier.length > 0 && typeof (await this.runIfNew(earlier.flat())) === 'object';
    if (failsEarlier && (await this.findCulprit(earlier, { blamed: 0 }))) return true;
    // The case before the blamed one may have printed too much, or left some state behind.
    const withCaseBefore = blamed > 0 ? [[cases[blamed - 1]], cases.slice(blamed - 1, blamed + 1)] : [];
    for (const suspect of [batch[owner], ...withCaseBefore]) if (await this.adopts(suspect)) return true;
    // The blame can be wrong, because a crash loses the output that was still in a buffer. So halve the batch.
    let rest = batch;
    while (rest.length > 1) {
      const half = rest.slice(0, rest.length >> 1);
      rest = isNoLead(await this.runIfNew(half.flat())) ? rest.slice(half.length) : half;
    }
    await this.adopts(rest[0]);
    return this.best !== before;
  }

  /** Runs an input if it is smaller than the best. Returns whether it has become the best. */
  private async adopts(input: Candidate): Promise<boolean> {
    if (!isSmaller(input, this.best.problems)) return false;
    return (await this.runIfNew(input)) === this.best;
  }

  /** Runs an input, unless it has been run before or time is up. If it fails and is smaller, it becomes the best. */
  private async runIfNew(input: Candidate): Promise<Outcome<F> | 'not run'> {
    const key = keyOf(input);
    if (this.alreadyRun.has(key) || !this.mayGoOn()) return 'not run';
    this.alreadyRun.add(key);
    this.runs++;
    const outcome = await this.rules.run(input, this.best);
    if (typeof outcome === 'object' && isSmaller(input, this.best.problems)) this.best = outcome;
    return outcome;
  }
}
