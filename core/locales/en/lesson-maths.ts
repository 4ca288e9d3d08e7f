export const lessonMathsStrings = {};
