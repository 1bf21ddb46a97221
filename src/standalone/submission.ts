import { readAll, STDIN, STDOUT, writeAll } from '../io/streams.js';
import { MAX_INPUT_BYTES } from '../problem/limits.js';
import { readInput } from '../text/read-input.js';
import { warmUpWriter, writeOutput } from '../text/write-output.js';

warmUpWriter();
writeOutput(readInput(readAll(STDIN, MAX_INPUT_BYTES)), (chunk) => writeAll(STDOUT, chunk));
