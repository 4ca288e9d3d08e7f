/** The pictures and controls of a lesson. Code such as `:bind` and `data-error` is never translated. */
export const lessonControlStrings = {
  'lesson.picture': 'Picture',
  'lesson.picture.enlarge': 'Enlarge the picture',
  'lesson.picture.missing': 'This picture could not be loaded.',
  'lesson.video': 'Video',
  'lesson.video.missing': 'This video could not be loaded.',
  'lesson.tab': 'Part {number}',
  'lesson.unfinished': 'Not finished',
  'lesson.slide': 'Slide {number} of {total}',
  'lesson.slide.previous': 'Previous slide',
  'lesson.slide.next': 'Next slide',
  'lesson.slide.unfinished': 'Slide {number} is not finished',
  'lesson.option': 'Option {number}',
  'lesson.picker': 'Pick every right answer',
  'lesson.picker.one': 'Pick the right answer',
  'lesson.picker.found': '{done} of {total} found',
  'lesson.sort': 'Put these in order',
  'lesson.sort.up': 'Move up',
  'lesson.sort.down': 'Move down',
  'lesson.sort.moved': 'Now in place {number} of {total}',

  'lesson.warn.unboundSlider': 'This x-slider moves nothing. Name a variable with :bind.',
  'lesson.warn.unbound':
    '“{name}” changes nothing without a script, and is left out. Name a variable with :bind.',
  'lesson.warn.items': '“{name}” needs at least two items and a right answer, and is left out.',
  'lesson.warn.needs': '“{name}” needs a valid “{text}”, and is left out.',
};
