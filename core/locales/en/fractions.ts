export const fractions = {
  'tile.fraction-bar': 'fraction bar',
  'tile.fraction-bar.whole': {
    one: 'fraction bar, {active} of {count} part shaded',
    other: 'fraction bar, {active} of {count} parts shaded',
  },
  'tile.fraction-bar.parts': {
    one: 'fraction bar, {active} of {count} part shaded, where {denominator} make a whole',
    other: 'fraction bar, {active} of {count} parts shaded, where {denominator} make a whole',
  },
  'tile.fraction-circle': 'fraction circle',
  'tile.fraction-circle.whole': {
    one: 'fraction circle, {active} of {count} part shaded',
    other: 'fraction circle, {active} of {count} parts shaded',
  },
  'tile.fraction-circle.parts': {
    one: 'fraction circle, {active} of {count} part shaded, where {denominator} make a whole',
    other: 'fraction circle, {active} of {count} parts shaded, where {denominator} make a whole',
  },

  'handle.count': 'Parts: {count}',
  'handle.active': 'Shaded parts: {count}',

  'action.rename': 'Rename',
  'action.simplify-fraction': 'Simplify',
  'action.denominator': 'Parts in a whole',
  'action.whole-size': 'Size of a whole',
  'action.parts': 'Parts',
  'action.combine': 'Hide divisions',
  'action.labels': 'Labels',
  'labels.fraction': 'Fractions',
  'labels.percentage': 'Percentages',
  'labels.decimal': 'Decimals',
  'labels.degrees': 'Degrees',
  'labels.hidden': 'No labels',
};
