// What a newer Node has built in, and Codeforces' Node 15.8 has not.
// The twin test fails if a lower-case global, or a member of a usual type, is missing here.

/** New methods of iterators, whose names are old methods of arrays. */
export const ALSO_OF_ARRAYS = ['every', 'filter', 'find', 'flatMap', 'forEach', 'map', 'reduce', 'some'];

/** The names, under their owner. include/old-node.cjs takes them away, from the owner and from its prototype. */
export const NEWER_NAMES: Record<string, string[]> = {
  globalThis: [
    'atob',
    'btoa',
    'crypto',
    'fetch',
    'Iterator',
    'localStorage',
    'navigator',
    'performance',
    'sessionStorage',
    'structuredClone',
  ],
  Array: ['at', 'findLast', 'findLastIndex', 'fromAsync', 'toReversed', 'toSorted', 'toSpliced', 'with'],
  Iterator: ['constructor', 'drop', 'take', 'toArray', ...ALSO_OF_ARRAYS],
  Map: ['getOrInsert', 'getOrInsertComputed', 'groupBy'],
  Math: ['f16round'],
  Object: ['groupBy', 'hasOwn'],
  Set: ['difference', 'intersection', 'isDisjointFrom', 'isSubsetOf', 'isSupersetOf', 'symmetricDifference', 'union'],
  String: ['at', 'isWellFormed', 'toWellFormed'],
  TypedArray: ['at', 'findLast', 'findLastIndex', 'toReversed', 'toSorted', 'with'],
  Uint8Array: ['fromBase64', 'fromHex', 'setFromBase64', 'setFromHex', 'toBase64', 'toHex'],
  WeakMap: ['getOrInsert', 'getOrInsertComputed'],
};
