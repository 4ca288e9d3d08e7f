import type { ElementInfo, MathfieldElement } from 'mathlive';
import { endsOperand, partsEndedBy } from './atoms.ts';

export interface Atom {
  latex: string;
  /** The offset just before the atom. */
  start: number;
}

/**
 * Reads and edits a field around its caret. MathLive numbers an atom after its children, and starts each branch,
 * such as a denominator, with an empty atom. The offset of an atom is the place just after it.
 */
export class Caret {
  private readonly field: MathfieldElement;

  constructor(field: MathfieldElement) {
    this.field = field;
  }

  get position(): number {
    const [range = [0, 0]] = this.field.selection.ranges;
    return Math.min(...range);
  }

  set position(offset: number) {
    this.field.position = offset;
  }

  /** The LaTeX of the atom before the caret. It is empty at the start of a branch. */
  get before(): string {
    return this.latexAt(this.position);
  }

  /** Whether text is selected. A placeholder that waits to be filled does not count. */
  get hasSelection(): boolean {
    const { field } = this;
    return !field.selectionIsCollapsed && !/^\\placeholder\{\}$/.test(field.getValue(field.selection));
  }

  get isAtEndOfBranch(): boolean {
    const end = Math.max(...(this.field.selection.ranges[0] ?? [0]));
    const rise = this.depthAt(end) - this.depthAt(end + 1);
    return rise > 0 || (rise === 0 && !this.latexAt(end + 1));
  }

  /** The LaTeX of the atom that holds the caret's branch. It is empty at the top level. */
  get parent(): string {
    const depth = this.depthAt(this.position);
    let at = this.position;
    while (this.depthAt(at) >= depth) at++;
    return this.latexAt(at);
  }

  get isInBrackets(): boolean {
    return this.parent.startsWith('\\left');
  }

  get lastOffset(): number {
    return this.field.lastOffset;
  }

  latexAt(offset: number): string {
    return this.infoAt(offset)?.latex?.trim() ?? '';
  }

  /** Returns the LaTeX between two offsets of one branch. */
  latexBetween(start: number, end: number): string {
    return this.field.getValue(start, end, 'latex');
  }

  /** Returns the atoms from the start of the caret's branch up to the caret. */
  siblings(): Atom[] {
    const atoms: Atom[] = [];
    const depth = this.depthAt(this.position);
    for (let end = this.position; this.latexAt(end); ) {
      let start = end - 1;
      while (this.depthAt(start) > depth) start--;
      atoms.unshift({ latex: this.latexAt(end), start });
      end = start;
    }
    return atoms;
  }

  /** Returns the LaTeX of the atoms that the caret is at the very end of, from the innermost outwards. */
  enclosing(): string[] {
    const { field, position } = this;
    const found: string[] = [];
    if (!field.selectionIsCollapsed || !this.before) return found;
    for (let at = position + 1; at <= field.lastOffset && this.depthAt(at) < this.depthAt(at - 1); at++)
      found.push(this.latexAt(at));
    return found;
  }

  /** Moves out of every part that ends at the caret and matches the pattern. */
  leave(parts: RegExp | undefined): void {
    while (parts?.test(this.enclosing()[0] ?? '')) this.field.position++;
  }

  /** Moves as the right arrow key does, which selects a placeholder that comes next. */
  moveRight(): void {
    this.field.executeCommand('moveToNextChar');
  }

  /** Inserts LaTeX, and selects its first placeholder if it has one. */
  insert(latex: string): void {
    this.field.insert(latex, { format: 'latex', selectionMode: /#\?/.test(latex) ? 'placeholder' : 'after' });
  }

  /** Replaces what lies between two offsets of one branch. */
  replace(start: number, end: number, latex: string): void {
    this.field.selection = { ranges: [[start, end]] };
    if (latex) this.insert(latex);
    else this.field.executeCommand('deleteBackward');
  }

  /**
   * Replaces what lies between `start` and the caret with a sign, outside any part that the sign ends. Returns the
   * offset before the sign.
   */
  put(latex: string, start = this.position): number {
    const parts = partsEndedBy(latex);
    const leaves = endsOperand(this.latexAt(start)) && parts?.test(this.enclosing()[0] ?? '');
    if (leaves) {
      if (start < this.position) this.replace(start, this.position, '');
      this.leave(parts);
    } else if (start < this.position) this.field.selection = { ranges: [[start, this.position]] };
    const { position } = this;
    this.insert(latex);
    return position;
  }

  /** Leaves a character to MathLive's own rules, such as those that pair brackets. */
  press(char: string): void {
    this.field.executeCommand(['typedText', char, { simulateKeystroke: true }]);
  }

  private depthAt(offset: number): number {
    return this.infoAt(offset)?.depth ?? -Infinity;
  }

  private infoAt(offset: number): ElementInfo | undefined {
    return offset >= 0 && offset <= this.lastOffset ? this.field.getElementInfo(offset) : undefined;
  }
}
