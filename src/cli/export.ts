import { packageFile } from '../io/assets.js';
import { save } from '../io/save.js';

export function runExport(_what: string, { output = '-' }: { output?: string }): void {
  save(output, packageFile('dist/submission.cjs'));
}
