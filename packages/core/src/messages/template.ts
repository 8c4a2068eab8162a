import { DATE_WORDS, readShift } from '../rules/date-bound.ts';
import { toBytes } from '../values/bytes.ts';
import { type Catalogue, en, type MessageKey } from './catalogue.ts';

/** `{name}`, or `{name|style}` where the style is `or`, `and`, `size`, `date`, `needs` or plural forms. */
export const PLACEHOLDER = /\{(\w+)(?:\|([^{}]*))?\}/g;

const formatters = new Map<string, unknown>();

/** Making an Intl object costs far more than using one. */
function intl<T>(name: string, locale: string, make: (locale: string) => T): T {
  const key = `${name} ${locale}`;
  if (!formatters.has(key)) formatters.set(key, make(locale));
  return formatters.get(key) as T;
}

function formatSize(size: unknown, locale: string): string {
  const bytes = toBytes(size) as number;
  // The largest unit in which two decimal places are exact, or nearly so for a size such as 0.1mb.
  const power =
    [3, 2, 1].find((n) => bytes >= 1024 ** n && Math.floor(+(bytes / 1024 ** n).toFixed(2) * 1024 ** n) === bytes) ?? 0;
  const unit = ['byte', 'kilobyte', 'megabyte', 'gigabyte'][power];
  const make = (): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: power ? 'short' : 'long' });
  return intl(unit, locale, make).format(bytes / 1024 ** power);
}

/** `one=# item|other=# items`, by the language's plural rules. */
function formatPlural(count: number, style: string, locale: string): string {
  const forms = Object.fromEntries(style.split('|').map((form) => form.split('=')));
  const category = intl('plural', locale, () => new Intl.PluralRules(locale)).select(count);
  return (forms[category] ?? forms.other ?? '#').replace('#', String(count));
}

type LookUp = (name: string) => unknown;

const phrase = (key: string, lookUp: LookUp, catalogue: Catalogue): string =>
  fill(catalogue.messages[key as MessageKey] ?? en.messages[key as MessageKey] ?? key, lookUp, catalogue);

/** A word such as `today`, or a count from today, in the catalogue's language. */
function formatDate(bound: string, catalogue: Catalogue): string {
  if (DATE_WORDS.includes(bound as never)) return phrase(bound, String, catalogue);
  const shift = readShift(bound);
  if (!shift) return bound;
  const relative = intl('relative', catalogue.locale, (locale) => new Intl.RelativeTimeFormat(locale));
  return phrase('fromToday', () => relative.format(...shift), catalogue);
}

function format(value: unknown, style: string | undefined, lookUp: LookUp, catalogue: Catalogue): string {
  const { locale } = catalogue;
  const items = [value].flat().map(String);
  if (style === 'needs') {
    const needs = items.map((item) => phrase(`password.${item}`, lookUp, catalogue));
    return format(needs, 'and', lookUp, catalogue);
  }
  if (style === 'or' || style === 'and') {
    const type = style === 'or' ? 'disjunction' : 'conjunction';
    return intl(type, locale, () => new Intl.ListFormat(locale, { type })).format(items);
  }
  if (style === 'size' && toBytes(value) !== undefined) return formatSize(value, locale);
  if (style === 'date') return formatDate(items.join(', '), catalogue);
  return style?.includes('=') ? formatPlural(Number(value), style, locale) : items.join(', ');
}

/** Fills a template in one pass, so that a value that looks like a placeholder stays as it is. */
export function fill(template: string, lookUp: LookUp, catalogue: Catalogue): string {
  return template.replace(PLACEHOLDER, (written, name: string, style?: string) => {
    const value = lookUp(name);
    return value === undefined ? written : format(value, style, lookUp, catalogue);
  });
}
