import { zip } from '../hosting/archive.js';
import { HYDRO } from '../hosting/hydro.js';
import { KATTIS } from '../hosting/kattis.js';
import { packageFile } from '../io/assets.js';
import { save } from '../io/save.js';
import { print } from '../io/write.js';
import { MIB } from '../problem/limits.js';
import { SUITE } from '../suite/suite.js';
import { escapeControls } from '../text/quote.js';
import { progress } from './progress.js';

export function runExport(what: 'submission' | 'hydro' | 'kattis', { output }: { output?: string }): void {
  if (what === 'submission') {
    deliver(output ?? '-', packageFile('dist/submission.cjs'), '. Submit it to Codeforces as Node.js.');
    return;
  }
  const archive = { hydro: HYDRO, kattis: KATTIS }[what];
  const path = output ?? archive.defaultName;
  progress('packing...');
  const bytes = zip(archive.entries());
  progress('');
  const size = `${(bytes.length / MIB).toFixed(1)} MiB`;
  deliver(
    path,
    bytes,
    ` (${size}): the statement, ${SUITE.length} tests, the checker and the validator.\n${archive.advice(path)}`,
  );
}

function deliver(path: string, content: Uint8Array | string, remark: string): void {
  save(path, content);
  if (path !== '-') print(`Wrote ${escapeControls(path)}${remark}\n`);
}
