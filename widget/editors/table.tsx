import { Check, Columns3, Minus, Plus, Rows3 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/base/numbers.ts';
import { columnName, isBlank, type Rows, typedForm } from '../../core/data/cells.ts';
import { DataError, notesText, readBlock } from '../../core/data/read-table.ts';
import { writeData } from '../../core/data/stored.ts';
import { withScripts } from '../../core/text/pasted.ts';
import type { Sheet } from '../../core/tile-kit/tables/sheet.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import type { EditorProps } from './editor.ts';
import {
  type CellPosition,
  movedCell,
  overlaid,
  withColumnAfter,
  withoutColumn,
  withRowAfter,
  withTyped,
} from './table-state.ts';
import { cellAt, scrollTo, usePlacedOverTile } from './table-view.ts';
import { useOutsideEdits } from './use-outside-edits.ts';
import './table.css';

/** The text and the selection of a cell's input. */
type Caret = [text: string, start: number | null, end: number | null];

/** Only this many rows are in the page at once, however long the table is. */
const MAX_RENDERED_ROWS = 60;

export default function TableEditor(props: EditorProps): JSX.Element {
  const { deps, node, clickedAt, change, close } = props;
  const { locale, notices, model } = deps;
  const { t, decimalMark } = locale;
  const sheet = node.state as Sheet;
  const holder = usePlacedOverTile(props);
  const [rows, setRows] = useState(sheet.rows);
  // The cell that should have the focus. Each move sets a new object, so that the same cell can be focused
  // again.
  const [wanted, moveTo] = useState<CellPosition & { from?: Caret }>(() =>
    clickedAt ? cellAt(node, rows, clickedAt) : { row: Math.min(1, rows.length - 1), column: 0 },
  );
  const at = useRef(wanted);
  /** The column in which a run of Tabs began. Enter returns to it, as in a spreadsheet. */
  const homeColumn = useRef<number | undefined>(undefined);
  /** Whether the last key was a Tab that went on to a new row. */
  const hasWrapped = useRef(false);
  /** The cell that is being typed in keeps its text, so that `1,` does not turn into `1`. */
  const [typing, setTyping] = useState<CellPosition & { text: string }>();
  const [first, setFirst] = useState(wanted.row - MAX_RENDERED_ROWS / 2);
  const headings = rows[0] ?? [];
  const start = clamp(first, 1, Math.max(1, rows.length - MAX_RENDERED_ROWS));
  const isComputed = (column: number): boolean => column > 0 && column <= sheet.computed;

  useLayoutEffect(() => {
    const input = holder.current?.querySelector<HTMLInputElement>(
      `[data-cell="${wanted.row} ${wanted.column}"]`,
    );
    input?.focus({ preventScroll: true });
    input?.select();
    if (input && wanted.from) {
      const [text, ...selection] = wanted.from;
      input.value = text;
      input.setSelectionRange(...selection);
      setTyping({ ...wanted, text });
    }
    if (input) scrollTo(input, wanted);
  }, [wanted]);

  useOutsideEdits(props, 'data', () => {
    const next = (model.scene.nodes.get(node.id)?.state as Sheet | undefined)?.rows;
    if (!next) return false;
    const old = at.current;
    const place = movedCell(rows, next, old);
    const isSame = next[place.row]?.[place.column] === rows[old.row]?.[old.column];
    const input = document.activeElement;
    setRows(next);
    if (!isSame) setTyping(undefined);
    at.current = place;
    if (input instanceof HTMLInputElement && (place.row !== old.row || place.column !== old.column)) {
      go(place.row, place.column, next);
      if (isSame) moveTo({ ...place, from: [input.value, input.selectionStart, input.selectionEnd] });
    }
    return true;
  });

  function go(row: number, column: number, within = rows): void {
    const place = {
      row: clamp(row, 0, within.length - 1),
      column: clamp(column, 0, (within[0]?.length ?? 1) - 1),
    };
    if (place.row && (place.row < start || place.row >= start + MAX_RENDERED_ROWS))
      setFirst(place.row - MAX_RENDERED_ROWS / 2);
    setTyping(undefined);
    moveTo(place);
  }

  /**
   * Stores new rows, and then focuses the cell `then`. If the rows pass a limit, it tells the user and
   * changes nothing.
   */
  function store(build: () => Rows, then?: CellPosition): void {
    try {
      const next = sheet.complete(build());
      change({ data: writeData(next) });
      setRows(next);
      if (then) go(then.row, then.column, next);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      notices.notify(notesText([error.note], locale));
    }
  }

  function endTabRun(): void {
    homeColumn.current = undefined;
    hasWrapped.current = false;
  }

  /** Returns the columns of a row that can be typed in. */
  const openColumns = (row: number): number[] =>
    [...headings.keys()].filter((column) => !row || !isComputed(column));

  function goDown(row: number, column: number): void {
    if (row < rows.length - 1) go(row + 1, column);
    else store(() => withRowAfter(rows, row), { row: row + 1, column });
  }

  function tabForwards({ row, column }: CellPosition): void {
    const next = openColumns(row).find((other) => other > column);
    hasWrapped.current = next === undefined;
    homeColumn.current = next === undefined ? undefined : (homeColumn.current ?? column);
    if (next === undefined) goDown(row, 0);
    else go(row, next);
  }

  function tabBackwards({ row, column }: CellPosition): void {
    const previous = openColumns(row).findLast((other) => other < column);
    const home = homeColumn.current;
    endTabRun();
    if (previous !== undefined) {
      homeColumn.current = home === undefined ? undefined : Math.min(home, previous);
      go(row, previous);
    } else if (row) go(row - 1, openColumns(row - 1).at(-1) ?? 0);
    // Tab never leaves the cells, so this is the keyboard's way to the buttons.
    else holder.current?.querySelector<HTMLElement>('.bar [tabindex="0"]')?.focus({ preventScroll: true });
  }

  function pressEnter({ row, column }: CellPosition): void {
    const isLastAndBlank = row > 0 && row === rows.length - 1 && isBlank(rows[row] ?? []);
    // After a Tab at the end of a row, the focus is already where Enter would take it.
    if (hasWrapped.current) return;
    if (isLastAndBlank) close();
    else goDown(row, homeColumn.current ?? column);
  }

  function onCellKey(event: KeyboardEvent, place: CellPosition): void {
    const { row, column } = place;
    const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
    const isWhole = selectionStart === 0 && selectionEnd === value.length;
    const key = event.key === 'Enter' && event.shiftKey ? 'ArrowUp' : event.key;
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    if (key === 'Tab') {
      event.preventDefault();
      if (event.shiftKey) tabBackwards(place);
      else tabForwards(place);
      return;
    }
    if (event.shiftKey && event.key !== 'Enter') return;
    if (key === 'Enter') pressEnter(place);
    else if (key === 'ArrowDown') go(row + 1, column);
    else if (key === 'ArrowUp') go(row - 1, column);
    else if (key === 'PageDown' || key === 'PageUp') go(row + (key === 'PageUp' ? -10 : 10), column);
    else if (key === 'ArrowLeft' && column && (isWhole || selectionEnd === 0)) go(row, column - 1);
    else if (
      key === 'ArrowRight' &&
      column < headings.length - 1 &&
      (isWhole || selectionStart === value.length)
    )
      go(row, column + 1);
    else return;
    endTabRun();
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent, place: CellPosition): void {
    const plain = event.clipboardData?.getData('text/plain') ?? '';
    const text = withScripts(plain, event.clipboardData?.getData('text/html') ?? '');
    if (!model.options.noCopyPaste && !/[\t\n\r]/.test(text.trim()) && text === plain) return;
    event.preventDefault();
    if (model.options.noCopyPaste) return;
    if (!/[\t\n\r]/.test(text.trim())) {
      document.execCommand('insertText', false, text.trim());
      return;
    }
    store(() => {
      const block = readBlock(text, decimalMark);
      if (block.notes.length) notices.notify(notesText(block.notes, locale));
      return overlaid(rows, place, block.rows);
    }, place);
  }

  function guardClipboard(event: Event): void {
    if (model.options.noCopyPaste) event.preventDefault();
  }
  const widths = headings.map((_, column) =>
    clamp(Math.max(...rows.slice(0, MAX_RENDERED_ROWS).map((cells) => String(cells[column]).length)), 7, 24),
  );

  function cell(row: number, column: number): JSX.Element {
    const place = { row, column };
    const heading = String(headings[column]) || columnName(column);
    const isTyping = typing?.row === row && typing.column === column;
    return (
      <input
        data-cell={`${row} ${column}`}
        aria-label={
          row ? t('table.cell', { heading, row }) : t('table.heading', { column: columnName(column) })
        }
        autocomplete="off"
        spellcheck={false}
        enterKeyHint="next"
        style={{ width: `${(widths[column] ?? 0) + 3}ch` }}
        readOnly={row > 0 && isComputed(column)}
        value={isTyping ? typing.text : typedForm(rows[row]?.[column] ?? '', decimalMark)}
        onFocus={() => {
          at.current = place;
        }}
        onBlur={() => setTyping(undefined)}
        onInput={({ currentTarget: { value: text } }) => {
          hasWrapped.current = false;
          setTyping({ ...place, text });
          store(() => withTyped(rows, place, text, decimalMark));
        }}
        onKeyDown={(event) => onCellKey(event, place)}
        onPaste={(event) => onPaste(event, place)}
        onCopy={guardClipboard}
        onCut={guardClipboard}
      />
    );
  }

  /** Returns an empty row as high as the rows that are not rendered. */
  const spacer = (count: number): JSX.Element | false =>
    count > 0 && <tr style={{ height: `calc(var(--row) * ${count})` }} />;
  const columns = [...headings.keys()];
  const shown = [...rows.keys()].slice(start, start + MAX_RENDERED_ROWS);
  const TOOLS = [
    [
      'add-row',
      'table.addRow',
      Rows3,
      ({ row, column }: CellPosition) => store(() => withRowAfter(rows, row), { row: row + 1, column }),
    ],
    [
      'add-column',
      'table.addColumn',
      Columns3,
      (place: CellPosition) => {
        const column = Math.max(place.column, sheet.computed);
        store(() => withColumnAfter(rows, column), { row: 0, column: column + 1 });
      },
    ],
    [
      'delete-row',
      'table.deleteRow',
      Rows3,
      (place: CellPosition) => store(() => (rows.length > 1 ? rows.toSpliced(place.row, 1) : rows), place),
    ],
    [
      'delete-column',
      'table.deleteColumn',
      Columns3,
      (place: CellPosition) => {
        const mayGo = headings.length > 1 && (!sheet.computed || place.column > sheet.computed);
        store(() => (mayGo ? withoutColumn(rows, place.column) : rows), place);
      },
    ],
  ] as const;

  function onKeyDown(event: KeyboardEvent): void {
    if (
      event.isComposing ||
      !(event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey)))
    )
      return;
    event.preventDefault();
    close();
  }

  function onScroll({ currentTarget: view }: { currentTarget: HTMLElement }): void {
    const height = view.querySelector('thead')?.offsetHeight || 1;
    setFirst(Math.floor(view.scrollTop / height) - 10);
  }

  return (
    <div ref={holder} class="sheet" data-field role="none" onKeyDown={onKeyDown} onPointerDown={endTabRun}>
      <div class="cells" onScroll={onScroll}>
        <table aria-label={t('tile.table')} aria-rowcount={rows.length}>
          <thead>
            <tr aria-rowindex={1}>
              <td />
              {columns.map((column) => (
                <th key={column} scope="col">
                  {cell(0, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {spacer(start - 1)}
            {shown.map((row) => (
              <tr key={row} aria-rowindex={row + 1}>
                <th scope="row">{locale.number(row)}</th>
                {columns.map((column) => (
                  <td key={column}>{cell(row, column)}</td>
                ))}
              </tr>
            ))}
            {spacer(rows.length - start - shown.length)}
          </tbody>
        </table>
      </div>
      <Bar label={t('table.tools')} onMouseDown={(event) => event.preventDefault()}>
        {TOOLS.map(([id, label, icon, run]) => (
          <IconButton key={id} icon={icon} label={t(label)} data-table={id} onClick={() => run(at.current)}>
            {id.startsWith('add') ? <Plus class="badge" aria-hidden /> : <Minus class="badge" aria-hidden />}
          </IconButton>
        ))}
        <IconButton icon={Check} label={t('common.done')} data-table="done" onClick={close} />
      </Bar>
    </div>
  );
}
