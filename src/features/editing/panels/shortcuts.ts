/** What a key with Ctrl or ⌘ asks for. A layout without Latin letters goes by where the key lies. */
export function shortcutOf(event: KeyboardEvent): 'undo' | 'redo' | 'copy' | 'paste' | undefined {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (shiftKey) return letter === 'z' ? 'redo' : undefined;
  return ({ z: 'undo', y: ctrlKey ? 'redo' : undefined, c: 'copy', v: 'paste' } as const)[letter];
}

/** A field has its own undo, and its own use for Backspace. */
export function isTyping(event: Event): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  return target.isContentEditable || target.matches('input, textarea, select');
}
