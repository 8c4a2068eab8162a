import fc from 'fast-check';
import { z } from 'zod';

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

const PREDICATES = {
  isGerman: (data) => data.t === 'DE',
  isLarge: (data) => data.n > 1,
  hasGerman: (data) => data.o?.t === 'DE',
  getsTwo: (_, { get }) => get('k') === 2 || get('f') === 2,
  hasRows: (data) => data.l?.length > 1,
  leadsToGerman: (data) => data.r?.t === 'DE',
  never: () => false,
};

const GETS = ['t', 'n', 'f', 'o', 'o.n', 's', 'l', 'r.t', 'd', 'c', 'p.n', 'g'];

/** Text that is equal for equal values, whatever the order of their keys. */
export const spell = (value) =>
  JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/** The functions that descriptions name. `delay` gives the promise that an async one waits for; without it none is async. */
function codeOf({ always, transform }, delay) {
  const later = (run) => (delay ? (...args) => delay().then(() => run(...args)) : run);
  const check = ({ value }) => !['de', 3].includes(value) && (value?.length ?? 0) !== 3;
  const schema = z.coerce.number().max(2);
  return {
    check,
    always: always(({ value }) => value !== undefined || 'is wanted'),
    // It fails now and then, with a message that shows all that it saw.
    get: ({ get }) => {
      const seen = spell(GETS.map(get));
      return seen.length % 3 !== 0 || seen;
    },
    async: later(check),
    shout: transform((text) => `${text}!`),
    shoutLater: transform(later((text) => `${text}!`)),
    double: transform((number) => number * 2),
    copy: transform((value) => structuredClone(value)),
    schema,
    schemaLater: {
      '~standard': {
        version: 1,
        vendor: 'test',
        validate: later((value) => (value === 3 ? { issues: [{ message: 'three' }] } : { value })),
      },
    },
  };
}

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

const pathsIn = ({ fields = [], yes = [], no = [], ruleset }) => [
  ...fields.map(({ path }) => path).filter(Boolean),
  ...[...yes, ...no, ...(ruleset?.parts ?? [])].flatMap(pathsIn),
];

/** The paths that a step's numbers stand for. */
export function pathsOf({ parts }, numbers) {
  const paths = [...new Set(parts.flatMap(pathsIn))].sort();
  return paths.length ? numbers.map((number) => paths[number % paths.length]) : [];
}

/**
 * Makes a described ruleset with `library`. `isReversed` writes everything in the opposite order, and `more` are options
 * for the outermost ruleset. Throws a RulesetError if the rules are a mistake.
 */
export function build(description, library, { delay, isReversed = false, more = {} } = {}) {
  const code = codeOf(library, delay);
  const ordered = (list) => (isReversed ? list.toReversed() : list);
  const make = library.ruleset.with({ filters: { squeeze: (text) => text.replaceAll('-', '') } });

  function toShape({ anyOf, variant, tuple, keys }, self) {
    const toRules = (part) =>
      typeof part === 'string'
        ? part.split('|').map((rule) => (rule === '@self' ? library.lazy(self) : (code[rule.slice(1)] ?? rule)))
        : toRuleset(part);
    if (variant) return library.variant('t', { DE: toRules(variant.DE), de: toRules(variant.de) });
    if (keys) return library.keys(toRules(keys));
    return anyOf ? library.anyOf(...anyOf.map(toRules)) : library.tuple(...tuple.map(toRules));
  }

  function toPart({ fields, on, when, yes, no, ruleset }, self) {
    if (ruleset) return toRuleset(ruleset);
    if (when)
      return library.when(
        PREDICATES[when] ?? when,
        ...[yes, no].map((parts) => ordered(parts).flatMap((part) => toPart(part, self))),
      );
    return ordered(fields).map(({ path, rules, nested, isLazy, isSelf, shape }) => {
      const inner = shape ? toShape(shape, self) : nested && toRuleset(nested);
      const inside = isSelf ? library.lazy(self) : isLazy ? library.lazy(() => inner) : inner;
      return {
        param: path,
        check: [...rules.map((rule) => code[rule.slice(1)] ?? rule), ...(inside ? [inside] : [])],
        on,
      };
    });
  }

  function toRuleset(rules, outermost) {
    const self = () => made;
    const listed = rules.steps.find((step) => step.scene);
    const scenes = { create: pathsOf(rules, listed?.scene ?? []) };
    const own = { ...rules.options, ...(listed && { scenes }), ...outermost };
    const hasScene = outermost && (listed || JSON.stringify(rules).includes('"on"'));
    const inScene = hasScene ? [{ param: 'v', on: 'create' }] : [];
    let made = make([...ordered(rules.parts).flatMap((part) => toPart(part, self)), ...inScene], own);
    for (const { partial, pick, omit, extend } of rules.steps) {
      if (extend) made = made.extend([toPart(extend, self)].flat());
      else if (partial) made = made.partial();
      else if (pick || omit) made = made[pick ? 'pick' : 'omit'](pathsOf(rules, pick ?? omit));
    }
    return hasScene ? made.scene('create') : made;
  }

  return toRuleset(description, more);
}

