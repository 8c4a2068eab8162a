import fc from 'fast-check';
import { RulesetError, ruleset } from '../src/index.ts';

const KEYS = ['a', 'b', 'c'];

const SCALARS = [
  ...[
    '',
    'string',
    'any',
    'minLength:2|maxLength:3',
    'in:a,bb,1',
    'notIn:a',
    'alpha',
    'digits',
    'regex:/^a|b$/',
    'startsWith:a',
    'contains:b',
    'eq:a',
  ],
  ...[
    'int',
    'uint',
    'int:1,5',
    'int|between:0,2|odd',
    'int|in:1,2',
    'number|gt:0|lt:3',
    'even',
    'multipleOf:2',
    'fractional',
    'port',
    'boolean',
    'accepted',
  ],
  ...[
    'email',
    'url',
    'uuid',
    'ipv4',
    'dateFormat:YYYY-MM-DD',
    'array|min:1|max:2',
    'ints|distinct',
    'strings|contains:a',
    'object|maxLength:1',
  ],
  ...['digits:3', 'digitsBetween:1,2', 'string|size:2', 'int|size:1', 'doesntStartWith:a,1', 'doesntEndWith:b'],
  ...['string|printable', 'password:2'],
];

/** Rules of which a JSON Schema can say only a part. */
const BEYOND_SCHEMAS = [
  ...['acceptedIf:a,1', 'boolean|declinedIf:b,a,null', 'prohibitedIf:a,a', 'prohibitedUnless:b,1', 'prohibits:a,c'],
  ...['inArray:a.*', 'int|inArray:b.*.a', 'after:c', 'dateEquals:2024-02-29', 'before:-1 year'],
  ...['password:1,lower,digit', 'number|decimalComma', 'timezone', 'macAddress', 'missing', 'boolean|declined'],
];
const PRESENCE = ['', '', 'required', 'nullable', 'present', 'notNull', 'filled', 'required|nullable'];

export const TEXTS = [
  'a',
  'bb',
  'ab',
  'abcd',
  '😀😀',
  '1',
  '007',
  'a@b.co',
  'https://a.co/',
  '192.0.2.1',
  '2024-02-29',
  '2023-02-29',
];

/** Maps of rules. `more` are further rule strings, which bring `BEYOND_SCHEMAS` along, and `code` further functions. */
export function anyRules({ more = [], code = [] } = {}) {
  const strings = (list) => fc.constantFrom(...list);
  const scalars = [...SCALARS, ...more, ...(more.length ? BEYOND_SCHEMAS : [])];
  const extra = code.length ? fc.subarray(code, { maxLength: 2 }) : fc.constant([]);
  const { object } = fc.letrec((tie) => ({
    // Each gives pairs of a path below a field and its rules.
    field: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'rules' },
      {
        weight: 4,
        arbitrary: fc.tuple(strings(PRESENCE), strings(scalars), extra).map(([a, b, rest]) => [[[], [a, b, ...rest]]]),
      },
      fc
        .tuple(fc.option(strings(PRESENCE)), tie('object'))
        .map(([own, inside]) => [...(own === null ? [] : [[[], own]]), ...inside]),
      fc
        .tuple(fc.option(strings(['required', 'array|max:2', 'distinct', 'nullable', 'object'])), tie('field'))
        .map(([own, inside]) => [
          ...(own === null ? [] : [[[], own]]),
          ...inside.map(([path, rules]) => [['*', ...path], rules]),
        ]),
    ),
    object: fc
      .dictionary(strings(KEYS), tie('field'), { minKeys: 1 })
      .map((fields) =>
        Object.entries(fields).flatMap(([key, inside]) => inside.map(([path, rules]) => [[key, ...path], rules])),
      ),
  }));
  return object.map((pairs) => Object.fromEntries(pairs.map(([path, rules]) => [path.join('.'), rules])));
}

/** Inputs with the keys that `anyRules` uses, whose leaves come from `leaf`. */
export function anyInput(leaf, { minLength = 0 } = {}) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'input' },
      { weight: 3, arbitrary: leaf },
      fc.array(tie('value'), { minLength, maxLength: 3 }),
      tie('object'),
    ),
    object: fc.dictionary(fc.constantFrom(...KEYS, 'd'), tie('value'), { minKeys: minLength, noNullPrototype: true }),
  })).object;
}

/** An input of the shape that a map of rules asks for, with leaves from `leafFor(rules)` and some fields missing. */
export function fittingInput(rules, leafFor, { minLength = 0 } = {}, prefix = '') {
  const keys = [
    ...new Set(
      Object.keys(rules).flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length).split('.')[0] : [])),
    ),
  ];
  const own = rules[prefix.slice(0, -1)];
  const below = (key) => fittingInput(rules, leafFor, { minLength }, `${prefix}${key}.`);
  if (keys.length === 0) return leafFor(String(own));
  if (keys[0] !== '*') {
    return fc.record(Object.fromEntries(keys.map((key) => [key, below(key)])), {
      requiredKeys: keys.slice(0, minLength),
      noNullPrototype: true,
    });
  }
  if (own === 'object')
    return fc.dictionary(fc.constantFrom(...KEYS), below('*'), { minKeys: minLength, noNullPrototype: true });
  return fc.array(below('*'), { minLength, maxLength: 3 });
}

/** Skips the case if the rules happen to be a mistake. */
export function make(rules, options) {
  try {
    return ruleset(rules, options);
  } catch (error) {
    fc.pre(!(error instanceof RulesetError));
    throw error;
  }
}
