import { shrink } from '../../src/judge/shrink/search.js';
import { inputText } from './naive.js';

/** The search gets no hint of the case at fault. */
export async function shrunk(start, fails, mayGoOn = () => true) {
  const run = async (problems) => (fails(problems) ? { problems, blamed: 0 } : 'passes');
  return inputText((await shrink({ problems: start, blamed: 0 }, { run, mayGoOn })).problems);
}
