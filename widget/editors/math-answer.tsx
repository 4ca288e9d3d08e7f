import type { JSX } from 'preact';
import { point } from '../../core/geometry/point.ts';
import { unlessError } from '../../core/math/errors/error.ts';
import { readAscii } from '../../core/math/notation/read-ascii.ts';
import { ANSWER_FONT_SIZE_PX } from '../../core/tiles/activities/blank-answer.ts';
import { MathPanel } from '../math/panel.tsx';
import { useAnswering } from './answering.ts';
import type { EditorProps } from './editor.ts';

export default function MathAnswer(props: EditorProps): JSX.Element {
  const { deps, close } = props;
  const { blank, enter } = useAnswering(props);
  const { tile, bounds } = blank;
  return (
    <MathPanel
      deps={deps}
      label={tile.altText?.trim() || deps.locale.t('blank.answer')}
      initial={unlessError(() => readAscii(tile.submitted)) ?? tile.submitted}
      at={point(bounds.minX + 5, bounds.minY + 5)}
      size={ANSWER_FONT_SIZE_PX}
      color={deps.model.scene.env.theme.ink}
      change={enter}
      close={close}
    />
  );
}
