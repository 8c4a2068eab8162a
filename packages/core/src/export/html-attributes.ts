import type { Options } from '../contracts/options.ts';
import { EACH, writePath } from '../contracts/path.ts';
import type { Attributes, JsonSchema } from '../contracts/rule.ts';
import { baseOf, childrenOf, eachOf, isContainer, variantsOf } from '../plan/inspect-plan.ts';
import type { PlanNode, Slot } from '../plan/nodes.ts';
import type { Definition } from '../types/notation.ts';
import { hasCustomFilter, hasRule, ruleKeywords } from './keywords.ts';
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
  const isRaw = filters.length === 0 && node.conversion.filter === undefined;
  return {
    minlength: onlyShortens ? minLength : undefined,
    // It counts UTF-16 units, and a character may be two.
    maxlength: isRaw && maxLength !== undefined ? maxLength * 2 : undefined,
    pattern: isRaw && pattern ? htmlPattern(pattern) : undefined,
  };
}

function numberLimits(schema: JsonSchema, { field: { type } }: PlanNode): Record<string, unknown> {
  const [min, max] = [schema.minimum ?? schema.exclusiveMinimum, schema.maximum ?? schema.exclusiveMaximum];
  if (type !== 'int') return { type: 'number', step: 'any', min, max };
  // Steps count from `min`, so it must be whole too.
  const least = schema.minimum === undefined ? Math.floor(min) + 1 : Math.ceil(min);
  const most = schema.maximum === undefined ? Math.ceil(max) - 1 : Math.floor(max);
  return { type: 'number', step: 1, min: min === undefined ? min : least, max: max === undefined ? max : most };
}

/** Whether a field must be there if its parent is, under any branch. */
const isDemanded = (slot: Slot): boolean =>
  variantsOf(slot).every(
    (node) =>
      node.onEmpty.implied ||
      (hasRule(node, 'required', 'accepted') &&
        !node.onEmpty.fallback &&
        !node.onEmpty.partial &&
        !node.onEmpty.allowsBlank &&
        node.conditions.length === 0),
  );

/** `isNeeded`: the field and every parent of it must be there, so its input cannot be left empty. */
function attributesOf(node: PlanNode, isNeeded: boolean): Attributes {
  const { type } = node.field;
  const item = baseOf(eachOf(node));
  // An excluded field may hold anything, and blank text may be spaces.
  const isFree = node.conditions.length > 0 || hasCustomFilter(node);
  const schema = isFree || node.onEmpty.allowsBlank ? {} : ruleKeywords(node);
  const found: Record<string, unknown> = {};
  if (type === 'text') Object.assign(found, textLimits(schema, node));
  else if ((type === 'int' || type === 'number') && !isFree) Object.assign(found, numberLimits(schema, node));
  else if (type === 'boolean') found.type = 'checkbox';
  else if (type === 'file' || item?.kind === 'file') found.type = 'file';
  const source = item?.kind === 'file' ? item : node;
  if (source !== node) found.multiple = true;
  if (!isFree) for (const { rule, params } of source.rules) Object.assign(found, rule.html?.(params, source.field));
  // On a checkbox, `required` means ticked; on each of a list's inputs, that none may be blank.
  const canBeRequired = type === 'boolean' ? found.required : type !== 'array' || source !== node;
  found.required = (canBeRequired && !node.onEmpty.implied && isNeeded) || undefined;
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined)) as Attributes;
}

type Entries = [path: string, attributes: Attributes][];

/** An input of a choice gets what all the branches agree on. One that only some branches have may hold anything. */
function agreed(branches: Entries[]): Entries {
  const maps = branches.map((entries) => new Map(entries));
  return [...new Map(branches.flat())].map(([path, attributes]) => {
    const isKind = (name: string, value: unknown): boolean =>
      name === 'multiple' || value === 'checkbox' || value === 'file';
    const holds = ([name, value]: [string, unknown]): boolean =>
      maps.every((map) => (map.has(path) ? map.get(path)?.[name] === value : isKind(name, value)));
    return [path, Object.fromEntries(Object.entries(attributes).filter(holds))];
  });
}

function entriesOf(slot: Slot, isParentNeeded: boolean): Entries {
  const node = baseOf(slot);
  if (!node) return [];
  const { path, key } = node.site;
  if (node.kind === 'choice')
    return agreed(node.branches.map((branch) => entriesOf(branch, isParentNeeded && !node.onEmpty.fallback)));
  const isNeeded = path.length === 0 || (isDemanded(slot) && (key === EACH || isParentNeeded));
  const item = baseOf(eachOf(node));
  const isInput = path.length > 0 && node.field.type !== 'object' && node.kind !== 'lazy' && node.kind !== 'tuple';
  const own: Entries =
    isInput && !(item && (isContainer(item) || (item.kind === 'choice' && item.tag)))
      ? [[writePath(path), attributesOf(node, isNeeded)]]
      : [];
  return [...own, ...childrenOf(node).flatMap((child) => entriesOf(child, isNeeded))];
}

/**
 * The attributes for each field's input, by path. They are never stricter than the rules.
 *
 * @example htmlAttributes({ email: 'required|email' }) // { email: { type: 'email', required: true } }
 */
export function htmlAttributes(rules: Definition, options: Options = {}): Record<string, Attributes> {
  return Object.fromEntries(entriesOf(checkerOf(rules, options).outline, true));
}
