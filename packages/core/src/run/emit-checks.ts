import type { Comparison, Field, Test } from '../contracts/rule.ts';
import { sourceOf } from '../plan/inspect-plan.ts';
import type { BuiltInCheck, Lookup, PlannedRelation, Slot } from '../plan/nodes.ts';
import { plainField, standInFor } from '../plan/stand-in.ts';
import { TEXTUAL } from '../rules/definition.ts';
import type { FieldType } from '../values/convert.ts';
import { AS_SENT, emitConverts, emitIsReady, emitRead, isText, quote, type Value } from './emit-value.ts';
import { holdsComparison, holdsRelation, isCompanionGiven } from './relations.ts';

// The code for a value's built-in rules, and for reading the other fields that they go by.

/** How generated code reads another field into the variable `other`. */
interface Nearby {
  field: Field;
  /** Its own tests. */
  tests: Test[];
  /** Sets the variable to what was sent, or to `null` if there is more to that. */
  read: string;
  /** It has a value even if it is missing. */
  hasDefault: boolean;
  /** A condition under which the variable then has its converted value. */
  converts: string;
}

/** A scalar that can be reached through objects alone from a container that the code is inside. */
export function nearby({ shared, keys, repeats }: Lookup, like: Comparison['like'], value: Value): Nearby | undefined {
  const { refer } = value;
  let { holder } = value;
  while (holder && holder.node.site.path.length > shared) holder = holder.outer;
  if (holder?.node.site.path.length !== shared) return undefined;
  let slot: Slot | undefined = holder.node;
  let read = `other = ${holder.sent}`;
  let hasDefault = false;
  for (const [index, key] of keys.entries()) {
    if (slot?.kind !== 'object' || (index > 0 && slot.conversion.filter)) return undefined;
    slot = slot.byName.get(key);
    if (slot?.kind === 'conditional') return undefined;
    hasDefault ||= slot?.onEmpty.fallback !== undefined;
    const part = emitRead('other', slot ? sourceOf(slot) : key, refer);
    read += `, other = ${index === 0 ? part : `other === undefined ? other : ${AS_SENT.object?.('other')} ? ${part} : null`}`;
  }
  const node = slot ?? (like === 'own' ? standInFor(value.node) : undefined);
  if (node && (node.kind !== 'scalar' || node.conversion.customFilterId !== undefined)) return undefined;
  // A long text is converted and summed up once, for all the items that ask.
  const isShort = repeats ? "(typeof other !== 'string' || other.length < 100) && " : '';
  const field = node?.field ?? plainField(like as FieldType);
  const converts = `${isShort}(${node ? emitConverts(node, 'other', refer) : (AS_SENT[field.type] ?? isText)('other')})`;
  return { field, tests: node?.checks.flatMap(({ test }) => test ?? []) ?? [], read, hasDefault, converts };
}

export const emitIsRead = ({ hasDefault, converts }: Nearby): string =>
  hasDefault ? converts : `other === undefined || ${converts}`;

function emitComparison(relation: Extract<PlannedRelation, { kind: 'comparison' }>, value: Value): string {
  const { name, refer, at, node } = value;
  const inFull = `${refer(holdsComparison)}(${refer(relation)}, ${refer(node)}, ${name}, ${at}, run)`;
  const other = nearby(relation.lookup, relation.like, value);
  const comparer = other && relation.against(other.field);
  if (!comparer) return inFull;
  const tests = relation.skipsFailed ? other.tests.map((test) => ` && ${refer(test)}(other, run)`) : [];
  const direct = `${refer(comparer.test)}(${name}, ${refer(comparer.sumUp)}(other, run, other, other), run)`;
  return `((${other.read}, ${emitIsRead(other)}${tests.join('')}) ? ${direct} : ${inFull})`;
}

/** A condition under which a value passes a built-in rule. */
export function emitPasses({ test, relation }: BuiltInCheck, value: Value): string {
  const { name, refer, at, node } = value;
  if (!relation) return `${refer(test)}(${name}, run)`;
  if (relation.kind === 'comparison') return emitComparison(relation, value);
  if (relation.kind === 'uniqueness')
    return `${refer(holdsRelation)}(${refer(relation)}, ${refer(node)}, ${name}, ${at}, run)`;
  const counts = relation.lookups.map((lookup) => {
    const inFull = `+${refer(isCompanionGiven)}(${quote(relation.like)}, ${refer(lookup)}, ${refer(node)}, ${at}, run)`;
    const other = nearby(lookup, relation.like, value);
    return other
      ? `(${other.read}, ${other.hasDefault ? '' : 'other === undefined ? 0 : '}${other.converts} ? 1 : ${inFull})`
      : `(${inFull})`;
  });
  return `${refer(relation.passes)}(${counts.join(' + ')}, ${name})`;
}

/** A condition under which a text passes its first rule as it was sent, if that alone shows it to be neither blank nor padded. */
export function emitPassesAsSent({ node, name, refer }: Value): string | undefined {
  const test = node.checks[0]?.test;
  const isEnough = test?.isTight && TEXTUAL.includes(node.field.type) && emitIsReady(node, name) !== undefined;
  return isEnough ? `typeof ${name} === 'string' && ${refer(test)}(${name}, run)` : undefined;
}
