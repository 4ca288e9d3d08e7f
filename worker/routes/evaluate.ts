import * as v from 'valibot';
import { describe } from '../../core/marking/describe.ts';
import { documentToMark } from '../../core/marking/task-and-work.ts';
import { sceneFor } from '../../core/render/open.ts';
import { consume, documentInBody } from '../input.ts';
import { operation } from '../operation.ts';
import { description, locale } from '../schemas.ts';
import { inTurn, LARGE_DOCUMENT_BYTES } from '../turns.ts';

export const evaluate = operation({
  method: 'post',
  path: '/api/v1/evaluate',
  summary: 'Describes and marks a document, worked out afresh',
  guard: 'key',
  query: v.object({ locale }),
  takesDocument: 'A document in either format, or `{task, work}` to mark one document by another',
  answers: { 200: ['Its tiles, exports, score and warnings', description] },
  problems: [400, 413, 422],
  async handle(c, { query }) {
    const bytes = await documentInBody(c.req.raw);
    return inTurn(bytes.length > LARGE_DOCUMENT_BYTES, async () => {
      const reading = await documentToMark(consume(bytes), query.locale);
      return c.json(describe(await sceneFor(reading, query.locale), reading.warnings));
    });
  },
});
