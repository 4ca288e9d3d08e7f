import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scene } from '../../core/engine/scene.ts';
import type { Section, Subsection } from '../../core/engine/sections.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { type PaletteItem, paletteIn, previewBox } from '../../core/tiles/palette.ts';
import { onNewFonts } from '../canvas/fonts.ts';
import type { Pad } from '../pad.ts';
import { pageData } from '../page-data.ts';
import { bindGestures, deferred } from '../tools/gestures.ts';
import { placeGesture, placeTiles, previewOf } from '../tools/place.ts';
import type { Gesture, Pointer } from '../tools/tool.ts';
import { drawInto } from './drawing.ts';
import { matches, pictureSizes, sectionHeight } from './palette-layout.ts';
import { useRoving } from './roving.ts';
import { shownSections } from './state.ts';

/** The entries that are ready to be drawn and placed. */
const ready = new Map<string, PaletteItem>();

async function load(key: string): Promise<PaletteItem | undefined> {
  const [subsection, index] = key.split(' ');
  const item = (await paletteIn(subsection as Subsection))[Number(index)];
  if (item) {
    await prepare(item.tiles);
    ready.set(key, item);
  }
  return item;
}

/** At once if the entry is ready. */
function withEntry<T>(pad: Pad, button: HTMLElement, use: (scene: Scene) => T): T | Promise<T | undefined> {
  const key = button.dataset.entry ?? '';
  const item = ready.get(key);
  return item
    ? use(previewOf(pad, item.tiles))
    : load(key).then((late) => late && use(previewOf(pad, late.tiles)));
}

function draw(
  pad: Pad,
  button: HTMLElement,
  canvas = button.firstElementChild as HTMLCanvasElement,
): unknown {
  const [width = 1, height = 1] = [canvas.style.width, canvas.style.height].map(Number.parseFloat);
  return withEntry(pad, button, (scene) =>
    drawInto(
      canvas,
      width,
      height,
      previewBox(scene),
      scene.shown().flatMap((node) => node.shapes),
    ),
  );
}

/** The entry's picture follows the pointer until that reaches the canvas. */
function ghostOf(pad: Pad, button: HTMLElement): (pointer: Pointer | undefined) => void {
  const ghost = button.firstElementChild?.cloneNode() as HTMLCanvasElement;
  ghost.className = 'ghost';
  draw(pad, button, ghost);
  return (pointer) => {
    if (!pointer) return ghost.remove();
    const { left, top } = pad.stage.element.getBoundingClientRect();
    Object.assign(ghost.style, { left: `${left + pointer.screen.x}px`, top: `${top + pointer.screen.y}px` });
    if (!ghost.isConnected) document.body.append(ghost);
  };
}

const entryAt = ({ target }: Event): HTMLElement | null => (target as Element).closest('[data-entry]');

function bindEntries(pad: Pad, list: HTMLElement): () => void {
  const slider = bindGestures(pad, list, (_, event): Gesture | undefined => {
    const button = entryAt(event);
    if (!button) return undefined;
    pad.interrupt();
    const gesture = withEntry(pad, button, (scene) => placeGesture(pad, scene, ghostOf(pad, button)));
    return gesture instanceof Promise ? deferred(pad, gesture) : gesture;
  });
  // A click without a pointer: Enter, Space or a screen reader.
  list.addEventListener('click', (event) => {
    const button = entryAt(event);
    if (button && !event.detail)
      pad.track(
        Promise.resolve(withEntry(pad, button, (scene) => placeTiles(pad, scene))).then(() =>
          pad.stage.mirror.focus(),
        ),
      );
  });
  list.addEventListener('contextmenu', (event) => event.preventDefault());
  return () => {
    slider.cancel();
    slider.unbind();
  };
}

