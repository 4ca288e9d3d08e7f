import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Locale } from '../../core/locales/locale.ts';
import { offScreen, visiblePart } from '../frame/visible-part.ts';
import type { Notices } from '../state/notices.ts';
import { IconButton } from '../ui/buttons.tsx';

// A toast stays long enough to be noticed, and then for a child to read each of its characters.
const TOAST_BASE_MS = 4000;
const TOAST_PER_CHARACTER_MS = 70;

/** The gap between a toast and the edges of what is on screen. */
const MARGIN_PX = 12;

/** Moves the toast from its usual place as far as it must to be on screen, and above the maths keyboard and a tool's options. */
function keepOnScreen(holder: HTMLElement): void {
  const { style } = holder;
  style.cssText = '';
  const visible = visiblePart();
  const usual = holder.getBoundingClientRect();
  style.marginLeft = `${Math.max(0, visible.minX + MARGIN_PX - usual.left)}px`;
  style.marginRight = `${Math.max(0, usual.right + MARGIN_PX - visible.maxX)}px`;
  const below = [...document.querySelectorAll('.math-keyboard, .tool-options')];
  const floor = Math.min(visible.maxY, ...below.map((element) => element.getBoundingClientRect().top));
  const highest = visible.minY + holder.offsetHeight;
  style.marginBottom = `${usual.bottom - Math.max(highest, Math.min(usual.bottom, floor - MARGIN_PX))}px`;
}

/** Shows the toast, and the announcement for screen readers. */
export function Messages({ notices, locale }: { notices: Notices; locale: Locale }): JSX.Element {
  const toast = notices.toast.value;
  const announcement = notices.announcement.value;
  const dismiss = (): void => notices.dismiss();
  useEffect(() => {
    const timer = toast && setTimeout(dismiss, TOAST_BASE_MS + TOAST_PER_CHARACTER_MS * toast.text.length);
    return () => clearTimeout(timer);
  }, [toast]);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => toast && offScreen.subscribe(() => keepOnScreen(holder.current as HTMLElement)),
    [toast],
  );
  return (
    <>
      <div ref={holder} class="toasts" role="alert">
        {toast && (
          <div class="toast">
            <p>{toast.text}</p>
            <IconButton icon={X} label={locale.t('common.close')} onClick={dismiss} />
          </div>
        )}
      </div>
      <div class="unseen" role="status">
        {announcement && <p key={announcement}>{announcement.text}</p>}
      </div>
    </>
  );
}
