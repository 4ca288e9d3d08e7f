import { useLayoutEffect } from 'preact/hooks';
import { MAX_ANSWER_LENGTH, markAnswer } from '../../core/math/answers/mark.ts';
import type { Blank } from '../../core/tiles/activities/question-blank.ts';
import type { EditorProps } from './editor.ts';

interface Answering {
  blank: Blank;
  /**
   * Stores the answer. A changed answer counts as one more attempt, however often this is called, unless it
   * has the right value and only needs finishing.
   */
  enter(answer: string): void;
}

/**
 * Holds the behaviour that both editors of a question blank share. The mark is read out when the editor
 * closes.
 */
export function useAnswering({ deps, node, change }: EditorProps): Answering {
  const { model, notices, locale } = deps;
  const blank = node as unknown as Blank;
  const { id, tile, data } = blank;
  useLayoutEffect(() => {
    model.select([]);
    return () => {
      for (const { description } of model.scene.tiles([id])) notices.announce(description);
    };
  }, []);
  return {
    blank,
    enter(typed) {
      const answer = typed.slice(0, MAX_ANSWER_LENGTH + 1);
      if (answer === tile.submitted) {
        change({ submitted: data.submitted, attempts: data.attempts });
        return;
      }
      const isAttempt = answer && !markAnswer(tile, answer, locale).advice;
      change({ submitted: answer || undefined, attempts: isAttempt ? tile.attempts + 1 : data.attempts });
    },
  };
}
