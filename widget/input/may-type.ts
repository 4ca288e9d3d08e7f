/**
 * Whether a key press may produce text, which the browser then reports in an event of its own. Windows reports
 * AltGr as Control with Alt, and a Mac types with Option. Neither gives a plain letter, so those are shortcuts.
 */
export function mayType({ key, ctrlKey, altKey, metaKey, isComposing }: KeyboardEvent): boolean {
  if (isComposing || ['Dead', 'Process', 'Unidentified'].includes(key)) return true;
  const isNamed = /^[A-Z][A-Za-z\d]+$/.test(key);
  return !isNamed && !metaKey && (altKey ? !/^[a-z]$/i.test(key) : !ctrlKey);
}
