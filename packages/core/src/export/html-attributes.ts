import type { Options } from '../contracts/options.ts';
import { writePath } from '../contracts/path.ts';
import { childrenOf, type PlanNode } from '../engine/plan.ts';
import type { Attributes, JsonSchema } from '../rules/definition.ts';
import type { Definition } from '../types/notation.ts';
import { hasRule, ruleKeywords } from './describe-field.ts';
import { checkerOf } from './outline.ts';

/** The attribute is anchored and has the `v` flag, where a schema's pattern is neither. */
function htmlPattern(pattern: string): string | undefined {
  const isAnchored = /^\^[^|]*[^\\]\$$/.test(pattern);
  const source = isAnchored ? pattern.slice(1, -1) : `[\\s\\S]*(?:${pattern})[\\s\\S]*`;
  try {
    return /&&|--/.test(source) ? undefined : new RegExp(source, 'v') && source;
  } catch {
    return undefined;
  }
}

function textLimits({ minLength, maxLength, pattern }: JsonSchema, node: PlanNode): Record<string, unknown> {
  // The browser judges the text before any filter has run.
  const filters = node.rules.filter(({ rule }) => rule.role === 'filter');
  const onlyShortens = filters.every(({ rule }) => /trim/.test(rule.name));
  const isRaw = filters.length === 0 && node.prepare === undefined;
  return {
    minlength: onlyShortens ? minLength : undefined,
    // It counts UTF-16 units, and a character may be two.
    maxlength: isRaw && maxLength !== undefined ? maxLength * 2 : undefined,
    pattern: isRaw && pattern ? htmlPattern(pattern) : undefined,
  };
}

function numberLimits(schema: JsonSchema, { type }: PlanNode): Record<string, unknown> {
  const [min, max] = [schema.minimum ?? schema.exclusiveMinimum, schema.maximum ?? schema.exclusiveMaximum];
  if (type !== 'int') return { type: 'number', step: 'any', min, max };
  // Steps count from `min`, so it must be whole too.
  const least = schema.minimum === undefined ? Math.floor(min) + 1 : Math.ceil(min);
  const most = schema.maximum === undefined ? Math.ceil(max) - 1 : Math.floor(max);
  return { type: 'number', step: 1, min: min === undefined ? min : least, max: max === undefined ? max : most };
}

/** An input can be left empty unless its field and every parent of it must be there. */
function isDemanded(node: PlanNode): boolean {
  const { parent } = node;
  if (!parent) return true;
  const isOwn = node.implied || (hasRule(node, 'required', 'accepted') && !node.fallback && !node.partial);
  return (
    isOwn &&
    !parent.alternatives.some((form) => form.children.get(node.key as string)?.fallback) &&
    (parent.each === node || isDemanded(parent))
  );
}

function attributesOf(node: PlanNode): Attributes {
  const { type } = node;
  const schema = ruleKeywords(node);
  const found: Record<string, unknown> = {};
  if (type === 'text') Object.assign(found, textLimits(schema, node));
  else if ((type === 'int' || type === 'number') && !node.hasCustomFilter)
    Object.assign(found, numberLimits(schema, node));
  else if (type === 'boolean') found.type = 'checkbox';
  else if (type === 'file' || node.each?.type === 'file') found.type = 'file';
  const source = node.each?.type === 'file' ? node.each : node;
  if (source !== node) found.multiple = true;
  if (!node.hasCustomFilter)
    for (const { rule, params } of source.rules) Object.assign(found, rule.html?.(params, source));
  // On a checkbox, `required` means ticked; on each of a list's inputs, that none may be blank.
  const canBeRequired = type === 'boolean' ? found.required : type !== 'array' || source !== node;
  found.required = (canBeRequired && !node.implied && isDemanded(node)) || undefined;
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined)) as Attributes;
}

/**
 * The attributes for each field's input, by path. They are never stricter than the rules.
 *
 * @example htmlAttributes({ email: 'required|email' }) // { email: { type: 'email', required: true } }
 */
export function htmlAttributes(rules: Definition, options: Options = {}): Record<string, Attributes> {
  const entries: [string, Attributes][] = [];
  const visit = (node: PlanNode): void => {
    if (node.parent && node.type !== 'object' && !node.lazy && !node.each?.shaped)
      entries.push([writePath(node.path), attributesOf(node)]);
    childrenOf(node).forEach(visit);
  };
  visit(checkerOf(rules, options).outline);
  return Object.fromEntries(entries);
}
