import { toBytes } from '../values/bytes.ts';
import { isRecord, propertyOf } from '../values/records.ts';
import { isTimeZone } from '../values/time-zones.ts';
import { RulesetError } from './errors.ts';
import type { Options } from './options.ts';
import { didYouMean } from './suggest.ts';

/** A test for an option's value, with what to ask for when it fails. */
export type Shape = readonly [test: (value: unknown) => boolean, wanted: string];

export const oneOf = (...values: unknown[]): Shape => [
  (value) => values.includes(value),
  values.map((value) => JSON.stringify(value)).join(' or '),
];
export const ofType = (...types: string[]): Shape => [
  (value) => types.includes(typeof value),
  `a ${types.join(' or ')}`,
];
export const anything: Shape = [() => true, ''];
export const whole: Shape = [
  (value) => typeof value === 'number' && value >= 0 && (Number.isInteger(value) || value === Infinity),
  'a whole number',
];

const isText = (value: unknown): value is string => typeof value === 'string';
export const listOf = ([test, wanted]: Shape): Shape => [
  (value) => Array.isArray(value) && value.every((item) => test(item)),
  `a list, each item ${wanted}`,
];
const mapOf = ([test, wanted]: Shape): Shape => [
  (value) => isRecord(value) && Object.values(value).every((item) => test(item)),
  `an object, each value ${wanted}`,
];
const group = (name: string, shapes: Record<string, Shape>): Shape => [
  (value) => isRecord(value) && checkShapes(value, shapes, `${name}.`),
  'an object',
];

const text = ofType('string');
const flag = ofType('boolean');
const callback = ofType('function');
export const texts: Shape = mapOf(text);
export const textOrTexts: Shape = [(value) => isText(value) || texts[0](value), 'a string or an object of strings'];
const mark: Shape = [(value) => isText(value) && value !== '', 'a character'];
const size: Shape = [(value) => toBytes(value) !== undefined, 'a size such as "2mb"'];
const isCatalogue = (value: unknown): boolean =>
  isText(propertyOf(value, 'locale')) && isRecord(propertyOf(value, 'messages'));

const SHAPES: Record<keyof Options, Shape> = {
  messages: texts,
  fieldMessages: mapOf(textOrTexts),
  labels: mapOf(textOrTexts),
  locales: [(value) => typeof value === 'object' && Object.values(value ?? [0]).every(isCatalogue), 'catalogues'],
  locale: ofType('string', 'function'),
  translate: callback,
  scenes: mapOf(listOf(text)),
  scene: ofType('string', 'function'),
  unknown: oneOf('strip', 'reject', 'keep'),
  coerce: flag,
  strict: flag,
  skipOnEmpty: flag,
  stopOn: oneOf('field', 'first'),
  checks: mapOf(callback),
  filters: mapOf(callback),
  plugins: listOf([(value) => Array.isArray(propertyOf(value, 'rules')), 'a plugin']),
  context: anything,
  signal: [(value) => typeof propertyOf(value, 'aborted') === 'boolean', 'an AbortSignal'],
  onValid: callback,
  now: [
    (value) => typeof value === 'function' || (!isText(value) && Number.isFinite(Number(value))),
    'a function or a Date',
  ],
  timeZone: [
    (value) => typeof value === 'function' || isTimeZone(value),
    'an IANA name such as "Europe/Oslo", or a function',
  ],
  only: listOf(text),
  except: listOf(text),
  separators: group('separators', { rule: mark, param: mark, list: mark }),
  jit: flag,
  limits: group('limits', {
    body: size,
    file: size,
    upload: size,
    files: whole,
    fields: whole,
    depth: whole,
    issues: whole,
  }),
  mail: group('mail', {
    dnsServers: listOf(text),
    port: whole,
    timeout: whole,
    // These two go into SMTP commands.
    helo: [(value) => isText(value) && /^[\w.:[\]-]+$/.test(value), 'a host name'],
    from: [(value) => isText(value) && /^[!-;=?-~]*$/.test(value), 'an email address'],
    allowPrivate: flag,
    onUnknown: oneOf('pass', 'fail', 'throw'),
  }),
};

export function checkShapes(options: object, shapes: Record<string, Shape>, prefix = ''): true {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(shapes, name)) {
      throw new RulesetError(`unknown option "${prefix}${name}"${didYouMean(name, Object.keys(shapes))}`);
    }
    const [test, wanted] = shapes[name];
    if (value !== undefined && !test(value)) throw new RulesetError(`option "${prefix}${name}" must be ${wanted}`);
  }
  return true;
}

/** Throws on an unknown option or a wrong value. `more` describes options that the caller adds. */
export function checkOptions(options: unknown, more?: Record<string, Shape>): void {
  if (!isRecord(options)) throw new RulesetError('options must be an object');
  checkShapes(options, more ? { ...SHAPES, ...more } : SHAPES);
}
