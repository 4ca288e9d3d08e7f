import { allowedUrl } from '../allowed.ts';
import type { ComponentReader } from '../step-context.ts';
import { flagIn, numberIn } from './attributes.ts';

const MIN_HEIGHT_PX = 150;
const DEFAULT_HEIGHT_PX = 400;
const MAX_HEIGHT_PX = 1200;

export const readPad: ComponentReader = (element, step) => {
  const { attributes, line, tag } = element;
  if (step.isInert) return [step.placeholder(line, 'component', { name: tag })];
  const src = attributes.get('src')?.trim();
  const url = src && allowedUrl(src, 'src', step.baseUrl);
  if (!url) return [step.placeholder(line, src ? 'address' : 'padSource', { text: src ?? '' })];
  const goal = attributes.get('goal')?.trim() || undefined;
  const copy = step.count(`pad ${src}`);
  const height = numberIn(element, 'height') ?? DEFAULT_HEIGHT_PX;
  return [
    step.input({
      type: 'pad',
      url,
      line,
      key: copy ? `${src}#${copy}` : src,
      goal: goal && step.goal(goal),
      title: attributes.get('title'),
      height: Math.min(MAX_HEIGHT_PX, Math.max(MIN_HEIGHT_PX, height)),
      sidebar: flagIn(element, 'sidebar'),
      toolbar: flagIn(element, 'toolbar'),
    }),
  ];
};
