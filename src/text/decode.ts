/** A file's text, in the encoding that its byte-order mark names, or else in UTF-8. Invalid bytes become U+FFFD. */
export const toText = (file: Uint8Array): string => new TextDecoder(utf16Order(file) ?? 'utf-8').decode(file);

/** A file's content as UTF-8 without a byte-order mark. Bytes with no mark pass unchanged, whatever their code page. */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  return utf16Order(bytes) ? encode(toText(bytes)) : bytes;
}

function utf16Order([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** For bytes that are not a whole file. A byte-order mark is kept, so that a message can show it. */
export const decode = (bytes: Uint8Array): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
