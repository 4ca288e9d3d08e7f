// Embeds a pad in a step. The lesson's frame is the pad's host, and uses the same SDK as any other page.
import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../core/base/error.ts';
import type { Fields } from '../../core/base/json.ts';
import { isFields, sameJson } from '../../core/base/json.ts';
import type { Description, Score } from '../../core/document/types.ts';
import { allowedUrl } from '../../core/lesson/allowed.ts';
import type { Part } from '../../core/lesson/tree.ts';
import type { Values } from '../../core/lesson/variables.ts';
import { Placeholder, type Props } from './nodes.tsx';
import { drivePad, followPad, slidersOf } from './pad-link.ts';
import type { Reader } from './reader.ts';

/**
 * The parts of the SDK's pad that a lesson uses. They are repeated because runtimes never import each other.
 */
interface SdkPad {
  ready: Promise<void>;
  on(events: string, listener: () => void): void;
  serialize(): Fields;
  unSerialize(data: unknown): void;
  update(id: string, fields: Fields): void;
  describe(): Promise<Description>;
  getScore(): Score;
  destroy(): void;
}

interface Sdk {
  configure(options: Fields): void;
  create(host: Element, options: Fields): SdkPad;
  translate(data: Fields, translate: (value: string, type: string) => string): string;
}

async function createPad(
  host: Element,
  node: Part<'pad'>,
  reader: Reader,
): Promise<{ pad: SdkPad; start: Fields }> {
  const { theme, apiKey, localeCode } = reader;
  const [{ data, options }, { Polypad }] = await Promise.all([
    reader.task(node.url),
    import(new URL(`../sdk/${localeCode}.mjs`, import.meta.url).href) as Promise<{ Polypad: Sdk }>,
  ]);
  Polypad.configure({ serviceUrl: '../..', apiKey });
  Polypad.translate(data, (value, type) => (type === 'url' && allowedUrl(value, 'src', node.url)) || value);
  const pad = Polypad.create(host, {
    theme,
    title: node.title ?? data.title,
    resetState: data,
    sidebarTiles: node.sidebar ?? !!options.sidebar,
    sidebarSettings: false,
    // The text's sliders update the pad, and that is no step for the learner to undo.
    undoHostChanges: false,
    toolbar: node.toolbar ?? !!options.toolbar,
  });
  // A pad is thenable, so it must be wrapped to be returned from an async function.
  return { pad, start: data };
}

function valuesOf({ tiles, exports }: Description): Values {
  return new Map([
    ...Object.values(tiles).flatMap(({ variable, value }): [string, unknown][] =>
      variable && value ? [[variable, value.number ?? value.text]] : [],
    ),
    ...Object.entries(exports).map(([name, { value }]): [string, unknown] => [name, value]),
  ]);
}

export function PadPart({ node, model }: Props<'pad'>): JSX.Element {
  const { reader } = model;
  const host = useRef<HTMLDivElement>(null);
  const [made, setMade] = useState<{ pad: SdkPad; start: Fields }>();
  const [hasFailed, setFailed] = useState(false);
  const saved = model.get('pads', node.key);
  /** The saved document that the pad last loaded or reported. */
  const shown = useRef<unknown>(undefined);
  const latest = useRef({ node, model });
  latest.current = { node, model };

  function report(pad: SdkPad): void {
    const { node, model } = latest.current;
    const { score, maxScore } = pad.getScore();
    if (maxScore && score === maxScore && node.goal && !model.isDone(node.goal))
      model.act(undefined, node.goal, reader.locale.t('lesson.pad.solved'));
    pad.describe().then(
      (description) => {
        const { fromPads } = latest.current.model;
        fromPads.value = new Map(fromPads.value).set(node.key, valuesOf(description));
      },
      // The pad shows its own failure.
      () => {},
    );
  }

  useEffect(() => {
    const making = createPad(host.current as Element, node, reader);
    making.then(
      (result) => {
        const { pad } = result;
        pad.on('change', () => {
          const { model } = latest.current;
          const document = pad.serialize();
          shown.current = document;
          followPad(document, slidersOf(model), model);
          model.act({ kind: 'pads', key: node.key, value: document });
          report(pad);
        });
        // Marks and exports can arrive after the document, without a change by the learner.
        pad.on('score export', () => pad.ready.then(() => report(pad)));
        setMade(result);
      },
      () => {
        setFailed(true);
        reader.waive(model.step.id, node, true);
      },
    );
    return () =>
      making.then(
        ({ pad }) => pad.destroy(),
        () => {},
      );
  }, []);

  useEffect(() => {
    if (!made || sameJson(saved, shown.current)) return;
    shown.current = saved;
    try {
      made.pad.unSerialize(isFields(saved) ? saved : made.start);
    } catch (error) {
      reader.warn(node.line, 'pad', { text: node.key, reason: messageOf(error) });
    }
  }, [made, saved]);

  // Where saved work has a value only in the pad, the text's slider takes that value.
  useEffect(() => {
    const unmoved = slidersOf(model).filter(({ name }) => model.get('sliders', name) === undefined);
    if (isFields(saved)) followPad(saved, unmoved, model);
  }, [model]);

  const sliderValues = slidersOf(model).map(({ name }) => model.values.value.get(name));
  useEffect(() => {
    if (made && drivePad(made.pad, model)) report(made.pad);
  }, [made, model, saved, sliderValues.join()]);

  useEffect(() => {
    made?.pad.ready.then(
      () => report(made.pad),
      () => {},
    );
  }, [made, model]);

  if (hasFailed) return <Placeholder model={model} />;
  return (
    <div class="l-pad" data-solved={model.isDone(node.goal) || undefined}>
      <div ref={host} style={{ height: `${node.height}px` }} />
      {model.isDone(node.goal) && (
        <span class="l-solved">
          <Check class="l-mark" strokeWidth={3} /> {reader.locale.t('lesson.pad.solved')}
        </span>
      )}
    </div>
  );
}
