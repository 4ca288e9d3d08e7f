import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import { type ComponentChildren, createPortal, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  anchor: HTMLElement;
  label: string;
  role: 'dialog' | 'listbox';
  class: string;
  onClose(): void;
  children: ComponentChildren;
}

const MARGIN_PX = 8;

/** Shows a popup by the button that opened it, and takes the focus. Up and down move between its buttons. */
export function Popup({ anchor, label, role, class: name, onClose, children }: Props): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const buttons = (): HTMLElement[] => [...(ref.current?.querySelectorAll('button') ?? [])];

  useLayoutEffect(() => {
    const box = ref.current as HTMLElement;
    const limit = ({ availableHeight }: { availableHeight: number }): void => {
      box.style.maxHeight = `${Math.max(120, availableHeight)}px`;
    };
    const middleware = [
      offset(6),
      flip({ padding: MARGIN_PX, crossAxis: false }),
      shift({ padding: MARGIN_PX }),
      size({ padding: MARGIN_PX, apply: limit }),
    ];
    let isPlaced = false;
    const stop = autoUpdate(
      anchor,
      box,
      async () => {
        const { x, y } = await computePosition(anchor, box, { strategy: 'fixed', middleware });
        Object.assign(box.style, { left: `${x}px`, top: `${y}px` });
        // A frame as tall as its lesson cannot tell where the host's window ends.
        if (!isPlaced) box.scrollIntoView({ block: 'nearest' });
        isPlaced = true;
      },
      { elementResize: false },
    );
    const closeIfOutside = ({ target }: Event): void => {
      if (![box, anchor].some((element) => element.contains(target as Node))) onClose();
    };
    const ended = new AbortController();
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeIfOutside, ended);
    addEventListener('blur', onClose, ended);
    (role === 'listbox' ? buttons()[0] : box)?.focus({ preventScroll: true });
    return () => {
      stop();
      ended.abort();
    };
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const all = buttons();
    const at = all.indexOf(document.activeElement as HTMLElement);
    const to = { ArrowDown: (at + 1) % all.length, ArrowUp: Math.max(0, at) - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (event.key === 'Escape' || (event.key === 'Tab' && role === 'listbox')) {
      anchor.focus();
      onClose();
      // Tab keeps its default action, and so moves on from the button.
      if (event.key === 'Tab') return;
    } else if (to !== undefined && all.length > 1) all.at(to)?.focus();
    else return;
    event.preventDefault();
  }

  const dir = getComputedStyle(anchor).direction as 'ltr' | 'rtl';
  const attributes = { role, dir, 'aria-label': label, onKeyDown };
  const popup = (
    <div ref={ref} class={`l-popup ${name}`} tabIndex={-1} {...attributes}>
      {children}
    </div>
  );
  // A choice may be inside an equation, where nothing can float, so its list is rendered outside.
  return role === 'listbox' ? createPortal(popup, anchor.closest('main') as Element) : popup;
}
