import * as v from 'valibot';
import { describeInSteps } from '../../core/marking/describe.ts';
import { documentToMark } from '../../core/marking/task-and-work.ts';
import { sceneFor } from '../../core/render/open.ts';
import { checkRate } from '../limits/rate.ts';
import { operation } from '../operation.ts';
import { description, locale } from '../schemas.ts';
import { Job } from '../turns/job.ts';
import { documentInBody } from '../turns/receive.ts';

export const evaluate = operation({
  method: 'post',
  path: '/api/v1/evaluate',
  summary: 'Describes and marks a document, worked out afresh',
  guard: 'key',
  query: v.object({ locale }),
  takesDocument: 'A document in either format, or `{task, work}` to mark one document by another',
  answers: { 200: ['Its tiles, exports, score and warnings', description] },
  problems: [400, 408, 413, 422, 503],
  async handle(c, { query }) {
    await checkRate(c, 'request');
    await checkRate(c, 'work');
    return Job.run(c, async (job) =>
      job.inTurn(await documentInBody(job, c.req.raw), false, async ({ read, pacer }) => {
        const reading = await documentToMark(read(), query.locale, pacer);
        const scene = await sceneFor(reading, query.locale, pacer);
        return c.json(await pacer.run(describeInSteps(scene, reading.warnings)));
      }),
    );
  },
});
