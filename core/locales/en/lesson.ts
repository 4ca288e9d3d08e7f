import { lessonControlStrings } from './lesson-controls.ts';
import { lessonFigureStrings } from './lesson-figures.ts';
import { lessonMathsStrings } from './lesson-maths.ts';

/**
 * Numbers as a learner may type them into a blank. These are word lists, not sentences: give the language's own
 * words, as many as it needs. `;` parts the entries and `,` the spellings. Case, accents, spaces and hyphens are ignored.
 *
 * Words add up from large to small ("twenty one"). A unit may come before a ten if a joining word lies between
 * ("einundzwanzig"). List whatever follows neither rule as a word of its own: `71 soixante et onze; 80 quatre-vingt,
 * quatre-vingts; 200 doscientos, doscientas; 12 dua belas`. A stem may be listed too: `20 venti, vent`.
 */
export const numberWords = {
  'lesson.words.numbers':
    '0 zero, nought; 1 one; 2 two; 3 three; 4 four; 5 five; 6 six; 7 seven; 8 eight; 9 nine; 10 ten; 11 eleven; 12 twelve; 13 thirteen; 14 fourteen; 15 fifteen; 16 sixteen; 17 seventeen; 18 eighteen; 19 nineteen; 20 twenty; 30 thirty; 40 forty; 50 fifty; 60 sixty; 70 seventy; 80 eighty; 90 ninety',
  /** Each multiplies the smaller number before it, or stands alone. Some languages need `10 十` or `10000 만` here. */
  'lesson.words.scales': '100 hundred; 1000 thousand; 1000000 million; 1000000000 billion',
  /** Denominators that follow their numerator ("three quarters"), or stand alone ("half"). */
  'lesson.words.parts':
    '2 half, halves; 3 third, thirds; 4 quarter, quarters, fourth, fourths; 5 fifth, fifths; 6 sixth, sixths; 7 seventh, sevenths; 8 eighth, eighths; 9 ninth, ninths; 10 tenth, tenths; 12 twelfth, twelfths; 100 hundredth, hundredths',
  /** Any other fraction, with some word between its two numbers. They may be in either order: `{bottom}分之{top}`. */
  'lesson.words.fraction': '{top} over {bottom}, {top} out of {bottom}',
  /** Joining words, which have no value: "a hundred and two", "two and a half". */
  'lesson.words.and': 'and, a',
  'lesson.words.minus': 'minus, negative',
  /** The decimal mark, as it is said. */
  'lesson.words.point': 'point',
};

/** A lesson's interface, and the warnings for its author. Code such as `id`, `[[` and `x-polypad` is never translated. */
export const lesson = {
  ...numberWords,
  ...lessonControlStrings,
  ...lessonFigureStrings,
  ...lessonMathsStrings,
  'lesson.title': 'Lesson',
  'lesson.sections': 'Sections',
  'lesson.progress': 'Progress',
  'lesson.progress.count': '{done} of {total} done',
  'lesson.section.done': 'Finished',
  'lesson.section.ahead': 'Skip ahead',
  'lesson.skip': 'Skip this step',
  'lesson.showAll': 'Show all steps',
  'lesson.revealed': 'There is more to read below.',
  'lesson.complete': 'You have finished this lesson.',
  'lesson.next': 'Next: {title}',
  'lesson.stage.foundations': 'Foundations',
  'lesson.stage.intermediate': 'Intermediate',
  'lesson.stage.advanced': 'Advanced',
  'lesson.blank': 'Answer {number}',
  'lesson.choice': 'Choose answer {number}',
  'lesson.right': 'Correct',
  'lesson.wrong': 'Not quite. Try again.',
  'lesson.notNumber': 'Type a number, in digits or in words.',
  'lesson.slider': 'Value of {name}',
  'lesson.pad.solved': 'Solved',
  'lesson.placeholder': 'This part cannot be shown here.',
  'lesson.note.more': 'Read more',
  'lesson.note.close': 'Close',

  'lesson.warn.inGlossary': 'In the glossary: {message}',
  'lesson.warn.inBios': 'In the biographies: {message}',
  'lesson.warn.yaml': 'This YAML cannot be read: {reason}',
  'lesson.warn.notFields': 'This must be YAML with lines of the form “name: value”.',
  'lesson.warn.stage': 'The stage must be foundations, intermediate or advanced, not “{text}”.',
  'lesson.warn.duplicateId': 'The id “{text}” is already used on line {line}. For now this step is “{id}”.',
  'lesson.warn.unclosed': '“{text}” is never closed.',
  'lesson.warn.unopened': '“{text}” closes nothing.',
  'lesson.warn.blank': '“{text}” is not a blank. Write [[10]], [[0.4 ± 0.01]] or [[right|wrong]].',
  'lesson.warn.slider':
    '“{text}” is not a slider. Write name|start|least,most,step, with the start in that range.',
  'lesson.warn.maths': '“{text}” cannot be read. {reason}',
  'lesson.warn.variable': 'No slider in this step sets “{name}”.',
  'lesson.warn.goal': 'This step has no goal “{name}”.',
  'lesson.warn.gloss': 'The glossary has no entry “{id}”.',
  'lesson.warn.bio': 'There is no biography “{id}”.',
  'lesson.warn.selector': '“{text}” is not a CSS selector.',
  'lesson.warn.address': 'The address “{text}” is not allowed, and is left out.',
  'lesson.warn.attribute': 'The attribute “{name}” is not allowed, and is left out.',
  'lesson.warn.component': '“{name}” is not supported, and is left out.',
  'lesson.warn.script': 'A lesson cannot run JavaScript, so “{text}” is left out.',
  'lesson.warn.include.origin': '“{text}” is not on the lesson’s own site, and is left out.',
  'lesson.warn.include.kind':
    '“{text}” cannot be included. Only the lesson’s text can include files, and only SVG and Pug.',
  'lesson.warn.include.limit':
    '“{text}” is left out. A lesson can include 200 files, of 1 MB each and 5 MB in all.',
  'lesson.warn.include.depth':
    '“{text}” is left out, because it includes itself or is more than five includes deep.',
  'lesson.warn.include.problem': '“{text}” could not be included: {reason}',
  'lesson.warn.include.notSvg': '“{text}” is not an SVG drawing.',
  'lesson.warn.empty': 'This “{name}” is empty, and a lesson has no script that could fill it.',
  'lesson.warn.raw': '“{text}” looks like markup, but shows as text.',
  'lesson.warn.namedGoal':
    'Nothing in this step completes the goal “{name}”, so it does not block. If the host completes it, list it in hostGoals.',
  'lesson.warn.deadlock': 'The goal “{name}” is hidden until it is done, so it is shown at once.',
  'lesson.warn.pug': 'This indented block cannot be read as Pug: {reason}',
  'lesson.warn.mixin': 'There is no mixin “{name}”.',
  'lesson.warn.recursion': 'The mixin “{name}” calls itself, which is not allowed.',
  'lesson.warn.tooMuch': 'This makes more content than a lesson can hold, and is left out.',
  'lesson.warn.tooDeep': 'This is nested deeper than the limit of {limit} levels.',
  'lesson.warn.pad': 'The canvas “{text}” could not be loaded: {reason}',
  'lesson.warn.padSource': 'x-polypad needs a file, as in x-polypad(src="task.json").',
  'lesson.warn.padGoal': 'The canvas “{text}” has nothing to mark, so it cannot complete the goal “{name}”.',
};
