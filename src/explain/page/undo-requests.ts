// The keys and menu items that ask for Undo and Redo. Left to the browser, they would replay its own record of edits,
// on a text that the page may have replaced since.
import type { Direction } from './history.js';

const SHORTCUTS: Record<string, Direction> = { z: 'undo', 'shift+z': 'redo', y: 'redo' };
const MENU_ITEMS: Record<string, Direction> = { historyUndo: 'undo', historyRedo: 'redo' };

function directionOf(event: KeyboardEvent): Direction | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey, isComposing } = event;
  // Windows reports AltGr, which types letters, as Ctrl with Alt.
  if (!(ctrlKey || metaKey) || altKey || isComposing) return undefined;
  // A German layout swaps Z and Y, so a key's place counts only if it has no Latin letter, as on a Russian one.
  const letter = /^\p{ASCII}/u.test(key) ? key : code.replace('Key', '');
  return SHORTCUTS[(shiftKey ? 'shift+' : '') + letter.toLowerCase()];
}

export function onUndoRequest(step: (direction: Direction) => void): void {
  addEventListener('keydown', (event) => {
    const direction = directionOf(event);
    if (!direction) return;
    // Even with nothing to undo, since Safari would reopen a closed tab.
    event.preventDefault();
    step(direction);
  });
  // Chromium and WebKit send this to the field that was edited last, wherever the focus is.
  addEventListener('beforeinput', (event) => {
    const direction = MENU_ITEMS[event.inputType];
    if (!direction) return;
    event.preventDefault();
    step(direction);
  });
}
