import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Box, box, grown } from '../../core/geometry/box.ts';
import { spotBeside } from './beside.ts';
import { IconButton, type IconButtonProps } from './buttons.tsx';
import { useRoving } from './roving.ts';

/**
 * Puts a fixed element next to an anchor, inside the frame. If the anchor is in a vertical bar, it goes at
 * the side.
 */
export function attach(floating: HTMLElement, anchor: Element): void {
  const frame = grown(box(0, 0, innerWidth, innerHeight), -6);
  const { x, y, width, height } = anchor.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = floating;
  const own: Box = grown(box(x, y, width, height), -3);
  const inColumn = anchor.closest('.settings-bar:not(.row)');
  const level = {
    ...frame,
    minY: Math.max(frame.minY, Math.min(y + (height - offsetHeight) / 2, frame.maxY - offsetHeight)),
  };
  const { minX, minY } = inColumn
    ? spotBeside({ ...own, minY: level.minY, maxY: level.minY + offsetHeight }, offsetWidth, offsetHeight, {
        ...level,
        maxY: level.minY + offsetHeight,
      })
    : spotBeside(own, offsetWidth, offsetHeight, frame);
  Object.assign(floating.style, { left: `${Math.round(minX)}px`, top: `${Math.round(minY)}px` });
}

/** A shorter menu would show too little of its content. */
const MIN_HEIGHT_PX = 190;

/**
 * Opens a floating bar's panel away from the selected tile, scrolling if it must. Returns whether there is
 * room.
 */
function openAwayFromTile(panel: HTMLElement, anchor: Element): boolean {
  const side = anchor.closest<HTMLElement>('.floating')?.dataset.side;
  const { top, bottom, right } = anchor.getBoundingClientRect();
  const room = (side === 'above' ? top : innerHeight - bottom) - 14;
  const fits = !!side && room >= Math.min(MIN_HEIGHT_PX, panel.scrollHeight);
  panel.style.maxHeight = fits ? `${room}px` : '';
  if (!fits) return false;
  panel.style.left = `${Math.max(6, right + 3 - panel.offsetWidth)}px`;
  panel.style.top = `${side === 'above' ? top - 8 - panel.offsetHeight : bottom + 8}px`;
  return true;
}

interface PanelProps {
  label: string;
  kind: string;
  close(): void;
  children: ComponentChildren;
}

function Panel({ label, kind, close, children }: PanelProps): JSX.Element {
  const ref = useRoving<HTMLDivElement>();
  useLayoutEffect(() => {
    const panel = ref.current as HTMLElement;
    const anchor = panel.previousElementSibling as Element;
    if (!openAwayFromTile(panel, anchor)) attach(panel, anchor);
  });
  useLayoutEffect(() => {
    const panel = ref.current as HTMLElement;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    function closeIfOutside({ target }: Event): void {
      if (!panel.parentElement?.contains(target as Node)) close();
    }
    for (const name of ['pointerdown', 'focusin']) addEventListener(name, closeIfOutside, options);
    addEventListener('resize', close, options);
    if (!panel.contains(document.activeElement))
      panel.querySelector<HTMLElement>('[tabindex="0"],input,select')?.focus({ preventScroll: true });
    return () => listening.abort();
  }, []);
  return (
    <div ref={ref} class={`popover ${kind}`} role="dialog" aria-label={label}>
      {children}
    </div>
  );
}

interface PopoverProps extends IconButtonProps {
  /** The class of the panel. */
  kind: string;
  panel(close: () => void): ComponentChildren;
  /** The panel opens each time that this becomes true. */
  wanted?: boolean;
}

/** Shows a button that opens a panel. Escape, or a press anywhere else, closes the panel. */
export function Popover({ kind, panel, wanted, ...button }: PopoverProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (wanted) setOpen(true);
  }, [wanted]);

  function close(): void {
    if (holder.current?.contains(document.activeElement))
      holder.current.querySelector('button')?.focus({ preventScroll: true });
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!open || event.key !== 'Escape') return;
    event.stopPropagation();
    close();
  }

  return (
    <span ref={holder} class="popover-holder" role="none" onKeyDown={onKeyDown}>
      <IconButton {...button} aria-haspopup="dialog" aria-expanded={open} onClick={() => setOpen(!open)} />
      {open && (
        <Panel label={button.label} kind={kind} close={() => setOpen(false)}>
          {panel(close)}
        </Panel>
      )}
    </span>
  );
}
