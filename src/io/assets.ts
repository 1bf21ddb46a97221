import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path inside the installed package. The command runs from dist/. */
export const packagePath = (path: string): string => join(__dirname, '..', path);

export const packageFile = (path: string): string => readFileSync(packagePath(path), 'utf8');
