// What the sanitizers report, as one plain line about the contestant's own file.
import { type Source, withOwnName } from '../languages/source.js';

/** AddressSanitizer's kinds of bad access, and what each means to a contestant. */
const PLACES: [kind: RegExp, place: string][] = [
  [/heap-buffer/, 'outside a vector or an allocated array'],
  [/container/, 'past the end of a vector'],
  [/stack-buffer/, 'outside a local array'],
  [/global-buffer/, 'outside a global array'],
  [/use-after-free/, 'of memory that was freed, perhaps when a container changed'],
  [/use-after/, 'of a local variable that no longer exists'],
  [/SEGV|BUS|unknown-crash/, 'at a bad address: an index far out of range, or a bad pointer or iterator'],
];

/** `a.cpp:3:5: runtime error: division by zero`, or `==7==ERROR: AddressSanitizer: heap-buffer-overflow`. */
const FIRST_LINE = /^.*?(?::\d+: runtime error: (.*)|ERROR: AddressSanitizer: (?:attempting )?([\w-]+))/m;
/** `#0 in int solve(int)`. */
const INNERMOST_FUNCTION = /^#0 in (?:\w+ )*([\w:]+)[(<]/m;
/** GCC's `instance of 'std::bad_alloc'`, or Clang's `exception of type std::bad_alloc`. */
const EXCEPTION = /(?:instance of '|exception of type )([\w:]*\w)/;
/** A quoted type of over 40 characters, such as a nested template. */
const LONG_TYPE = /'([^']{40})[^']+'/g;

export const STACK_OVERFLOW = 'the stack overflows: the recursion is too deep, or a local array too large';

export const returnsNoValue = (name: string | undefined): string =>
  `${name ? `the function ${name}` : 'a function'} returns no value; return one, or make it void`;

/**
 * The line number in a text such as "/tmp/my.cpp:12:5", if that is in our copy of the file. Clang's
 * `(lambda at my.cpp:6:14)` is only a part of a name.
 */
export const lineIn = (text: string, { copyName }: Source): string | undefined =>
  new RegExp(`(?:^|[\\s/\\\\])${copyName.replaceAll('.', '\\.')}:(\\d+)(?![\\d:]*\\))`).exec(text)?.[1];

/** Words the report in a sanitized run's stderr as one line. Returns undefined if there is no report. */
export function findingIn(stderr: string, source: Source): string | undefined {
  const match = FIRST_LINE.exec(stderr);
  if (!match) return undefined;
  const [, behaviour, kind] = match;
  const report = stderr.slice(match.index);
  // Take the innermost frame that is in the contestant's file. For a fault inside a library, that is the call.
  const lines = report.split('\n');
  const line = lines.map((each) => lineIn(each, source)).find(Boolean);
  const what = behaviour
    ? undefinedBehaviour(withOwnName(behaviour, source), report)
    : badAccess(kind, report, stderr.slice(0, match.index));
  if (line) return `${source.name}:${line}: ${what}`;
  // With no line, the fault must be clear by itself. A bare signal may only mean that the sanitizers failed to start.
  return behaviour || /^(READ|WRITE) of/m.test(report) ? `${source.name}: ${what}` : undefined;
}

function undefinedBehaviour(message: string, report: string): string {
  if (message.includes('without returning a value')) return returnsNoValue(INNERMOST_FUNCTION.exec(report)?.[1]);
  return message.replace(/ 0x[\da-f]+/g, '').replace(LONG_TYPE, "'$1...'");
}

function badAccess(kind: string, report: string, before: string): string {
  if (kind === 'stack-overflow') return STACK_OVERFLOW;
  if (kind === 'ABRT') {
    const thrown = EXCEPTION.exec(before)?.[1];
    if (thrown) return `an exception is not caught: ${thrown}`;
    return /Assertion/.test(before) ? 'an assertion fails' : 'the program aborts';
  }
  const place = PLACES.find(([pattern]) => pattern.test(kind))?.[1];
  if (!place) return `a misuse of memory: ${kind.replaceAll('-', ' ')}`;
  const access = /\b(READ|WRITE)\b/.exec(report)?.[1].toLowerCase();
  return `${access ? `a ${access}` : 'an access'} ${place}`;
}
