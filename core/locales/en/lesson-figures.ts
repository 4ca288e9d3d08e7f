export const lessonFigureStrings = {
  'lesson.figure': 'Figure',
  'lesson.figure.with': 'Figure: {parts}',
  'lesson.figure.triangle': 'Triangle',
  'lesson.figure.rightAngle': 'Right angle',
  'lesson.figure.arc': 'Arc',
  'lesson.figure.sector': 'Sector',
  'lesson.figure.path': 'Path',
  'lesson.figure.handle': 'Point {name} at {position}. Move it with the arrow keys.',
  'lesson.figure.sketch':
    '{tool}. The arrow keys move a cursor, Space goes to the next point, and Enter sets a point.',
  'lesson.warn.function': '“{name}” is not a function that a lesson knows, so this has no value.',
  'lesson.warn.figureNames': 'Parts of this figure are left out, because they need a script for: {text}',
  'lesson.warn.figurePart': '“{text}” does not describe a figure, and is left out.',
  'lesson.warn.figureHidden': '“{text}” is hidden, and only a script could show it.',
  'lesson.warn.figureTools': 'These tools of a figure are left out: {text}',
  'lesson.warn.figureEmpty': 'Nothing in this figure can be drawn without a script.',
};
