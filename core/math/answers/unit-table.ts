// The units that an answer may have, with their symbols and their names in the pad's languages.

export interface UnitDefinition {
  /** The size in base units, as an exact fraction or decimal. */
  size: string;
  /** The base units and their exponents, such as `m s-1`. A currency is a base unit of its own. */
  dimension: string;
  /** The symbols, separated by spaces. Their letter case counts where two differ by nothing else. */
  symbols: string;
  /** A pattern for the names, in lower case and without spaces. */
  names?: string;
  /** The symbols of the prefixes that the unit takes. */
  prefixes?: string;
  /** The value in base units of this scale's zero. */
  zero?: string;
}

export interface Prefix {
  size: string;
  symbols: string;
  names: string;
}

export const PREFIXES: Record<string, Prefix> = {
  n: { size: '1/1000000000', symbols: 'n', names: 'nano' },
  μ: { size: '1/1000000', symbols: 'μ µ мк', names: 'mi[ck]ro|микро|微' },
  m: { size: '1/1000', symbols: 'm м', names: 'm[ií]ll?[ií]|милли|毫|밀리|مل+ي' },
  c: { size: '1/100', symbols: 'c с', names: '[czs]ent[ií]|санти|厘|센티|سنتي' },
  d: { size: '1/10', symbols: 'd д', names: 'd[eé](?:[czs]|ts)[ií]|деци|分|데시|ديسي' },
  h: { size: '100', symbols: 'h', names: 'he[ck]t[oó]|etto' },
  k: { size: '1000', symbols: 'k к', names: '(?:k|qu|ch)il[oóô]|кило|千|킬로|كيلو' },
  M: { size: '1000000', symbols: 'M', names: 'm[eé]ga' },
  G: { size: '1000000000', symbols: 'G', names: 'giga' },
};

const metric = (size: string, dimension: string, symbols: string, prefixes: string, names: string) =>
  ({ size, dimension, symbols, prefixes, names }) satisfies UnitDefinition;
const plain = (size: string, dimension: string, symbols: string, names = '') =>
  ({ size, dimension, symbols, names }) satisfies UnitDefinition;

const RUSSIAN_ENDING = '(?:а|ов)?';

