import {
  Eye,
  ListChecks,
  type LucideIcon,
  MousePointerClick,
  Pencil,
  RotateCcw,
  Scan,
  SquareDashed,
  TextCursorInput,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Edit } from '../../core/engine/edit.ts';
import type { Scene } from '../../core/engine/scene.ts';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { storedScore } from '../../core/marking/results.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import { bindGestures, deferred } from '../input/bind-gestures.ts';
import type { Gesture } from '../input/gesture.ts';
import type { Player } from '../live/player.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Placer } from '../tools/placer.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Popover } from '../ui/popover.tsx';
import { Offered } from './offered.tsx';
import { startPreview } from './preview.ts';
import './author-bar.css';

interface AuthorBarDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  placer: Placer;
  player: Player;
  link: Link;
  tasks: Tasks;
  locale: Locale;
}

const ENTRIES: [name: string, label: MessageKey, icon: LucideIcon][] = [
  ['categorizer', 'author.add-zone', SquareDashed],
  ['question-blank', 'author.add-blank', TextCursorInput],
  ['action-card', 'author.add-button', MousePointerClick],
  ['initial-viewport', 'author.add-viewport', Scan],
];

function clearAnswers(edit: Edit): void {
  for (const { id, def } of edit.scene.nodes.values()) {
    const fields = def.activity?.answerFields;
    if (fields) edit.update(id, Object.fromEntries(fields.map((field) => [field, undefined])));
  }
}

/**
 * Shows the buttons that add activity tiles. Like the sidebar's entries, they can be dragged, tapped or
 * pressed.
 */
function Entries({ deps }: { deps: AuthorBarDeps }): JSX.Element {
  const { placer, tasks, edits, stage, locale } = deps;
  const holder = useRef<HTMLDivElement>(null);
  const loading = (name: string): Promise<void> | undefined => prepare([{ name }]);
  const sceneOf = (name: string): Scene => placer.preview([{ name }]);
  useLayoutEffect(() => {
    tasks.track(Promise.all(ENTRIES.map(([name]) => loading(name))));
    const slider = bindGestures(deps, holder.current as HTMLElement, (_, { target }) => {
      const name = (target as Element).closest<HTMLElement>('[data-palette]')?.dataset.palette;
      if (!name) return undefined;
      edits.interrupt();
      const gesture = (): Gesture => placer.gesture(sceneOf(name), () => {});
      const late = loading(name)?.then(gesture);
      return late ? deferred(tasks, late) : gesture();
    });
    return () => slider.unbind();
  }, []);
  async function place(name: string): Promise<void> {
    await loading(name);
    await placer.place(sceneOf(name));
    stage.mirror.focus();
  }
  return (
    <div ref={holder} class="author-entries">
      {ENTRIES.map(([name, label, icon]) => (
        <IconButton
          key={name}
          icon={icon}
          label={locale.t(label)}
          data-palette={name}
          onClick={({ detail }) => {
            if (!detail) tasks.track(place(name));
          }}
        />
      ))}
    </div>
  );
}

function Score({ model, locale }: { model: Model; locale: Locale }): JSX.Element {
  const { t } = locale;
  // Reading this signal renders the component again when the document changes.
  model.revision.value;
  const { score, maxScore } = storedScore(model.scene.doc.entries());
  return (
    <p>
      <span>{t('author.previewing')}</span>
      {maxScore > 0 && <b data-score>{t('author.score', { score, max: maxScore })}</b>}
    </p>
  );
}

/** Shows the bar above an author's pad. */
export default function AuthorBar({ deps }: { deps: AuthorBarDeps }): JSX.Element {
  const { locale, ui, model, edits } = deps;
  const { t } = locale;
  const end = ui.endPreview.value;
  useLayoutEffect(() => {
    document.body.toggleAttribute('data-authoring', true);
    return () => document.body.removeAttribute('data-authoring');
  }, []);
  return (
    <section class="author-bar" aria-label={t('author.label')}>
      {end ? (
        <Score model={model} locale={locale} />
      ) : (
        <>
          <Entries deps={deps} />
          <Popover
            icon={ListChecks}
            label={t('author.offered')}
            data-author="offered"
            kind="offered"
            panel={() => <Offered deps={deps} />}
          />
          <IconButton
            icon={RotateCcw}
            label={t('author.clear')}
            data-author="clear"
            onClick={() => edits.apply(clearAnswers)}
          />
        </>
      )}
      <IconButton
        key="preview"
        icon={end ? Pencil : Eye}
        label={t(end ? 'author.back' : 'author.preview')}
        data-author="preview"
        onClick={end ?? (() => startPreview(deps))}
      />
    </section>
  );
}
