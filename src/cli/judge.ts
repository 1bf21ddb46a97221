import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import { UsageError } from '../io/errors.js';
import { save } from '../io/save.js';
import { print, requireDistinct } from '../io/write.js';
import { investigate } from '../judge/investigate.js';
import type { TestResult } from '../judge/judge.js';
import { asJson, asText, block, testLine } from '../judge/report.js';
import { SEES_PROCESSES } from '../process/system.js';
import { withWorkspace } from '../process/workspace.js';
import { formatInput } from '../text/write-input.js';
import { EXIT_FAILED, EXIT_WRONG_CALL, reportFailure, tell } from './failure.js';
import { AT_TERMINAL, progress } from './progress.js';

interface Options {
  readonly timeLimit: number;
  readonly save?: string;
  readonly json?: boolean;
}

const colors: Colors = picocolors.createColors(AT_TERMINAL && !process.env.NO_COLOR);

/** `command` is what followed `--`, if that was there; it is also the end of `operands`. */
export async function runJudge(operands: string[], command: string[] | undefined, options: Options): Promise<void> {
  try {
    if (!operands[0] || operands.length !== (command?.length ?? 1)) {
      throw new UsageError("judge takes one FILE, or -- and then a COMMAND; in PowerShell, write '--' in quotes");
    }
    if (options.json && options.save === '-') throw new UsageError('--json and --save cannot share standard output');
    for (const operand of operands) requireDistinct(options.save ?? '-', operand, 'the program to judge');
    if (!SEES_PROCESSES) tell('memory is measured and limited only on Linux');
    const show = options.json ? (): void => {} : progress;
    const onResult = (result: TestResult): void => {
      if (!options.json) print(testLine(result, colors));
    };
    const findings = await withWorkspace((workspace) =>
      investigate(command ?? operands[0], options, workspace, show, onResult),
    );
    print(options.json ? asJson(findings) : asText(findings, options, colors));
    if (options.json && findings.compilerMessage) tell(`the compiler says:\n${block(findings.compilerMessage)}`);
    if (options.save && findings.failure) save(options.save, formatInput(findings.failure.problems));
    process.exitCode = findings.verdict === 'accepted' ? 0 : EXIT_FAILED;
  } catch (error) {
    // Exit code 1 is a verdict, so nothing else may end with it.
    reportFailure(error);
    process.exitCode = EXIT_WRONG_CALL;
  }
}
