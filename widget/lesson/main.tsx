// This is the entry point of a lesson's frame.
import { render } from 'preact';
import { type Catalogue, createLocale } from '../../core/locales/locale.ts';
import { batched } from '../../core/protocol/batch.ts';
import { type FromLesson, messagesToLesson } from '../../core/protocol/lesson.ts';
import { handshake } from '../frame/handshake.ts';
import { Chapter } from './chapter.tsx';
import { Reader } from './reader.ts';

const { code, catalogue }: { code: string; catalogue: Catalogue } = JSON.parse(
  document.getElementById('data')?.textContent ?? '{}',
);
const { body, documentElement } = document;
const locale = createLocale(documentElement.lang, catalogue);

handshake().then(({ port, origin }) => {
  // The lesson's pads have their API key checked against this origin.
  body.dataset.lessonHost = origin;
  const send = batched<FromLesson>((batch) => port.postMessage(batch));
  const reader = new Reader(send, locale, code);
  const darkness = matchMedia('(prefers-color-scheme: dark)');

  function applyTheme(): void {
    const isDark = reader.theme === 'dark' || (reader.theme === 'auto' && darkness.matches);
    documentElement.dataset.theme = isDark ? 'dark' : 'light';
  }

  darkness.onchange = applyTheme;
  new ResizeObserver(() => {
    // A hidden frame has no width, so the height of its text is meaningless.
    if (innerWidth) send({ type: 'height', height: Math.ceil(body.getBoundingClientRect().height) });
  }).observe(body);

  reader.onOpen = (epoch) => {
    applyTheme();
    render(<Chapter reader={reader} lesson={reader.lesson} epoch={epoch} />, body);
  };
  port.onmessage = ({ data }) => {
    for (const message of messagesToLesson(data)) reader.receive(message);
  };
});
