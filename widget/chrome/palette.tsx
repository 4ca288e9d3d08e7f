import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scene } from '../../core/engine/scene.ts';
import type { Subsection } from '../../core/engine/sections.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { type PaletteItem, paletteIn, previewBox } from '../../core/tiles/palette.ts';
import { onNewFonts } from '../canvas/fonts.ts';
import type { Stage } from '../canvas/stage.ts';
import { pageData } from '../frame/page-data.ts';
import { bindGestures, deferred } from '../input/bind-gestures.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Placer } from '../tools/placer.ts';
import { drawInto } from '../ui/drawing.ts';
import { useRoving } from '../ui/roving.ts';
import { bindDragAfterScroll } from './drag-after-scroll.ts';
import type { PaletteGroup } from './palette-groups.ts';
import { pictureSizes, sectionHeight } from './palette-layout.ts';
import { matches } from './search.ts';

interface PaletteDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  placer: Placer;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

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

/** Calls `use` with an entry's tiles. The call is synchronous if the entry is already loaded. */
function withEntry<T>(
  placer: Placer,
  button: HTMLElement,
  use: (scene: Scene) => T,
): T | Promise<T | undefined> {
  const key = button.dataset.entry ?? '';
  const item = ready.get(key);
  return item
    ? use(placer.preview(item.tiles))
    : load(key).then((late) => late && use(placer.preview(late.tiles)));
}

function draw(
  placer: Placer,
  button: HTMLElement,
  canvas = button.firstElementChild as HTMLCanvasElement,
): unknown {
  const [width = 1, height = 1] = [canvas.style.width, canvas.style.height].map(Number.parseFloat);
  return withEntry(placer, button, (scene) =>
    drawInto(
      canvas,
      width,
      height,
      previewBox(scene),
      scene.shown().flatMap((node) => node.shapes),
    ),
  );
}

/** Returns a function that keeps the entry's picture under the pointer until the pointer reaches the canvas. */
function ghostOf(stage: Stage, placer: Placer, button: HTMLElement): (pointer: Pointer | undefined) => void {
  const ghost = button.firstElementChild?.cloneNode() as HTMLCanvasElement;
  ghost.className = 'ghost';
  draw(placer, button, ghost);
  return (pointer) => {
    if (!pointer) return ghost.remove();
    const { left, top } = stage.element.getBoundingClientRect();
    Object.assign(ghost.style, { left: `${left + pointer.screen.x}px`, top: `${top + pointer.screen.y}px` });
    if (!ghost.isConnected) document.body.append(ghost);
  };
}

const entryAt = ({ target }: Event): HTMLElement | null => (target as Element).closest('[data-entry]');

function bindEntries(deps: PaletteDeps, list: HTMLElement): () => void {
  const { edits, placer, stage, tasks } = deps;
  const slider = bindGestures(deps, list, (_, event): Gesture | undefined => {
    const button = entryAt(event);
    if (!button) return undefined;
    edits.interrupt();
    const gesture = withEntry(placer, button, (scene) =>
      placer.gesture(scene, ghostOf(stage, placer, button)),
    );
    return gesture instanceof Promise ? deferred(tasks, gesture) : gesture;
  });
  bindDragAfterScroll(list, stage.element);
  // A click without a pointer comes from Enter, Space or a screen reader.
  list.addEventListener('click', (event) => {
    const button = entryAt(event);
    if (button && !event.detail)
      tasks.track(
        Promise.resolve(withEntry(placer, button, (scene) => placer.place(scene))).then(() =>
          stage.mirror.focus(),
        ),
      );
  });
  list.addEventListener('contextmenu', (event) => event.preventDefault());
  return () => {
    slider.cancel();
    slider.unbind();
  };
}

