export const lessonFigureStrings = {};
