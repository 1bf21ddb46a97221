/** An illegal problem or text. The message says where, what, and what was expected. */
export class InputError extends Error {
  override name = 'InputError';
}
