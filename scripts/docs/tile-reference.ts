import type { Field, FieldSet } from '../../core/document/fields.ts';
import type { Action } from '../../core/engine/action.ts';
import { COMMON_FIELDS } from '../../core/engine/common-fields.ts';
import type { Definition } from '../../core/engine/define.ts';
import { localeFor } from '../../core/locales/catalogues.ts';
import { COMMON_ACTIONS } from '../../core/tile-kit/common-actions.ts';
import { FAMILY_OF } from '../../core/tiles/generated/families.ts';
import { meaningOf } from './field-meanings.ts';

/** The folder of the pictures, within docs/. */
export const PICTURES = 'tiles';

/** The limit of a number that sets none of its own. */
const UNLIMITED = 1e15;

const { t, number } = localeFor('en');

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function rangeOf({ min = -UNLIMITED, max = UNLIMITED }: Field<unknown>): string {
  if (max >= UNLIMITED) return min <= -UNLIMITED ? '' : `from ${number(min)}`;
  return min <= -UNLIMITED ? `up to ${number(max)}` : `${number(min)} to ${number(max)}`;
}

function fieldTable(fields: FieldSet, tile?: string): string {
  const rows = Object.entries(fields).map(([name, field]) => {
    const fallback = field.fallback === undefined ? '' : code(JSON.stringify(field.fallback));
    const meaning = meaningOf(name, tile);
    if (!meaning) throw new Error(`scripts/docs/field-meanings.ts has no meaning for ${tile}.${name}.`);
    return `| ${code(name)} | ${code(field.type)} | ${meaning} | ${fallback} | ${rangeOf(field)} |`;
  });
  return rows.length
    ? ['| Field | Type | Meaning | Default | Range |', '|---|---|---|---|---|', ...rows].join('\n')
    : '';
}

function actionList(actions: readonly Pick<Action, 'id' | 'label' | 'params'>[]): string {
  const items = actions.map(({ id, label, params }) => `${code(id)} (${t(label, params)})`);
  return items.length ? `Actions: ${[...new Set(items)].join(', ')}.` : '';
}

function tileSection(
  { name, label, fields, actions = [], palette = [] }: Definition,
  pictured: boolean,
): string[] {
  const sections = [...new Set(palette.map(({ section }) => code(section)))];
  return [
    `### ${name}`,
    `${capitalised(t(label))}.${sections.length ? ` In the sidebar under ${sections.join(', ')}.` : ''}`,
    pictured ? `![${t(label)}](${PICTURES}/${name}.svg)` : '',
    fieldTable(fields, name),
    actionList(actions),
  ];
}

/** The text of docs/tiles.md. */
export function tileReference(definitions: readonly Definition[], pictured: ReadonlySet<string>): string {
  const families = [...new Set(definitions.map(({ name }) => FAMILY_OF[name] ?? ''))].map((family) => ({
    title: capitalised(family),
    members: definitions.filter(({ name }) => FAMILY_OF[name] === family),
  }));
  const index = families.map(
    ({ title, members }) => `| ${title} | ${members.map(({ name }) => `[${name}](#${name})`).join(', ')} |`,
  );
  const blocks = [
    '# Tile reference',
    '`npm run docs:tiles` writes this page from the definitions in `core/tiles`.',
    'A number outside its range is drawn as the nearest one inside it, with a warning. A field with no default ' +
      'is optional, or follows from the others. Action ids go in the `actionbar` option and in `pad.runAction`.',
    ['| Family | Tiles |', '|---|---|', ...index].join('\n'),
    '## Every tile',
    fieldTable(COMMON_FIELDS),
    `${actionList(COMMON_ACTIONS)} Each is offered where it makes sense.`,
    ...families.flatMap(({ title, members }) => [
      `## ${title}`,
      ...members.flatMap((definition) => tileSection(definition, pictured.has(definition.name))),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
