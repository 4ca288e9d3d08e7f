/** The pictures and controls of a lesson. Code such as `:bind` and `data-error` is never translated. */
export const lessonControlStrings = {
  'lesson.picture': 'Picture',
  'lesson.picture.enlarge': 'Enlarge the picture',
  'lesson.picture.missing': 'This picture could not be loaded.',
  'lesson.video': 'Video',
  'lesson.video.missing': 'This video could not be loaded.',

  'lesson.warn.needs': '“{name}” needs a valid “{text}”, and is left out.',
};
