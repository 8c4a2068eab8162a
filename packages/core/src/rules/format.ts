import type { JsonSchema, Test } from '../contracts/rule.ts';
import { testOf } from './fixed-pattern.ts';

/** The common part of a text rule whose test needs no parameters. */
export function format(test: (text: string) => boolean, schema?: JsonSchema) {
  return { type: 'text', test: (): Test<string> => test, schema: () => schema } as const;
}

/** A pattern as JSON Schema has it: no flags, and read by code point. Nothing if that could change its meaning. */
export function patternSchema({ source, flags }: RegExp): JsonSchema | undefined {
  if (flags === 'u') return { pattern: source };
  const withoutEscapes = source.replace(/\\[^SWDBpPu]/g, '');
  if (
    flags ||
    /\[\^|\\|[\ud800-\udfff]/.test(withoutEscapes) ||
    withoutEscapes.replace(/\[[^[\]]*\]/g, '').includes('.')
  ) {
    return undefined;
  }
  try {
    return new RegExp(source, 'u') && { pattern: source };
  } catch {
    return undefined;
  }
}

/** The common part of a text rule that is one pattern. */
export function matching(pattern: RegExp) {
  return { type: 'text', test: (): Test<string> => testOf(pattern), schema: () => patternSchema(pattern) } as const;
}

export const valid = (what: string): string => `{field} must be a valid ${what}`;
