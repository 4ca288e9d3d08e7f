import type { ComponentChild } from 'preact';
import { round } from '../../../../core/geometry/point.ts';
import { SLOT } from '../../../../core/lesson/builder.ts';
import { resultOf } from '../../../../core/lesson/variables.ts';
import { drawNodes, type Props } from '../../nodes.tsx';

export function Bound({ node: { condition, templates, child }, model }: Props<'bound'>): ComponentChild {
  const result = (source: string): unknown =>
    resultOf(source, model.values.value, model.reader.locale, model.geometry?.GEOMETRY);

  /** Only numbers are filled in, so what has passed the allow-list cannot become an address. */
  function filled(template: string): string {
    let isWhole = true;
    const text = template.replace(new RegExp(SLOT, 'g'), (_, source) => {
      const value = result(source);
      isWhole &&= typeof value === 'number';
      return String(round(Number(value), 4));
    });
    return isWhole ? text.replace(/(^|[\s(:,])--(?=\d)/g, '$1') : '';
  }

  if (condition !== undefined && !result(condition)) return null;
  if (typeof child === 'string' || child.type !== 'element') return drawNodes([child], model);
  const live = Object.entries(templates).map(([name, text]) => [name, text.split(';').map(filled).join(';')]);
  const attributes = { ...child.attributes, ...Object.fromEntries(live.filter(([, text]) => text)) };
  return drawNodes([{ ...child, attributes }], model);
}
