/** A file's content as UTF-8 without a byte-order mark. Bytes with no mark pass unchanged, whatever their code page. */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  const order = utf16Order(bytes);
  return order ? encode(new TextDecoder(order).decode(bytes)) : bytes;
}

export function utf16Order([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Invalid bytes become U+FFFD, and a byte-order mark is kept, so that a message can show either. */
export const decode = (bytes: Uint8Array): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

/**
 * Turns a file into text for the page, so that the readers give the same result for both. In a file that is no UTF-8,
 * every byte past ASCII becomes U+FFFD, except the no-break space, which separates numbers.
 */
export function toText(file: Uint8Array): string {
  const bytes = toUtf8(file);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes).replace(/[^\p{ASCII}\xa0]/gu, '\uFFFD');
  }
}
