import type { JsonSchema } from '../contracts/rule.ts';
import { hasSchemas } from '../plan/inspect-plan.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { isPlain } from '../values/records.ts';
import { oncePer } from '../values/remembering.ts';
import { type Describing, foreignSchema } from './describe-field.ts';

/** Definitions that are used many times inside each other could otherwise fill the memory. */
const MOST_EXPANDED = 500;

/** A library's schema refers to its own root and definitions, which would mean something else inside a document. */
function withoutReferences(root: JsonSchema): JsonSchema {
  let expanded = 0;
  function expand(value: unknown, around: unknown[]): unknown {
    if (Array.isArray(value)) return value.map((item) => expand(item, around));
    if (!isPlain(value)) return value;
    const { $ref, $defs: _, ...rest } = value;
    const isReference = typeof $ref === 'string';
    const own = Object.fromEntries(
      Object.entries(isReference || value === root ? rest : value).map(([key, inner]) => [key, expand(inner, around)]),
    );
    if (!isReference) return own;
    const target =
      $ref === '#' ? root : root.$defs?.[$ref.replace('#/$defs/', '').replaceAll('~1', '/').replaceAll('~0', '~')];
    const isOpen = !target || around.includes(target) || ++expanded > MOST_EXPANDED;
    return {
      ...(isOpen ? target?.type && { type: target.type } : (expand(target, [...around, target]) as object)),
      ...own,
    };
  }
  return expand(root, [root]) as JsonSchema;
}

/** What zod and valibot need to describe the rest of a schema, of which a part has no JSON Schema. */
const LENIENT = { unrepresentable: 'any', errorMode: 'ignore' };

/** The JSON Schema that a field's Standard Schema offers, able to stand anywhere. `undefined` if it has no say in the field's. */
export function describeForeign(node: PlanNode, io: Describing['io']): JsonSchema | undefined {
  const hasSay =
    io === 'input'
      ? node.kind === 'foreign' && node.conditions.length === 0
      : hasSchemas(node) && !node.actions.some(({ kind }) => kind === 'output');
  return hasSay
    ? withoutReferences(foreignSchema(node, io, { target: 'draft-2020-12', libraryOptions: LENIENT }))
    : undefined;
}

/** The same for the input, made once, for those who read a request by it. */
export const inputSchemaOf: (node: PlanNode) => JsonSchema = /* @__PURE__ */ oncePer(
  (node) => describeForeign(node, 'input') ?? {},
);
