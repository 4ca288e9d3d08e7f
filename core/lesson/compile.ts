// Compiles Mathigon Markdown to a lesson's tree. A fault in the text is a warning, and the rest still compiles.
import { looseList, looseText } from '../base/loose.ts';
import type { Locale } from '../locales/locale.ts';
import { allowedUrl } from './allowed.ts';
import { buildBlocks } from './blocks.ts';
import { type Draft, textOf } from './builder.ts';
import { wordsOf } from './components/attributes.ts';
import { type FinishContext, Finisher } from './finish.ts';
import { Includes } from './includes.ts';
import { checkLengths } from './limits.ts';
import { blockTokens } from './markdown.ts';
import { notesIn } from './notes.ts';
import { Pug } from './pug.ts';
import { normalizeText, splitSteps } from './text.ts';
import { type IncludedFile, type Lesson, type LessonSource, STAGES, type Step } from './tree.ts';
import { type Warn, type WarningCode, Warnings } from './warnings.ts';
import type { Entries } from './yaml.ts';

interface Piece {
  content: Draft['children'];
  metadata: Entries;
  line: number;
  /** How many faults in its syntax have changed what it shows. */
  faults: number;
}

const FIRST_ID = 'intro';
/** These faults of syntax change nothing that a learner sees. */
const HARMLESS: WarningCode[] = ['yaml', 'notFields', 'unopened'];

const textIn = (metadata: Entries, name: string): string | undefined =>
  looseText(metadata.get(name)?.value)?.trim() || undefined;
const isTag = (node: Draft | string, tag: string): boolean => typeof node === 'object' && node.tag === tag;
const isBlank = (node: Draft | string): boolean => typeof node === 'string' && !node.trim();

function chapterOf(
  metadata: Entries,
  { baseUrl, warn }: FinishContext,
): Pick<Lesson, 'stage' | 'description' | 'icon' | 'next'> {
  const [written, icon, next] = ['stage', 'icon', 'next'].map((name) => textIn(metadata, name));
  const stage = STAGES.find((name) => name === written?.toLowerCase());
  if (written && !stage) warn(metadata.get('stage')?.line ?? 1, 'stage', { text: written });
  // The icon and the next lesson may each be a bare name, which means something to the host and is not an
  // address.
  const address = (text: string | undefined, use: 'href' | 'src'): string | undefined =>
    text && /^\S*[./]\S+$/.test(text) ? allowedUrl(text, use, baseUrl) : undefined;
  return {
    stage,
    description: textIn(metadata, 'description'),
    icon: address(icon, 'src'),
    next: next ? { title: next, url: address(next, 'href') } : undefined,
  };
}

/** Gives every step a unique id. A generated id never clashes with one that the author has used. */
function idsOf(pieces: Piece[], warn: Warn): string[] {
  const taken = new Set(pieces.map(({ metadata }) => textIn(metadata, 'id')));
  const firstLines = new Map<string, number>();
  const lastSuffixes = new Map<string, number>();
  function unused(stem: string, least: number): string {
    let suffix = Math.max(least, lastSuffixes.get(stem) ?? 0);
    while (taken.has(`${stem}-${suffix}`)) suffix++;
    lastSuffixes.set(stem, suffix);
    taken.add(`${stem}-${suffix}`);
    return `${stem}-${suffix}`;
  }
  return pieces.map(({ metadata, line: start }, index) => {
    const given = textIn(metadata, 'id');
    const line = metadata.get('id')?.line ?? start;
    if (!given && start === 1) return taken.has(FIRST_ID) ? unused(FIRST_ID, 1) : FIRST_ID;
    if (given && !firstLines.has(given)) {
      firstLines.set(given, line);
      return given;
    }
    const id = given ? unused(given, 2) : unused('step', index + 1);
    if (given) warn(line, 'duplicateId', { text: given, line: String(firstLines.get(given)), id });
    return id;
  });
}

/** Throws a `PolypadError` only for a text that is past the limit. */
export function compileLesson(
  texts: LessonSource,
  locale: Locale,
  files?: ReadonlyMap<string, IncludedFile>,
): Lesson {
  const { source, glossary, bios, baseUrl, hostGoals = [] } = texts;
  checkLengths({ source, glossary, bios });
  const warnings = new Warnings(locale);
  const warn = warnings.about();
  const notes = {
    gloss: notesIn(glossary, {
      locale,
      baseUrl: texts.glossaryBaseUrl ?? baseUrl,
      warn: warnings.about('glossary'),
    }),
    bio: notesIn(bios, { locale, baseUrl: texts.biosBaseUrl ?? baseUrl, warn: warnings.about('bios') }),
  };
  const setting: FinishContext = { locale, baseUrl, warn, noteFor: (kind, id) => notes[kind](id) };
  const includes = new Includes(baseUrl, files);
  let faults = 0;
  const countingWarn: Warn = (line, code, params) => {
    if (!HARMLESS.includes(code)) faults++;
    warn(line, code, params);
  };
  const context = { env: {}, warn: countingWarn, includes };
  const pug = new Pug(context);
  const pieces = splitSteps(normalizeText(source), warn)
    .map(({ text, line }) => ({ tokens: blockTokens(text, context.env), line }))
    .map(({ tokens, line }): Piece => {
      faults = 0;
      const { root, metadata } = buildBlocks(tokens, line, context, pug);
      return { content: root.children.filter((node) => !isBlank(node)), metadata, line, faults };
    });

  const titled = pieces.find(({ content }) => content.some((node) => isTag(node, 'h1')));
  const [heading] =
    titled?.content.splice(
      titled.content.findIndex((node) => isTag(node, 'h1')),
      1,
    ) ?? [];
  const chapter = new Map(
    pieces
      .filter((piece, i) => piece === titled || i < 2)
      .reverse()
      .flatMap(({ metadata }) => [...metadata]),
  );

  // An include or unsupported content before the first step does not become a step of its own.
  const [preamble, first] = pieces;
  if (preamble?.content.every((node) => isTag(node, '#placeholder') || isTag(node, '#include')) && first)
    first.content = [...preamble.content.splice(0), ...first.content];
  const shown = pieces.filter(
    ({ content, metadata, line }) => content.length || (line > 1 && metadata.has('id')),
  );
  const ids = idsOf(shown, warn);
  const steps = shown.map(({ content, metadata, line, faults }, i): Step => {
    const id = ids[i] ?? '';
    const named = metadata.get('goals');
    const step = new Finisher(setting).step(content, {
      ids: wordsOf(looseList(named?.value).join(' ')),
      line: named?.line ?? line,
      step: id,
      hostGoals,
    });
    step.gaps.omissions += faults;
    return { id, line, title: textIn(metadata, 'title'), ...step };
  });

  return {
    ...chapterOf(chapter, setting),
    title: textOf(heading ?? '').trim(),
    heading: new Finisher(setting, true).nodes((heading as Draft | undefined)?.children ?? []),
    steps,
    missingFiles: [...includes.missing],
    warnings: warnings.list(),
  };
}
