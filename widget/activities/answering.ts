import { useLayoutEffect } from 'preact/hooks';
import { MAX_ANSWER_LENGTH } from '../../core/tiles/activities/answer.ts';
import type { Blank } from '../../core/tiles/activities/question-blank.ts';
import type { EditorProps } from '../editors/index.ts';

interface Answering {
  blank: Blank;
  /** However often it is called, a changed answer is one more attempt. */
  enter(answer: string): void;
}

/** What both editors of a blank do. The mark is read out when the editor closes. */
export function useAnswering({ pad, node, change }: EditorProps): Answering {
  const blank = node as unknown as Blank;
  const { id, tile, data } = blank;
  useLayoutEffect(() => {
    pad.model.select([]);
    return () => {
      for (const { description } of pad.scene.tiles([id])) pad.announce(description);
    };
  }, []);
  return {
    blank,
    enter(typed) {
      const answer = typed.slice(0, MAX_ANSWER_LENGTH + 1);
      if (answer === tile.submitted) change({ submitted: data.submitted, attempts: data.attempts });
      else change({ submitted: answer || undefined, attempts: answer ? tile.attempts + 1 : data.attempts });
    },
  };
}
