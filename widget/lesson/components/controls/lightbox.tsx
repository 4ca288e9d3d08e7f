import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Props } from '../../nodes.tsx';

interface LightboxProps extends Props<'picture'> {
  area: DOMRectReadOnly;
  /** The picture's width over its height. */
  ratio: number;
  onClose(): void;
}

/** Returns the part of the frame that is in the host's window. A frame may be many windows tall. */
export function visibleArea(): Promise<DOMRectReadOnly> {
  return new Promise((resolve) => {
    const probe = document.body.appendChild(document.createElement('div'));
    probe.style.cssText = 'position:fixed;inset:0;pointer-events:none';
    const observer = new IntersectionObserver(([entry]) => {
      resolve(entry?.intersectionRect.height ? entry.intersectionRect : probe.getBoundingClientRect());
      observer.disconnect();
      probe.remove();
    });
    observer.observe(probe);
  });
}

/** Shows a picture as large as `area` allows. Escape or a press anywhere closes it. */
export function Lightbox({ node, model, area, ratio, onClose }: LightboxProps): JSX.Element {
  const { t } = model.reader.locale;
  const dialog = useRef<HTMLDialogElement>(null);
  const { top, left, width, height } = area;

  useLayoutEffect(() => {
    const close = (): void => dialog.current?.close();
    const ended = new AbortController();
    dialog.current?.showModal();
    dialog.current?.addEventListener('click', close, ended);
    // The area is out of date once the frame has another width, as when a tablet is turned.
    const openingWidth = innerWidth;
    addEventListener('resize', () => innerWidth !== openingWidth && close(), ended);
    return () => ended.abort();
  }, []);

  return (
    <dialog
      ref={dialog}
      class="l-lightbox"
      style={{
        top: `${top}px`,
        left: `${left}px`,
        width: `${width}px`,
        height: `${height}px`,
        '--ratio': ratio,
      }}
      aria-label={node.alt || t('lesson.picture')}
      onClose={onClose}
    >
      <button type="button" aria-label={t('lesson.note.close')}>
        <X />
      </button>
      <span>
        <img src={node.url} alt={node.alt} />
      </span>
      <small dir="auto">{node.credit}</small>
    </dialog>
  );
}
