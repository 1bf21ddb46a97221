import type { Evidence } from './evidence.js';

/**
 * Captures the exception that ended a thread. Java prints it on the same line, as in `Exception in thread "s"
 * java.lang.Error: why`. Python prints it at the end of the traceback that follows.
 */
const THREAD_EXCEPTION = /^Exception in thread (?:".*" |[\s\S]*?^(?=\w+(?:Error|Exception)\b))(.*)/m;

/** An exception in a thread leaves the exit code at 0, so the verdict does not show it. */
export function threadException({ failure }: Evidence): string | undefined {
  if (!failure) return undefined;
  const { crash, stderr } = (failure.counterexample ?? failure.result).run;
  if (crash) return undefined;
  const exception = THREAD_EXCEPTION.exec(stderr)?.[1];
  return exception && `An exception ended one of the program's threads: ${exception}`;
}
