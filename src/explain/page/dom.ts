export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

type Attributes = Record<string, string | number>;

/** Strings among the children become text nodes, never markup. */
export function svg(tag: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

const GROUPED = new Intl.NumberFormat('en');
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

export const exact = (value: number): string => GROUPED.format(value);

/** A number in at most five characters, for the picture's narrow columns. */
export const brief = (value: number): string => (value < 10_000 ? String(value) : COMPACT.format(value));

/**
 * For a list whose option the page has just changed. Until it gets the focus anew, WebKit remembers the user's last pick
 * and does not report the same one again.
 */
export function forgetLastPick(list: HTMLSelectElement): void {
  if (document.activeElement !== list) return;
  list.blur();
  list.focus({ preventScroll: true });
}
