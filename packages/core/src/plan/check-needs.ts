import type { CheckFunc } from '../contracts/options.ts';

/** What a CheckFunc can get at, of the things that cost more to make than the rest of a check does. */
export interface CheckNeeds {
  get: boolean;
  signal: boolean;
  /** Its second argument. */
  path: boolean;
}

/** A first parameter that is a pattern of plain names, as in `({ value, get }) =>`, and whether it is the only one. */
const TAKES_APART = /^(?:[\w$]+\s+){0,3}[\w$]*\(\s*\{([\w$\s,:]*)\}\s*(\))?/;

/** A function that takes its request apart cannot tell whether the rest is there. Any other is given everything. */
export function needsOf(check: CheckFunc): CheckNeeds {
  const source = Function.prototype.toString.call(check);
  const match = /\b(?:arguments|eval)\b/.test(source) ? null : TAKES_APART.exec(source.slice(0, 200));
  const takes = (name: string): boolean =>
    !match || match[1].split(',').some((part) => part.split(':')[0].trim() === name);
  return { get: takes('get'), signal: takes('signal'), path: !match?.[2] };
}
