import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import { UsageError } from '../io/errors.js';
import { save } from '../io/save.js';
import { print, requireDistinct } from '../io/write.js';
import { ownExam } from '../judge/exams.js';
import { investigate, type Request } from '../judge/investigate.js';
import { asJson, asText, block, testLine } from '../judge/report.js';
import { SEES_PROCESSES } from '../judge/run/system.js';
import { withWorkspace } from '../judge/run/workspace.js';
import { EXIT_FAILED, EXIT_WRONG_CALL, reportFailure, tell } from './failure.js';
import { AT_TERMINAL, progress } from './progress.js';
import { announceWait } from './waiting.js';

interface Options {
  readonly timeLimit: number;
  readonly input?: string;
  readonly save?: string;
  readonly json?: boolean;
}

const colors: Colors = picocolors.createColors(AT_TERMINAL && !process.env.NO_COLOR);

/** `command` is what followed `--`, if that was there; it is also the end of `operands`. */
export async function runJudge(operands: string[], command: string[] | undefined, options: Options): Promise<void> {
  try {
    const request = toRequest(operands, command, options);
    if (!SEES_PROCESSES) tell('memory is measured and limited only on Linux');
    const findings = await withWorkspace((workspace) =>
      investigate(request, workspace).finally(() => request.onStep('')),
    );
    print(options.json ? asJson(findings) : asText(findings, options.save, colors));
    if (options.json && findings.compilerMessage) tell(`the compiler says:\n${block(findings.compilerMessage)}`);
    if (options.save && findings.failed) save(options.save, findings.failed.trial.bytes);
    process.exitCode = findings.verdict === 'accepted' ? 0 : EXIT_FAILED;
  } catch (error) {
    // Exit code 1 is a verdict, so nothing else may end with it.
    reportFailure(error);
    process.exitCode = EXIT_WRONG_CALL;
  }
}

function toRequest(operands: string[], command: string[] | undefined, options: Options): Request {
  const { input, json } = options;
  if (!operands[0] || operands.length !== (command?.length ?? 1)) {
    throw new UsageError("judge takes one FILE, or -- and then a COMMAND; in PowerShell, write '--' in quotes");
  }
  if (json && options.save === '-') throw new UsageError('--json and --save cannot share standard output');
  for (const operand of operands) requireDistinct(options.save ?? '-', operand, 'the program to judge');
  if (input !== undefined) {
    requireDistinct(options.save ?? '-', input, 'the input');
    announceWait(input, 'the input');
  }
  return {
    subject: command ?? operands[0],
    only: input === undefined ? undefined : ownExam(input),
    timeLimitMs: options.timeLimit * 1000,
    onStep: json ? () => {} : progress,
    onResult(result) {
      if (json) return;
      progress();
      print(testLine(result, colors));
    },
  };
}
