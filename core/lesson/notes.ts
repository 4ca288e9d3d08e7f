// The glossary and the biographies.
import { isFields } from '../base/json.ts';
import { looseText } from '../base/loose.ts';
import { allowedUrl } from './allowed.ts';
import { buildBlocks } from './blocks.ts';
import { type FinishContext, Finisher } from './finish.ts';
import { blockTokens } from './markdown.ts';
import { Pug } from './pug.ts';
import { normalizeText } from './text.ts';
import type { Note, NotesSource } from './tree.ts';
import type { Warn } from './warnings.ts';
import { type Entries, readYaml } from './yaml.ts';

function entriesOf(source: NotesSource, warn: Warn): Entries {
  if (typeof source === 'string') return readYaml(normalizeText(source), 1, warn);
  return new Map(Object.entries(source ?? {}).map(([id, value]) => [id, { value, line: 1 }]));
}

/** Returns a function that finds an entry by its id. Only the entries that a lesson uses are compiled. */
export function notesIn(source: NotesSource, setting: FinishContext): (id: string) => Note | undefined {
  const entries = entriesOf(source, setting.warn);
  const notes = new Map<string, Note>();
  const context = { env: {}, warn: setting.warn };
  const pug = new Pug(context);

  function compile(id: string, value: unknown, line: number): Note {
    const fields = isFields(value) ? value : { text: value };
    const field = (name: string): string | undefined => looseText(fields[name])?.trim() || undefined;
    function address(name: string, use: 'href' | 'src'): string | undefined {
      const text = field(name);
      const url = text && allowedUrl(text, use, setting.baseUrl);
      if (text && !url) setting.warn(line, 'address', { text });
      return url;
    }
    const tokens = blockTokens(normalizeText(looseText(fields.text ?? fields.bio) ?? ''), context.env);
    const years = (field('born') ?? field('died')) && `${field('born') ?? ''}–${field('died') ?? ''}`;
    return {
      title: field('title') ?? field('full') ?? field('name') ?? id,
      detail: [years, field('country')].filter(Boolean).join(' · ') || undefined,
      image: field('image') === 'false' ? undefined : address('image', 'src'),
      link: address('link', 'href'),
      body: new Finisher(setting, true).nodes(buildBlocks(tokens, line, context, pug).root.children),
    };
  }

  return (id) => {
    const entry = entries.get(id);
    if (entry && !notes.has(id)) notes.set(id, compile(id, entry.value, entry.line));
    return notes.get(id);
  };
}
