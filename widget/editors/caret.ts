// Replaces the content of an editable element, and keeps the caret beside the same words.

/** A character, and the position in the DOM just before it. Each line ends in a newline. */
type Letter = [character: string, node: Node, offset: number];

const BLOCKS = /^(DIV|P|LI|UL|OL)$/;
/** The most characters before the caret by which its new place is recognised. */
const MAX_CONTEXT = 24;

function lettersOf(root: Element): Letter[] {
  const letters: Letter[] = [];
  function endLine(): void {
    const last = letters.at(-1);
    if (last && last[0] !== '\n') letters.push(['\n', last[1], last[2] + 1]);
  }
  function visit(parent: Node): void {
    parent.childNodes.forEach((node, index) => {
      const isBlock = BLOCKS.test(node.nodeName);
      if (isBlock) endLine();
      if (node instanceof Text)
        for (let at = 0; at < node.length; at++)
          letters.push([node.data.charAt(at).replace(/\s/, ' '), node, at]);
      else if (node.nodeName === 'BR') letters.push(['\n', parent, index]);
      else visit(node);
      if (isBlock) endLine();
    });
  }
  visit(root);
  endLine();
  return letters;
}

const textOf = (letters: Letter[]): string => letters.map(([character]) => character).join('');

function indexOf(letters: Letter[], node: Node, offset: number): number {
  const caret = new Range();
  caret.setStart(node, offset);
  const index = letters.findIndex(([, other, at]) => caret.comparePoint(other, at) >= 0);
  return index < 0 ? Math.max(0, letters.length - 1) : index;
}

/** Returns where a position in one text lies in a later version of it. */
function movedIndex(before: string, after: string, index: number): number {
  if (after.startsWith(before.slice(0, index))) return index;
  const fromEnd = after.length - (before.length - index);
  if (after.endsWith(before.slice(index))) return fromEnd;
  for (let length = Math.min(index, MAX_CONTEXT); length > 0; length--) {
    const context = before.slice(index - length, index);
    const found = [after.indexOf(context, index - length), after.lastIndexOf(context, index - length)]
      .flatMap((start) => (start < 0 ? [] : start + length))
      .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
    if (found[0] !== undefined) return found[0];
  }
  return index;
}

/** Whether the element shows just the text of this HTML. A space that has only just been typed is not stored yet. */
export function showsTextOf(element: HTMLElement, html: string): boolean {
  const copy = document.createElement('div');
  copy.innerHTML = html;
  return textOf(lettersOf(copy)).trimStart() === textOf(lettersOf(element)).trimStart();
}

/** The element must hold the selection. */
export function replaceKeepingCaret(element: HTMLElement, html: string): void {
  const selection = getSelection();
  const before = lettersOf(element);
  const ends = selection?.anchorNode &&
    selection.focusNode && [
      indexOf(before, selection.anchorNode, selection.anchorOffset),
      indexOf(before, selection.focusNode, selection.focusOffset),
    ];
  element.innerHTML = html;
  const after = lettersOf(element);
  const [anchor, focus] = (ends ?? []).map(
    (index) => after[Math.min(after.length - 1, movedIndex(textOf(before), textOf(after), index))],
  );
  if (anchor && focus) selection?.setBaseAndExtent(anchor[1], anchor[2], focus[1], focus[2]);
}
