// MinGW's `RAND_MAX`, `__min` and `__max`. The system's headers use those names in their own ways, so we cannot define
// them. A header of ours could do so after the system's, but GCC would then not use a precompiled <bits/stdc++.h>.
//
// So in our copy, one underscore of each becomes a `$`. The length stays, and with it every column in a message.

export const RENAMED_MACROS = ['RAND$MAX=0x7fff', '_$min(a,b)=((a)<(b)?(a):(b))', '_$max(a,b)=((a)>(b)?(a):(b))'];

const RAND_MAX = /\bRAND_MAX\b/g;
const MIN_OR_MAX = /\b__(min|max)\b/g;
/** `__min(a, b)`. Without a bracket, the name may be a variable's. */
const CALL = /\b__(min|max)\s*\(/;
/** `#ifndef __min` or `#define smaller __min`. */
const DIRECTIVE = /^[ \t]*#.*/;
const CALL_OR_DIRECTIVE = new RegExp(`${CALL.source}|${DIRECTIVE.source}`, 'gm');

const RENAMED = /RAND\$MAX|_\$(min|max)/g;

export const withRandMaxRenamed = (text: string): string => text.replace(RAND_MAX, () => 'RAND$MAX');

export const withMinAndMaxRenamed = (text: string): string =>
  text.replace(CALL_OR_DIRECTIVE, (part) => part.replace(MIN_OR_MAX, (_, which) => `_$${which}`));

export const withMacrosAsWritten = (message: string): string =>
  message.replace(RENAMED, (macro) => macro.replace('$', '_'));
