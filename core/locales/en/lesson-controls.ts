export const lessonControlStrings = {};