function entriesOf(
  locale: Locale,
  { section, subsection, caption, indices }: PaletteGroup,
  query: string,
): JSX.Element[] {
  const { t } = locale;
  const entries = pageData.palette[subsection] ?? [];
  const sizes = pictureSizes(entries);
  const place = `${t(`section.${section}`)} ${t(`subsection.${subsection}`)} ${caption}`;
  return entries.flatMap(([name, , , description], index) => {
    if (!indices.includes(index)) return [];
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

/**
 * Returns the scroll position that puts a section at the start of the list. In a right-to-left layout, `left`
 * is negative.
 */
export function scrollToStart({ offsetTop, offsetLeft, offsetWidth, parentElement }: HTMLElement): {
  top: number;
  left: number;
} {
  const fromRight = offsetLeft + offsetWidth - (parentElement?.offsetWidth ?? 0);
  return { top: offsetTop, left: document.dir === 'rtl' ? Math.min(0, fromRight) : offsetLeft };
}

interface PaletteProps {
  deps: PaletteDeps;
  groups: PaletteGroup[];
  query: string;
  /** Receives the id of the group that has been scrolled to. */
  reached(id: string | undefined): void;
}

/**
 * Lists every entry from the start. An entry's family is loaded, and its picture drawn, when it comes into
 * view.
 */
export function Palette({ deps, groups, query: typed, reached }: PaletteProps): JSX.Element {
  const { locale, model, tasks, placer, notices } = deps;
  const { t } = locale;
  const query = typed.trim();
  const env = model.env.value;
  const list = useRoving<HTMLDivElement>();
  const [fontsLoaded, setFontsLoaded] = useState(0);
  const found = useRef(0);
  const searched = useRef(false);

  const content = useMemo(() => {
    found.current = 0;
    return groups.flatMap((group) => {
      const { id, section, subsection, caption, indices } = group;
      const entries = entriesOf(locale, group, query);
      found.current += entries.length;
      if (!entries.length) return [];
      const all = pageData.palette[subsection] ?? [];
      const height = sectionHeight(all.filter((_, index) => indices.includes(index)));
      return (
        <section
          key={id}
          data-group={id}
          data-in={section}
          data-section={subsection === section ? undefined : subsection}
          style={{ containIntrinsicBlockSize: `auto ${height}px` }}
        >
          <h2>{caption}</h2>
          <div class="entries">{entries}</div>
        </section>
      );
    });
  }, [query, groups]);

  useLayoutEffect(() => bindEntries(deps, list.current as HTMLElement), []);
  useLayoutEffect(() => onNewFonts(() => setFontsLoaded((count) => count + 1)), []);
  useLayoutEffect(() => {
    const root = list.current as HTMLElement;
    const observer = new IntersectionObserver(
      (changes) => {
        const due = changes
          .filter((change) => change.isIntersecting)
          .map((change) => change.target as HTMLElement);
        for (const button of due) observer.unobserve(button);
        tasks.track(Promise.all(due.map((button) => draw(placer, button))));
      },
      { root },
    );
    for (const button of root.querySelectorAll('[data-entry]')) observer.observe(button);
    return () => observer.disconnect();
  }, [content, env, fontsLoaded]);
  useEffect(() => {
    if (query || searched.current) list.current?.scrollTo(0, 0);
    searched.current = !!query;
    if (query) notices.announce(t('sidebar.found', { count: found.current }));
  }, [query]);

  function reportPosition(): void {
    const root = list.current as HTMLElement;
    // In a strip, a section counts once it fills two thirds of it, unless the strip is at its very start.
    const scrolled = Math.abs(root.scrollLeft);
    const lead = Math.max(40, Math.min(scrolled, root.clientWidth / 3));
    const passed = [...root.querySelectorAll('section')].filter((section) => {
      const { top, left } = scrollToStart(section);
      return top <= root.scrollTop + 40 && Math.abs(left) <= scrolled + lead;
    });
    reached(passed.at(-1)?.dataset.group);
  }
  // A document with other sections starts at the first of them.
  const isFirstList = useRef(true);
  useLayoutEffect(() => {
    if (!isFirstList.current) {
      list.current?.scrollTo(0, 0);
      reached(undefined);
    }
    isFirstList.current = false;
  }, [groups]);

  return (
    <div class="palette" ref={list} onScroll={reportPosition}>
      {content.length ? content : <p>{t('sidebar.nothing')}</p>}
    </div>
  );
}
