/** What the linkers and assemblers of Linux, MinGW and macOS say about an address that is over 2 GiB away. */
const TOO_FAR = /relocation (truncated|.* out of range)|convert GOTPCREL|for field of 4|(ADRP|reference) out of range/;

/** Explains a compile error that comes from huge arrays, which the linker's own message never mentions. */
export const hugeStaticArrays = (compilerMessage: string): string | undefined =>
  TOO_FAR.test(compilerMessage) ? 'The static arrays are too large to link, and far over the memory limit.' : undefined;