const HOSTILE = [
  null,
  '',
  ' ',
  [],
  {},
  [[]],
  true,
  1e308,
  '\0',
  { toString: 1, valueOf: 1 },
  { constructor: null, length: 2 },
  JSON.parse('{"__proto__":{"secret":1}}'),
];

/** Made from one seed, since hundreds of arbitraries for each input would take most of a property's time. */
function dataFrom(seed) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = (...values) => values[below(values.length)];
  const mostly = (make) => (below(25) === 0 ? pick(...HOSTILE) : make());
  const inTen = (times, make) => (below(10) < times ? make() : undefined);
  const listOf = (most, make) => Array.from({ length: below(most + 1) }, make);
  const number = () => mostly(() => pick(1, 2, 2, 3, '2', ' 3'));
  const text = () => mostly(() => pick('DE', 'DE', 'de', ' de', 'd-e', 'FR', '<b>'));

  function object(depth) {
    const inner = () => (depth === 0 ? { t: text(), n: number() } : mostly(() => object(depth - 1)));
    const either = () => pick(number, text, inner)();
    return {
      ...Object.fromEntries(['t', 'u', 'u_confirmation'].map((key) => [key, inTen(8, text)])),
      ...Object.fromEntries(['n', 'k', 'f'].map((key) => [key, inTen(8, number)])),
      ...Object.fromEntries(['x', 'x_confirmation', 'w', 'secret'].map((key) => [key, inTen(2, text)])),
      d: inTen(8, () => mostly(() => pick('2024-02-29', '2019-12-31T10:00:00Z', '4 Mar 2025'))),
      s: inTen(8, () => mostly(() => listOf(3, number))),
      o: inTen(7, inner),
      r: inTen(4, inner),
      l: inTen(7, () => mostly(() => listOf(2, inner))),
      m: inTen(3, () => ({ p: inner(), q: inTen(5, inner) })),
      c: inTen(6, either),
      e: inTen(2, () => listOf(2, either)),
      p: inTen(4, inner),
      q: inTen(2, () => listOf(2, inner)),
      g: inTen(3, () => mostly(() => listOf(3, either))),
    };
  }
  // Through JSON, as a request's is.
  return JSON.parse(JSON.stringify(object(1 + below(2))));
}

export const anyData = fc.noShrink(fc.noBias(fc.nat())).map(dataFrom);

/** The same data as a form's pairs. */
export function toForm(data) {
  const pairsOf = (value, name) =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, part]) => pairsOf(part, name ? `${name}[${key}]` : key))
      : [[name, value ?? '']];
  return new URLSearchParams(pairsOf(data, ''));
}
