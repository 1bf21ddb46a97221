// The causes of a compile error that the compiler's own words do not make clear.
import { fromFirstError } from '../languages/compile-error.js';

/** How the linkers and assemblers of Linux, MinGW and macOS miss an address that is over 2 GiB away. */
const TOO_FAR = /relocation (truncated|.* out of range)|convert GOTPCREL|for field of 4|(ADRP|reference) out of range/;

/** Clang's first error, with the line that it quotes, for C++ that GCC takes. The last is a `main()` with no type. */
const GCC_ONLY = [
  /variable-sized object may not be initialized|requires target feature|named '_Find_(first|next)'/,
  /(undefined template|undeclared identifier) '__gnu_|'(ext|tr1|tr2)\/.*' file not found/,
  /type specifier.*\n.*\bmain\s*\(/,
];

export function causeOfCompileError(message: string, path: string): string | undefined {
  if (TOO_FAR.test(message)) return 'The static arrays are too large to link, and far over the memory limit.';
  const oldKotlin = /kotlinc-jvm (1\.[0-6])\b/.exec(message)?.[1];
  if (oldKotlin) return `This compiler is Kotlin ${oldKotlin}, older than Codeforces', which may take the file.`;
  const isClangOnCpp = /\d errors? generated/.test(message) && !/\.c$/i.test(path);
  const firstError = fromFirstError(message).split('\n', 2).join('\n');
  if (!isClangOnCpp || !GCC_ONLY.some((pattern) => pattern.test(firstError))) return undefined;
  return "Clang refuses this, but Codeforces' GCC may take it. To try GCC, name it in CXX, as in CXX=g++-14.";
}
