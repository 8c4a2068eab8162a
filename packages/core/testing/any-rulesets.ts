import fc from 'fast-check';
import { PREDICATES } from './build-ruleset.ts';

// Whole rulesets that combine every feature, as plain descriptions that any build of the library can make.
//
// A key says what its field is, so that most rulesets have no mistake and most inputs nearly fit: t and u are text, n and
// k numbers, d a date, f a Standard Schema's, x anything; o an object, l a list of objects, s one of scalars, m a record
// and r the ruleset again; c is an `anyOf`, e a list of those, p a variant, q a list of those, and g a tuple.
// No rule names `secret`, and `w` has rules only in a branch that is never taken. Rules that
// can meet on one field give the same result in either order.

const one = (...values) => fc.constantFrom(...values);
const some = (arbitrary, maxLength, minLength = 0) => fc.array(arbitrary, { minLength, maxLength });
const rarely = (arbitrary, otherwise, weight = 4) => fc.oneof({ weight, arbitrary: fc.constant(otherwise) }, arbitrary);

const PRESENCE = ['', '', '', '', 'required', 'nullable', 'bail', 'filled'];
const newPresence = (key, prefix) => [
  'sometimes|required',
  `excludeIf:${prefix}${key === 't' ? 'n,2' : 't,DE'}`,
  ...('tu'.includes(key) ? ['allowBlank'] : []),
  ...(prefix.includes('*') && 'nk'.includes(key) ? ['distinct'] : []),
];
const RELATED = [
  'requiredIf:%t,DE',
  'requiredUnless:%n,2',
  'requiredWith:%d,s',
  'requiredWithout:%u',
  'requiredIf:%f,2',
  'requiredIf:o.t,DE',
  'requiredIf:r.t,DE',
  'requiredIf:s,2',
  'requiredIf:c.t,DE',
  'requiredWith:p.n,g.1',
];
const CODE = ['@check', '@always', '@get', '@async'];

/** What each scalar may have. `%` stands for the path of the object that it is in. */
const SCALARS = {
  t: ['upper', 'trim', 'squeeze', 'default:DE', 'minLength:2', 'in:DE,FR,de', 'escapeHtml', '@shout', 'neField:%u'],
  u: ['string', 'alpha', 'eqField:%t', 'confirmed', 'string|gtField:t', '@shout', '@shoutLater'],
  n: ['int', 'int|min:2', 'int|default:2', 'int|gtField:%k', 'int|lteField:%f', 'int|@double'],
  k: ['number', 'number|max:3', 'number|neField:n', 'decimal:1'],
  d: ['date', 'toDate', 'date|after:2020-01-01', 'date|gteField:o.d', 'date|default:2024-02-29'],
  f: ['@schema', '@schema', 'optional|@schema', '@schemaLater', 'eqField:%n|@schema'],
  x: ['any', 'any|confirmed', 'any|neField:%x_confirmation', 'any|eqField:%t'],
};

const CONTAINERS = {
  o: [
    '',
    'required',
    'object|maxLength:2',
    'nullable',
    'default:{}',
    '@check',
    '@get',
    '@async',
    '@copy',
    'eqField:o2',
  ],
  l: ['', 'required', 'array|max:2', 'distinct', '@check', '@async', '@copy'],
  m: ['object', 'object|maxLength:1', 'object|@check'],
};
const LISTS = [
  'ints',
  'toInts',
  'ints|distinct',
  'ints|contains:2',
  'ints|neField:l',
  'required|ints|max:2',
  'ints|default:2',
];
const ITEMS = ['', 'min:2', 'gtField:n', '@check', '@async', '@double', 'nullable'];

const scalarOf = (isReleased) => (prefix) =>
  one(...Object.keys(SCALARS)).chain((key) =>
    fc
      .tuple(
        one(...PRESENCE, ...(isReleased ? [] : newPresence(key, prefix))),
        one(...SCALARS[key]),
        rarely(one(...RELATED), ''),
        rarely(one(...CODE), ''),
      )
      .map((rules) => ({
        path: prefix + key,
        rules: rules.flatMap((text) => text.replaceAll('%', prefix).split('|')).filter(Boolean),
      })),
  );

const own = (path, list) => one(...list).map((text) => ({ path, rules: text.split('|').filter(Boolean) }));

const optionsOf = (isReleased) =>
  fc.record(
    {
      ...(!isReleased && { strict: fc.boolean() }),
      unknown: one('reject', 'keep'),
      stopOn: one('field', 'first'),
      coerce: fc.boolean(),
      skipOnEmpty: one(true, true, false),
    },
    { requiredKeys: [], noNullPrototype: true },
  );

