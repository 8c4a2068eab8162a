import type { JsonSchema } from '../contracts/rule.ts';
import type { PlanNode } from '../plan/nodes.ts';

// What a field's own rules say, for any export.

export const hasRule = (node: PlanNode, ...names: string[]): boolean =>
  node.rules.some(({ rule }) => names.includes(rule.name));

export const hasCustomFilter = ({ conversion }: PlanNode): boolean => conversion.customFilterId !== undefined;

/** Adds keywords. Of two limits the tighter stays; any other keyword that is there already goes under `allOf`. */
export function addKeywords(schema: JsonSchema, keywords: JsonSchema = {}): void {
  for (const [keyword, value] of Object.entries(keywords)) {
    if (value === undefined || value === schema[keyword]) continue;
    if (typeof value === 'bigint') continue;
    if (schema[keyword] === undefined) schema[keyword] = value;
    else if (/^(?:min|max|exclusiveM)/.test(keyword))
      schema[keyword] = Math[/min/i.test(keyword) ? 'max' : 'min'](value, schema[keyword]);
    else schema.allOf = [...(schema.allOf ?? []), { [keyword]: value }];
  }
}

/** The keywords of a field's own built-in rules. */
export function ruleKeywords(node: PlanNode): JsonSchema {
  const schema: JsonSchema = {};
  // What a custom filter lets through cannot be known.
  if (!hasCustomFilter(node))
    for (const { rule, params } of node.rules) addKeywords(schema, rule.schema?.(params, node.field));
  return schema;
}
