import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Box, box, grown, heightOf } from '../../core/geometry/box.ts';
import { visiblePart } from '../frame/visible-part.ts';
import { surroundings } from './beside.ts';
import { IconButton, type IconButtonProps } from './buttons.tsx';
import { keepStill } from './hold-still.ts';
import { useRoving } from './roving.ts';
import { menuSpot, spotBeside } from './spots.ts';

/** The gap between a panel and the edges of the frame. */
const MARGIN_PX = 6;
/** If less of the frame than this is on screen, a panel may use the rest too. */
const MIN_VISIBLE_HEIGHT_PX = 200;

function areaForPanels(): Box {
  const visible = visiblePart();
  const isEnough = heightOf(visible) >= MIN_VISIBLE_HEIGHT_PX;
  return grown(isEnough ? visible : box(0, 0, innerWidth, innerHeight), -MARGIN_PX);
}

function boxOf(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  return box(x, y, width, height);
}

/**
 * Puts a fixed element next to an anchor, in the visible part of the frame. If the anchor is in a vertical bar, it goes at
 * the side.
 */
export function attach(floating: HTMLElement, anchor: Element): void {
  const frame = areaForPanels();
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

/** Opens a floating bar's panel where there is most room, scrolling if it must. Returns whether there is any. */
function openFromFloatingBar(panel: HTMLElement, anchor: Element): boolean {
  const floating = anchor.closest('.floating');
  const around = floating && surroundings.get(floating)?.();
  if (!around) return false;
  const spot = menuSpot(panel.offsetWidth, panel.offsetHeight, {
    ...around,
    bar: boxOf(anchor.closest('.bar, .popover') ?? anchor),
    button: boxOf(anchor),
    area: areaForPanels(),
  });
  if (!spot) return false;
  Object.assign(panel.style, {
    left: `${Math.round(spot.minX)}px`,
    top: `${Math.round(spot.minY)}px`,
    maxHeight: `${Math.ceil(heightOf(spot)) + 1}px`,
  });
  return true;
}

/** Makes a panel in the right half of the frame grow leftwards, as it does when a font arrives late. */
function holdOuterEdge(panel: HTMLElement): void {
  const { left, right } = panel.getBoundingClientRect();
  if (left + right > innerWidth)
    Object.assign(panel.style, { left: 'auto', right: `${innerWidth - right}px` });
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
    if (keepStill(panel)) return;
    const { scrollTop } = panel;
    panel.style.maxHeight = `${heightOf(areaForPanels())}px`;
    panel.style.right = 'auto';
    if (!openFromFloatingBar(panel, anchor)) attach(panel, anchor);
    holdOuterEdge(panel);
    panel.scrollTop = scrollTop;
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
    // On a touch screen, a focused field would bring up the keyboard over the panel.
    const first =
      matchMedia('(pointer: coarse)').matches && panel.querySelector<HTMLElement>('[tabindex="0"]');
    if (!panel.contains(document.activeElement))
      (first || panel.querySelector<HTMLElement>('[tabindex="0"],input,select'))?.focus({
        preventScroll: true,
      });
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