/** A field with a shape, whose parts are rule strings or rulesets, and some rules beneath it. */
function shapes(tie, scalar) {
  const part = fc.oneof(
    one(
      'int|min:2',
      'in:DE,FR',
      'upper|allowBlank|minLength:3',
      'ints',
      'nullable|date',
      '@schema',
      'int|@double',
      'alpha|@async',
      'int|gtField:n',
      '@self',
    ),
    tie('rules'),
  );
  const shaped = (path, list, shape) =>
    fc.tuple(own(path, list), shape).map(([field, made]) => ({ ...field, shape: made }));
  const around = ['', '', 'required', 'nullable', '@check', '@get', '@async', '@copy'];
  const variant = fc.record({ variant: fc.record({ DE: tie('rules'), de: tie('rules') }, { noNullPrototype: true }) });
  return [
    one('c', 'c', 'e.*')
      .chain((path) => shaped(path, around, fc.record({ anyOf: some(part, 3, 2) })))
      .map((field) => [field]),
    fc.tuple(shaped('p', around, variant), some(scalar('p.'), 1)).map((fields) => fields.flat()),
    one('', 'q.*')
      .chain((path) => shaped(path, [''], variant))
      .map((field) => [field]),
    shaped('g', around, fc.record({ tuple: some(part, 3, 2) })).map((field) => [field]),
    fc
      .tuple(shaped('m', [''], fc.record({ keys: one('upper', 'in:p', 'alpha|@async') })), some(scalar('m.*.'), 2, 1))
      .map((fields) => fields.flat()),
  ];
}

const rulesets = (isReleased, scalar = scalarOf(isReleased), options = optionsOf(isReleased)) =>
  fc.letrec((tie) => ({
    /** The fields of a map. A container always comes with something inside it. */
    fields: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'rules' },
      { weight: 8, arbitrary: scalar('').map((field) => [field]) },
      fc.tuple(own('s', LISTS), own('s.*', ITEMS)),
      ...[
        ['o', 'o.'],
        ['l', 'l.*.'],
        ['m', 'm.*.'],
      ].map(([key, prefix]) =>
        fc
          .tuple(
            key === 'm' ? own(key, CONTAINERS.m) : rarely(own(key, CONTAINERS[key]), undefined, 1),
            some(scalar(prefix), 2, 1),
          )
          .map(([parent, inside]) => [parent ?? [], inside].flat()),
      ),
      fc
        .tuple(own('o', CONTAINERS.o), tie('rules'), rarely(fc.constant(true), false))
        .map(([field, nested, isLazy]) => [{ ...field, nested, isLazy }]),
      fc
        .tuple(tie('rules'), rarely(fc.constant(true), false))
        .map(([nested, isLazy]) => [{ path: 'l.*', rules: [], nested, isLazy }]),
      own('r', ['', '', '@check', '@async']).map((field) => [{ ...field, isSelf: true }]),
      ...(isReleased ? [] : shapes(tie, scalar)),
    ),
    part: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'rules' },
      { weight: 5, arbitrary: some(tie('fields'), 4, 1).map((fields) => ({ fields: fields.flat() })) },
      {
        weight: 3,
        arbitrary: fc.record({
          when: one('t', 'n', 's', 'o.t', ...Object.keys(PREDICATES)),
          yes: some(tie('part'), 2, 1),
          no: some(tie('part'), 1),
        }),
      },
      one('w', 'o.w', 'l.*.w').map((path) => ({ when: 'never', yes: [{ fields: [{ path, rules: [] }] }], no: [] })),
      scalar('').chain((field) => one('create', 'update').map((on) => ({ fields: [field], on }))),
      tie('rules').map((ruleset) => ({ ruleset })),
      own('', ['@check', '@get', '@async']).map((field) => ({ fields: [field] })),
    ),
    rules: fc.record({
      parts: some(tie('part'), 3, 1),
      options: rarely(options, {}, 2),
      steps: rarely(
        some(
          fc.oneof(
            { maxDepth: 2, depthIdentifier: 'rules' },
            one({ partial: true }),
            fc.record({ pick: some(fc.nat(20), 3, 1) }),
            fc.record({ omit: some(fc.nat(20), 2, 1) }),
            fc.record({ scene: some(fc.nat(20), 3, 1) }),
            fc.record({ extend: tie('part') }),
            one('o', 'l', 's').map((path) => ({ extend: { fields: [{ path, rules: ['required'] }] } })),
          ),
          2,
          1,
        ),
        [],
        2,
      ),
    }),
  })).rules;

export const anyRuleset = rulesets(false);

/** With only what the first release has. */
export const anyReleasedRuleset = rulesets(true);
