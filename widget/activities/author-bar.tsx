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
import type { MessageKey } from '../../core/locales/locale.ts';
import { storedScore } from '../../core/marking/results.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Pad } from '../pad.ts';
import { bindGestures, deferred } from '../tools/gestures.ts';
import { placeGesture, placeTiles, previewOf } from '../tools/place.ts';
import type { Gesture } from '../tools/tool.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Popover } from '../ui/popover.tsx';
import { Offered } from './offered.tsx';
import { startPreview } from './preview.ts';
import './author-bar.css';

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

/** They are dragged out, tapped or pressed, as the sidebar's entries are. */
function Entries({ pad }: { pad: Pad }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const loading = (name: string): Promise<void> | undefined => prepare([{ name }]);
  const sceneOf = (name: string): Scene => previewOf(pad, [{ name }]);
  useLayoutEffect(() => {
    pad.track(Promise.all(ENTRIES.map(([name]) => loading(name))));
    const slider = bindGestures(pad, holder.current as HTMLElement, (_, { target }) => {
      const name = (target as Element).closest<HTMLElement>('[data-palette]')?.dataset.palette;
      if (!name) return undefined;
      pad.interrupt();
      const gesture = (): Gesture => placeGesture(pad, sceneOf(name), () => {});
      const late = loading(name)?.then(gesture);
      return late ? deferred(pad, late) : gesture();
    });
    return () => slider.unbind();
  }, []);
  async function place(name: string): Promise<void> {
    await loading(name);
    await placeTiles(pad, sceneOf(name));
    pad.stage.mirror.focus();
  }
  return (
    <div ref={holder} class="author-entries">
      {ENTRIES.map(([name, label, icon]) => (
        <IconButton
          key={name}
          icon={icon}
          label={pad.locale.t(label)}
          data-palette={name}
          onClick={({ detail }) => detail || pad.track(place(name))}
        />
      ))}
    </div>
  );
}

function Score({ pad }: { pad: Pad }): JSX.Element {
  const { t } = pad.locale;
  pad.model.revision.value;
  const { score, maxScore } = storedScore(pad.scene.doc.entries());
  return (
    <p>
      <span>{t('author.previewing')}</span>
      {maxScore > 0 && <b data-score>{t('author.score', { score, max: maxScore })}</b>}
    </p>
  );
}

/** The strip above an author's pad. */
export default function AuthorBar({ pad }: { pad: Pad }): JSX.Element {
  const { t } = pad.locale;
  const end = pad.endPreview.value;
  useLayoutEffect(() => {
    document.body.toggleAttribute('data-authoring', true);
    return () => document.body.removeAttribute('data-authoring');
  }, []);
  return (
    <section class="author-bar" aria-label={t('author.label')}>
      {end ? (
        <Score pad={pad} />
      ) : (
        <>
          <Entries pad={pad} />
          <Popover
            icon={ListChecks}
            label={t('author.offered')}
            data-author="offered"
            kind="offered"
            panel={() => <Offered pad={pad} />}
          />
          <IconButton
            icon={RotateCcw}
            label={t('author.clear')}
            data-author="clear"
            onClick={() => pad.perform(clearAnswers)}
          />
        </>
      )}
      <IconButton
        key="preview"
        icon={end ? Pencil : Eye}
        label={t(end ? 'author.back' : 'author.preview')}
        data-author="preview"
        onClick={end ?? (() => startPreview(pad))}
      />
    </section>
  );
}
