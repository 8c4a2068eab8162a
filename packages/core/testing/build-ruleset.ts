import { z } from 'zod';

// Makes a description from any-rulesets.ts into a ruleset, with the functions that it names.

export const PREDICATES = {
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
    part && Object.getPrototypeOf(part) === Object.prototype
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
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

const pathsIn = ({ fields = [], yes = [], no = [], ruleset }) => [
  ...fields.map(({ path }) => path).filter(Boolean),
  ...[...yes, ...no, ...(ruleset?.parts ?? [])].flatMap(pathsIn),
];

/** The full path of each `anyOf` and `variant` in a description, as often as it has one. */
export function choicePaths({ parts, steps }, base = '') {
  const inField = ({ path, nested, shape = {} }) => {
    const full = [base, path].filter(Boolean).join('.');
    const branches = shape.anyOf ?? Object.values(shape.variant ?? {});
    const inside = (rules, at) => (rules?.parts ? choicePaths(rules, at) : []);
    return [
      ...(branches.length ? [full] : []),
      ...[nested, ...branches].flatMap((rules) => inside(rules, full)),
      ...(shape.tuple ?? []).flatMap((rules, index) => inside(rules, `${full}.${index}`)),
    ];
  };
  const inPart = ({ fields = [], yes = [], no = [], ruleset }) => [
    ...fields.flatMap(inField),
    ...[...yes, ...no].flatMap(inPart),
    ...(ruleset ? choicePaths(ruleset, base) : []),
  ];
  return [...parts, ...steps.flatMap(({ extend }) => extend ?? [])].flatMap(inPart);
}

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
