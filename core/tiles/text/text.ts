import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { contrast, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Env } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { layOut, type PlacedRun } from '../../text/layout.ts';
import { fontSizeOf } from '../../text/measure.ts';
import { parseRichText, plainText } from '../../text/rich-text.ts';
import { editAction, fontSizeAction } from '../../tile-kit/field-actions.ts';
import { fillTemplate, prepareTemplate, templateNeeds } from '../../tile-kit/template.ts';

const MIN_WIDTH_PX = 25;
const MAX_WIDTH_PX = 10_000;

function drawRun({ text, x, y, width, font, style }: PlacedRun, ink: string, { theme }: Env): Shape[] {
  const linkColor = contrast(theme.blue, theme.paper) < 4.5 ? mix(theme.blue, theme.ink, 0.3) : theme.blue;
  const fill = style.color ? theme.textColor(style.color) : style.link ? linkColor : ink;
  const rule = (offset: number): Shape =>
    path(rectPath(x, y + font.size * offset, width, font.size * 0.06), { fill });
  return [
    { type: 'text', text, x, y, fill, ...font },
    ...(style.underline || style.link ? [rule(0.1)] : []),
    ...(style.strike ? [rule(-0.3)] : []),
  ];
}

export const text = defineTile({
  name: 'text',
  label: 'tile.text',
  translatable: { field: 'html', type: 'html' },
  fields: { html: string(''), fontSize: number(0, -8, 400), width: number(undefined, 1, MAX_WIDTH_PX) },
  derive({ html, fontSize, width }, ctx, warn) {
    const blocks = parseRichText(html, (message) => warn('html', message));
    for (const run of blocks.flatMap(({ runs }) => runs)) run.text = fillTemplate(run.text, ctx);
    const boxWidth = (widest: number): number => width ?? Math.max(MIN_WIDTH_PX, Math.ceil(widest));
    const layout = layOut(blocks, fontSizeOf(fontSize), width ?? MAX_WIDTH_PX, boxWidth);
    return {
      ...layout,
      width: boxWidth(layout.width),
      plain: plainText(blocks),
    };
  },
  outline: (_, { state }) => rectangle(0, 0, state.width, state.height),
  draw: ({ color }, ctx) => ctx.state.runs.flatMap((run) => drawRun(run, ctx.theme.textColor(color), ctx)),
  describe: (_, { state, locale }) => state.plain || locale.t('tile.text.empty'),
  handles(_, { state, locale }) {
    const resized = (to: number): Fields => ({ width: Math.round(clamp(to, MIN_WIDTH_PX, MAX_WIDTH_PX)) });
    const links = state.runs.flatMap(({ text, x, y, width, font, style: { link } }, i): Handle[] =>
      link
        ? [
            {
              id: `link-${i}`,
              label: locale.t('handle.link', { text }),
              at: point(x, y),
              area: rectangle(x, y - font.size, width, font.size * 1.3),
              press(edit) {
                edit.effects.push({ type: 'open-link', url: link });
              },
            },
          ]
        : [],
    );
    const width: Handle = {
      id: 'width',
      label: locale.t('handle.width', { width: state.width }),
      at: point(state.width, state.height / 2),
      drag: (to) => resized(to.x),
      step: (by) => resized(state.width + by * CELL),
    };
    return [width, ...links];
  },
  actions: [editAction(), fontSizeAction()],
  appearance: {
    // Italics lean out, and a single letter may be wider than a very narrow box.
    margin: ({ fontSize }) => fontSizeOf(fontSize),
  },
  dependencies: { needs: ({ html }) => templateNeeds(html.replace(/&\w+;/g, ' ')) },
  assets: { prepare: ({ html }) => prepareTemplate(html) },
  editing: { editor: 'rich-text' },
});
