import type { CheckFunc } from '../contracts/options.ts';

/** What a CheckFunc can get at, of the things that cost more to make than the rest of a check does. */
export interface CheckNeeds {
  get: boolean;
  signal: boolean;
  /** Its second argument. */
  path: boolean;
  /** Paths that it is likely to give to `get`. */
  likelyPaths: string[];
}

export const EVERYTHING: CheckNeeds = { get: true, signal: true, path: true, likelyPaths: [] };

/** A first parameter that is a name or a pattern of plain names, and what follows it. */
const FIRST_PARAMETER = /^(?:[\w$]+ ){0,3}[\w$]*\(\s*(?:([\w$]+)|\{([\w$\s,:]*)\})\s*([,)])/;
const QUOTED_ARGUMENT = /\(['"`]([\w.*-]{1,100})['"`]\)/g;
const ONLY_PARAMETER = /^(?:async )?([\w$]+) ?=>/;

/** The properties that a function's source reads of a variable, unless it may do anything else with it. */
function propertiesOf(variable: string, source: string): string[] | undefined {
  const words = source.split(/([\w$]+)/);
  const uses = words.flatMap((word, i) => (word === variable ? [words[i + 1] === '.' ? words[i + 2] : ''] : []));
  return uses.includes('') ? undefined : uses;
}

/**
 * A function that only picks properties from its request, as `({ value }) => …` and `(request) => request.value` do,
 * cannot tell whether the rest is there. Any other is given everything.
 */
export function needsOf(check: CheckFunc): CheckNeeds {
  const source = Function.prototype.toString.call(check);
  const head = source.slice(0, 200);
  const match = /\b(?:arguments|eval)\b|\[native code\]/.test(source)
    ? null
    : (ONLY_PARAMETER.exec(head) ?? FIRST_PARAMETER.exec(head));
  const likelyPaths = Array.from(source.matchAll(QUOTED_ARGUMENT), ([, path]) => path).slice(0, 8);
  if (!match) return { ...EVERYTHING, likelyPaths };
  const [{ length }, variable, pattern, after] = match;
  const taken = variable
    ? propertiesOf(variable, source.slice(length))
    : pattern.split(',').map((part) => part.split(':')[0].trim());
  const isPlain = taken?.every((name) => /^(?:value|get|raw|context|)$/.test(name)) ?? false;
  return { get: !isPlain || taken?.includes('get') === true, signal: !isPlain, path: after === ',', likelyPaths };
}
