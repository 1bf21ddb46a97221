import { type Account, accountsOf } from '../explain/accounts.js';
import { explanation } from '../explain/table.js';
import { packageFile, packagePath } from '../io/assets.js';
import { FileError, UsageError } from '../io/errors.js';
import { loadInput, loadOutput } from '../io/read.js';
import { save } from '../io/save.js';
import { print, requireDistinct } from '../io/write.js';
import { embed } from '../page/data.js';
import { checkOutput } from '../text/check-output.js';
import { toText } from '../text/decode.js';
import { escapeControls, plural } from '../text/quote.js';
import { outputLimit } from '../text/read-output.js';
import { announceWait } from './waiting.js';

interface Options {
  readonly case?: number;
  readonly all?: boolean;
  readonly html?: string;
}

export function runExplain(inputPath: string | undefined, outputPath: string | undefined, options: Options): void {
  if (inputPath === undefined && !options.html)
    throw new UsageError('explain needs an INPUT (- for standard input), or --html FILE');
  if (inputPath === '-' && outputPath === '-') throw new UsageError('standard input cannot be both INPUT and OUTPUT');
  const source = inputPath ?? packagePath('examples/sample.in');
  requireDistinct(options.html ?? '-', source, 'the input');
  if (outputPath) requireDistinct(options.html ?? '-', outputPath, 'the output');

  announceWait(source, 'the input');
  const { file, cases } = loadInput(source);
  if (options.case && options.case > cases.length) {
    throw new UsageError(`there is no case ${options.case}; the input has ${plural(cases.length, 'case')}`);
  }
  if (outputPath) announceWait(outputPath, 'the output');
  const loaded = outputPath === undefined ? undefined : loadOutput(outputPath, cases);
  const output = loaded instanceof FileError ? undefined : loaded;
  const result =
    loaded instanceof FileError
      ? { verdict: 'presentation-error' as const, message: loaded.message }
      : loaded && checkOutput(cases, loaded);
  const verdictLines = result ? [`Verdict: ${result.verdict} (${result.message})`] : [];

  if (!options.html) {
    const lines = explanation(only(options.case, accountsOf(cases, output)), options.all ?? false);
    print(`${[...lines, ...verdictLines].join('\n')}\n`);
    return;
  }
  const text = output && output.length <= outputLimit(cases) ? toText(output) : '';
  const data = { input: toText(file), output: text, resultWithoutText: text ? undefined : result, case: options.case };
  save(options.html, embed(packageFile('dist/page.html'), data));
  if (options.html !== '-')
    print(`${[...verdictLines, `Wrote ${escapeControls(options.html)}; open it in a browser.`].join('\n')}\n`);
}

function* only(number: number | undefined, accounts: Iterable<Account>): Generator<Account> {
  for (const account of accounts) if (number === undefined || account.number === number) yield account;
}