/** Where letter case alone would tell two symbols apart, the earlier unit is the one meant in any other case. */
export const UNITS: readonly UnitDefinition[] = [
  metric(
    '1',
    'm',
    'm м م',
    'mcdkμn',
    `m[eè]e?t(?:er[ns]?|res?|ros?|ri|rit)|метр${RUSSIAN_ENDING}|米|미터|متر|أمتار`,
  ),
  plain('1/100', 'm', 'سم', 'cms'),
  plain('1/1000', 'm', 'مم ملم'),
  plain('1000', 'm', 'كم 公里', 'kms'),
  plain('0.0254', 'm', 'in', 'inch(?:es)?'),
  plain('0.3048', 'm', 'ft', 'foot|feet'),
  plain('0.9144', 'm', 'yd', 'yards?|yds'),
  plain('1609.344', 'm', 'mi', 'miles?'),
  plain('10000', 'm2', 'ha га 公顷', 'he[ck]t[aá]r(?:es?|eas?)?'),
  plain('4046.8564224', 'm2', '', 'acres?'),
  metric(
    '1/1000',
    'm3',
    'l L л',
    'mcdhk',
    `lii?t(?:er[ns]?|res?|ros?|ri|rit)|литр${RUSSIAN_ENDING}|升|리터|لتر`,
  ),
  plain('1/1000000', 'm3', 'cc مل', 'mls'),
  // Pints and gallons differ between countries, so they convert only into each other.
  plain('1', 'pt', 'pt', 'pints?'),
  plain('2', 'pt', 'qt', 'quarts?'),
  plain('8', 'pt', 'gal', 'gallons?'),
  metric(
    '1/1000',
    'kg',
    'g г غ',
    'mkμ',
    `gr|gramm?(?:es?|[oa]s?|i|s)?|грамм${RUSSIAN_ENDING}|克|그램|[غج]رام`,
  ),
  plain('1', 'kg', 'كغ كجم 公斤', 'kilos?|kgs'),
  plain('1000', 'kg', 't т 吨', 'tonnes?|tonnen|toneladas?'),
  plain('0.45359237', 'kg', 'lb', 'lbs|pounds?'),
  plain('0.028349523125', 'kg', 'oz', 'ounces?'),
  metric(
    '1',
    's',
    's с ث',
    'mμn',
    'se[ck]s?|se[ckg][ou]nd(?:s|e[ns]?|os?|it?)?|detik|сек|секунды?|秒|초|ثانية',
  ),
  plain('60', 's', 'min мин', 'mins|minuu?t(?:e[ns]?|os?|it?)?|menit|минуты?|分钟|분|دقيقة|دقائق'),
  plain(
    '3600',
    's',
    'h ч',
    `hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|tundi?|jam|час${RUSSIAN_ENDING}|小时|시간|ساعة|ساعات`,
  ),
  plain('86400', 's', '', 'days?|tage?|jours?|d[ií]as?|giorn[oi]|dag(?:en)?|hari|день|дня|дней|天'),
  plain('604800', 's', '', 'weeks?|wochen?|semaines?|semanas?|settiman[ae]|weken'),
  plain('1', 'month', '', 'months?'),
  plain('12', 'month', '', 'years?|yrs?'),
  plain('0.44704', 'm s-1', 'mph'),
  plain('5/18', 'm s-1', 'kph kmh kmph'),
  metric('1', 'kg m s-2', 'N Н', 'k', 'newtons?'),
  metric('1', 'kg m2 s-2', 'J Дж', 'kM', 'joules?'),
  plain('1', 'kg m2 s-2', 'Nm'),
  metric('3600', 'kg m2 s-2', 'Wh', 'kM', 'watthours?'),
  metric('4.184', 'kg m2 s-2', 'cal', 'k', 'calories?'),
  metric('1', 'kg m2 s-3', 'W Вт', 'kmMG', 'watts?'),
  metric('1', 'kg m-1 s-2', 'Pa Па', 'hkM', 'pascals?'),
  metric('1', 's-1', 'Hz Гц', 'kMG', 'hertz'),
  metric('1', 'A', 'A А', 'mμ', 'amps?|amp[eè]res?'),
  metric('1', 'kg m2 s-3 A-1', 'V В', 'mk', 'volts?'),
  metric('1', 'kg m2 s-3 A-2', 'Ω Ом', 'kM', 'ohms?'),
  metric('1', 'mol', 'mol', 'm', 'moles?'),
  plain('1', 'K', 'K', 'kelvins?'),
  {
    size: '1',
    zero: '273.15',
    dimension: 'K',
    symbols: '°C °С C',
    names: '(?:°|deg(?:rees?)?)?celsius|degc',
  },
  {
    size: '5/9',
    zero: '45967/180',
    dimension: 'K',
    symbols: '°F F',
    names: '(?:°|deg(?:rees?)?)?fahrenheit|degf',
  },
  plain('1', '$', '$ US$ USD', 'dollars?|d[oó]lar(?:es)?'),
  plain('1', '€', '€ EUR', 'euros?|eurot|евро'),
  plain('1', '£', '£ GBP'),
  plain('1', '¥', '¥ 元 円'),
  plain('1', '₩', '₩ 원'),
  plain('1', '₽', '₽', 'руб(?:ль|ля|лей)?'),
  plain('1', '₹', '₹ Rs', 'rupees?'),
  plain('1', 'R$', 'R$', 'reais'),
  plain('1', 'Rp', 'Rp', 'rupiah'),
  plain('1', 'CHF', 'CHF'),
  plain('1/100', '£', 'p', 'pence'),
  plain('1/100', 'cent', '¢ c', 'cents?|ct|centimes?|c[eé]ntimos?|centavos?'),
];

/** The currencies whose hundredth is a cent. */
export const CURRENCIES_WITH_CENTS = ['$', '€', 'R$'];
