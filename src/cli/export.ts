import { zip } from '../hosting/archive.js';
import { HYDRO_ADVICE, hydroEntries } from '../hosting/hydro.js';
import { kattisAdvice, kattisEntries } from '../hosting/kattis.js';
import { packageFile } from '../io/assets.js';
import { UsageError } from '../io/errors.js';
import { requireSame, save } from '../io/save.js';
import { isStandardOutput } from '../io/streams.js';
import { print } from '../io/write.js';
import { MIB } from '../problem/limits.js';
import { SUITE } from '../suite/suite.js';
import { escapeControls, excerpt } from '../text/quote.js';
import { progress } from './interactive.js';

export async function runExport(what: string | undefined, { output }: { output?: string }): Promise<void> {
  if (what !== 'submission' && what !== 'hydro' && what !== 'kattis') {
    const fault = what === undefined ? 'export needs to know what to write' : `cannot export "${excerpt(what)}"`;
    throw new UsageError(`${fault}; expected submission, hydro or kattis`);
  }
  if (what === 'submission') {
    return deliver(output ?? '-', packageFile('dist/submission.cjs'), '. Submit it to Codeforces as Node.js.');
  }
  const isHydro = what === 'hydro';
  const path = output ?? (isHydro ? 'cf2111d-hydro.zip' : 'cf2111d.zip');
  progress('packing...');
  const bytes = zip(isHydro ? hydroEntries() : kattisEntries());
  progress('');
  const size = `${(bytes.length / MIB).toFixed(1)} MiB`;
  const contents = `the statement, ${SUITE.length} tests, the checker and the validator`;
  await deliver(path, bytes, ` (${size}): ${contents}.\n${isHydro ? HYDRO_ADVICE : kattisAdvice(path)}`);
}

async function deliver(path: string, content: Uint8Array | string, remark: string): Promise<void> {
  requireSame(path, content);
  await save(path, content);
  if (!isStandardOutput(path)) print(`Wrote ${escapeControls(path)}${remark}\n`);
}