function entriesOf(pad: Pad, section: Section, subsection: Subsection, query: string): JSX.Element[] {
  const { t } = pad.locale;
  const entries = pageData.palette[subsection] ?? [];
  const sizes = pictureSizes(entries);
  const place = `${t(`section.${section}`)} ${t(`subsection.${subsection}`)}`;
  return entries.flatMap(([name, , , description], index) => {
    const [width, height] = sizes[index] ?? [];
    if (query && !matches(query, `${description} ${pageData.keywords[name]} ${name} ${place}`)) return [];
    const key = `${subsection} ${index}`;
    return (
      <button
        key={key}
        type="button"
        data-palette={name}
        data-entry={key}
        aria-label={description}
        data-tip={description}
      >
        <canvas width={0} height={0} style={`width:${width}px;height:${height}px`} />
      </button>
    );
  });
}

/** How far the list is scrolled when a section is at its start. From right to left, `left` is negative. */
export function scrollToStart({ offsetTop, offsetLeft, offsetWidth, parentElement }: HTMLElement): {
  top: number;
  left: number;
} {
  const fromRight = offsetLeft + offsetWidth - (parentElement?.offsetWidth ?? 0);
  return { top: offsetTop, left: document.dir === 'rtl' ? Math.min(0, fromRight) : offsetLeft };
}

interface PaletteProps {
  pad: Pad;
  query: string;
  /** Hears which section has been scrolled to. */
  reached(section: string | undefined): void;
}

/** Every entry is in the list from the start. Its family is loaded, and its picture drawn, when it comes into view. */
export function Palette({ pad, query: typed, reached }: PaletteProps): JSX.Element {
  const { t } = pad.locale;
  const query = typed.trim();
  const env = pad.model.env.value;
  const sections = shownSections(pad);
  const list = useRoving<HTMLDivElement>();
  const [fontsLoaded, setFontsLoaded] = useState(0);
  const found = useRef(0);
  const searched = useRef(false);

  const content = useMemo(() => {
    found.current = 0;
    return sections.flatMap(([section, subsections]) =>
      subsections.flatMap((subsection) => {
        const entries = entriesOf(pad, section, subsection, query);
        found.current += entries.length;
        if (!entries.length) return [];
        return (
          <section
            key={subsection}
            data-in={section}
            data-section={subsection === section ? undefined : subsection}
            style={{
              containIntrinsicBlockSize: `auto ${sectionHeight(pageData.palette[subsection] ?? [])}px`,
            }}
          >
            <h2>{t(`subsection.${subsection}`)}</h2>
            <div class="entries">{entries}</div>
          </section>
        );
      }),
    );
  }, [query, String(sections)]);

  useLayoutEffect(() => bindEntries(pad, list.current as HTMLElement), []);
  useLayoutEffect(() => onNewFonts(() => setFontsLoaded((count) => count + 1)), []);
  useLayoutEffect(() => {
    const root = list.current as HTMLElement;
    const observer = new IntersectionObserver(
      (changes) => {
        const due = changes
          .filter((change) => change.isIntersecting)
          .map((change) => change.target as HTMLElement);
        for (const button of due) observer.unobserve(button);
        pad.track(Promise.all(due.map((button) => draw(pad, button))));
      },
      { root },
    );
    for (const button of root.querySelectorAll('[data-entry]')) observer.observe(button);
    return () => observer.disconnect();
  }, [content, env, fontsLoaded]);
  useEffect(() => {
    if (query || searched.current) list.current?.scrollTo(0, 0);
    searched.current = !!query;
    if (query) pad.announce(t('sidebar.found', { count: found.current }));
  }, [query]);

  function onScroll({ currentTarget: root }: { currentTarget: HTMLElement }): void {
    const passed = [...root.querySelectorAll('section')].filter((section) => {
      const { top, left } = scrollToStart(section);
      return top <= root.scrollTop + 40 && Math.abs(left) <= Math.abs(root.scrollLeft) + 40;
    });
    reached(passed.at(-1)?.dataset.in);
  }

  return (
    <div class="palette" ref={list} onScroll={onScroll}>
      {content.length ? content : <p>{t('sidebar.nothing')}</p>}
    </div>
  );
}
