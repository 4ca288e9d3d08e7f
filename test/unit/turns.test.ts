import { expect, onTestFinished, test, vi } from 'vitest';
import { Pacer } from '../../core/base/pacer.ts';
import { spend } from '../../core/base/work.ts';
import { Lane } from '../../worker/turns/lane.ts';

const ask = (lane, client, signal = new AbortController().signal) =>
  lane.enter({ client, weight: 1, bytes: 1, signal });

test('a lane serves its clients in rotation, and turns away the one that fills it', async () => {
  const lane = new Lane(1, 5);
  const first = await ask(lane, 'flood');
  const served = [];
  const clients = [...Array(5).fill('flood'), 'pupil', 'teacher'];
  const all = clients.map((client) =>
    ask(lane, client).then(
      (turn) => {
        served.push(client);
        turn.leave();
      },
      ({ status }) => served.push(`${client} ${status}`),
    ),
  );
  first.leave();
  await Promise.all(all);
  expect(served).toEqual(['flood 503', 'flood 503', 'flood', 'pupil', 'teacher', 'flood', 'flood']);
});

test('a turn whose holder has vanished ends by itself, and one that is renewed does not', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const lane = new Lane(1, 5);
  const turn = await ask(lane, 'a');
  const admitted = vi.fn();
  ask(lane, 'b').then(admitted);
  await vi.advanceTimersByTimeAsync(10_000);
  turn.renew();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(admitted).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(admitted).toHaveBeenCalled();
});

test('jobs that interleave are each charged their own work, and one past its limit is ended', async () => {
  function* steps(count) {
    for (let step = 0; step < count; step++) yield spend(10_000);
  }
  const [small, large] = [0, 1].map(() => new Pacer(100_000, async () => {}));
  const outcomes = await Promise.allSettled([small.run(steps(9)), large.run(steps(1000))]);
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([undefined, 'limit-exceeded']);
  expect([small.spent, large.spent]).toEqual([90_000, 120_000]);
});
