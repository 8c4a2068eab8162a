import type { Behaviour } from '../contracts/rule.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { countCharacters } from '../values/text.ts';
import { refuse } from './params.ts';

interface Policy {
  length: number | undefined;
  classes: string[];
}

const CLASSES: Record<string, () => RegExp> = {
  lower: lazyPattern('\\p{Ll}'),
  upper: lazyPattern('\\p{Lu}'),
  letter: lazyPattern('\\p{L}'),
  digit: lazyPattern('\\p{Nd}'),
  symbol: lazyPattern('[\\p{P}\\p{S}\\p{Z}]'),
};

const other = lazyPattern('[^\\p{Lu}\\p{Ll}\\p{Nd}]');

const isStrong = (text: string): boolean =>
  /^.{8}/su.test(text) && [CLASSES.lower, CLASSES.upper, CLASSES.digit, other].every((kind) => kind().test(text));

const isBare = ({ length, classes }: Policy): boolean => length === undefined && classes.length === 0;

/** What a password lacks: `length`, and the names of classes. */
function missingBy({ length = 8, classes }: Policy): (text: string) => string[] {
  const names = Object.keys(CLASSES);
  const wanted = [...new Set(classes)].map((name) =>
    names.includes(name) ? name : refuse(name, `a class of characters; use ${names.join(', ')}`),
  );
  return (text) => [
    ...(countCharacters(text) < length ? ['length'] : []),
    ...wanted.filter((name) => !CLASSES[name]().test(text)),
  ];
}

export const passwordBehaviour: Behaviour<Policy, string> = {
  test(policy) {
    const missing = missingBy(policy);
    return isBare(policy) ? isStrong : (text) => missing(text).length === 0;
  },
  messageKey: (policy) => (isBare(policy) ? 'password' : 'password.needs'),
  shown: (policy) => (isBare(policy) ? {} : { length: policy.length ?? 8 }),
  lacks(policy) {
    const missing = missingBy(policy);
    return isBare(policy) ? undefined : (text) => ({ missing: missing(text) });
  },
  schema: ({ length = 8 }) => ({ minLength: length }),
};
