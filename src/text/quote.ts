const TOKEN_CHARACTERS = 24;

/** Spells out all that is invisible or could steer a terminal, so that someone's text stays one line of text. */
export function escapeControls(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (character) => {
    const hex = Number(character.codePointAt(0)).toString(16);
    return hex.length <= 2 ? `\\x${hex.padStart(2, '0')}` : `\\u{${hex}}`;
  });
}

/** Someone's token or line, fit for a message: cut short and escaped. */
export function excerpt(text: string, length: number = TOKEN_CHARACTERS): string {
  const characters = [...text.slice(0, 4 * length)];
  const ellipsis = characters.length > length ? '...' : '';
  return escapeControls(characters.slice(0, length).join('')) + ellipsis;
}

export const plural = (count: number, noun: string, format: (count: number) => string = String): string =>
  `${format(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A path for a command that a message suggests. One that a shell might interpret is shown as FILE. */
export const asArgument = (path: string): string => (/^[\w./][\w./-]*$/.test(path) ? path : 'FILE');
