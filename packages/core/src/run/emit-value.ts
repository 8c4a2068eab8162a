import { isContainer, sourceOf } from '../plan/inspect-plan.ts';
import type { BuiltInCheck, ContainerNode, Lookup, PlanNode, PlannedRelation } from '../plan/nodes.ts';
import { plainField, standInFor } from '../plan/stand-in.ts';
import type { FieldType } from '../values/convert.ts';
import { isPromise, readField } from '../values/records.ts';
import { isEmpty, trimIfText } from '../values/text.ts';
import { act, actFrom } from './actions.ts';
import { contextOf, requestFor } from './call-check.ts';
import type { Refer } from './compile.ts';
import { nameAt } from './place.ts';
import { holdsComparison, isCompanionGiven } from './relations.ts';

// The code for one value: whether it is ready as it was sent, its built-in checks, and its actions.

/** A container that the code is inside. */
export interface Holder {
  node: ContainerNode;
  outer: Holder | undefined;
  /** The variable that has its input. */
  sent: string;
  /** An expression for its place, which makes that if need be. */
  place: string;
}

/** A value in generated code. */
export interface Value {
  node: PlanNode;
  /** Its variable. */
  name: string;
  holder: Holder | undefined;
  /** Expressions for its parent's place and its key. */
  at: string;
  refer: Refer;
}

export const quote = (key: string): string => JSON.stringify(key);

export const emitRead = (holder: string, key: string, refer: Refer): string =>
  key in Object.prototype ? `${refer(readField)}(${holder}, ${quote(key)})` : `${holder}[${quote(key)}]`;

const isVisible = (text: string, index: string): string => `(${text}.charCodeAt(${index}) - 33 >>> 0) < 94`;
const isText = (name: string): string => `typeof ${name} === 'string' && ${name}.length > 0 && ${isVisible(name, '0')}`;
const isTrimmed = (name: string): string => `${isText(name)} && ${isVisible(name, `${name}.length - 1`)}`;

/** For a type, a condition under which a variable is not empty and converts to itself. */
const AS_SENT: Partial<Record<FieldType, (name: string) => string>> = {
  text: isText,
  date: isTrimmed,
  int: (name) => `typeof ${name} === 'number' && (${name} | 0) === ${name}`,
  number: (name) => `typeof ${name} === 'number' && ${name} - ${name} === 0`,
  boolean: (name) => `(${name} === true || ${name} === false)`,
  array: (name) => `Array.isArray(${name})`,
  object: (name) => `typeof ${name} === 'object' && ${name} !== null && ${name}.constructor === Object`,
};

/** A condition under which a variable is a field's converted value as it stands. */
export function emitIsReady(node: PlanNode, name: string): string | undefined {
  const { filter } = node.conversion;
  if (node.kind !== 'scalar' && !isContainer(node)) return undefined;
  if (filter === undefined) return AS_SENT[node.field.type]?.(name);
  return filter === trimIfText
    ? (node.field.type === 'text' ? isTrimmed : AS_SENT[node.field.type])?.(name)
    : undefined;
}

/** A condition under which a variable has, or has just been given, a field's converted value. */
export function emitConverts(node: PlanNode, name: string, refer: Refer): string {
  const { filter, convert } = node.conversion;
  const isReady = emitIsReady(node, name);
  const given = `!${refer(isEmpty)}(read = ${filter ? `${refer(filter)}(${name})` : name})`;
  return `${isReady ? `${isReady} || ` : ''}${given} && (read = ${refer(convert)}(read)) !== undefined && (${name} = read, true)`;
}

/** A scalar that is read straight from a container that the code is inside, with the node that reads it. */
function nearby(
  { shared, keys, repeats }: Lookup,
  like: PlannedRelation['like'],
  { holder: inner, node: asker, refer }: Value,
) {
  let holder = inner;
  while (holder && holder.node.site.path.length > shared) holder = holder.outer;
  if (!holder || holder.node.site.path.length !== shared || holder.node.kind !== 'object' || keys.length !== 1)
    return undefined;
  const slot = holder.node.byName.get(keys[0]);
  const node = slot ?? (like === 'own' ? standInFor(asker) : undefined);
  if (node && node.kind !== 'scalar') return undefined;
  const type = node?.field.type ?? (like as FieldType);
  // What a comparison makes of a long text is worked out once for all the items that ask.
  const isShort = repeats && (type === 'text' || type === 'date') ? ' && other.length < 100' : '';
  const isReady = node ? emitIsReady(node, 'other') : (AS_SENT[type] ?? isText)('other');
  const read = `other = ${emitRead(holder.sent, slot && node ? sourceOf(node) : keys[0], refer)}`;
  return { node, read, isReady: isReady ? isReady + isShort : 'false', field: node?.field ?? plainField(type) };
}

function emitComparison(relation: Extract<PlannedRelation, { kind: 'comparison' }>, value: Value): string {
  const { name, refer, at, node } = value;
  const inFull = `${refer(holdsComparison)}(${refer(relation)}, ${refer(node)}, ${name}, ${at}, run)`;
  const other = nearby(relation.lookup, relation.like, value);
  const comparer = other && relation.against(other.field);
  if (!comparer) return inFull;
  const checks = relation.skipsFailed ? (other.node?.checks ?? []) : [];
  const isSound = [other.isReady, ...checks.flatMap(({ test }) => (test ? `${refer(test)}(other, run)` : []))];
  const isMissing = other.node?.onEmpty.fallback ? '' : 'other === undefined || ';
  const direct = `${refer(comparer.test)}(${name}, ${refer(comparer.sumUp)}(other, run, other), run)`;
  return `((${other.read}, ${isMissing}${isSound.join(' && ')}) ? ${direct} : ${inFull})`;
}

/** A condition under which a value passes a built-in rule. */
export function emitPasses({ test, relation }: BuiltInCheck, value: Value): string {
  const { name, refer, at, node } = value;
  if (!relation) return `${refer(test)}(${name}, run)`;
  if (relation.kind === 'comparison') return emitComparison(relation, value);
  const counts = relation.lookups.map((lookup) => {
    const inFull = `+${refer(isCompanionGiven)}(${quote(relation.like)}, ${refer(lookup)}, ${refer(node)}, ${at}, run)`;
    const other = nearby(lookup, relation.like, value);
    return other ? `((${other.read}) === undefined ? 0 : ${other.isReady} ? 1 : ${inFull})` : `(${inFull})`;
  });
  return `${refer(relation.passes)}(${counts.join(' + ')})`;
}

/**
 * Runs the actions of a value that passed its built-in rules, and leaves the block `done` if none has anything to say. A
 * failure, a promise and the rarer kinds of action go on in `actFrom`.
 */
export function emitActions({ node, name, at, refer }: Value, done: string): string {
  const { actions, site } = node;
  const inFull = `${name} = ${refer(act)}(${refer(node)}, ${name}, ${at}, run);`;
  if (actions.some(({ kind }) => kind !== 'check' && kind !== 'output')) return inFull;
  const path = site.isFixed ? quote(site.path.join('.')) : `${refer(nameAt)}(${at})`;
  let code = `break ${done};`;
  for (const [index, action] of [...actions.entries()].reverse()) {
    const goOn = `${name} = ${refer(actFrom)}(${refer(node)}, ${index}, read, ${name}, ${at}, run);`;
    if (action.kind === 'check') {
      const { needs, scope } = action;
      const request =
        needs.get || needs.signal
          ? `${refer(requestFor)}(${refer(action)}, ${refer(node)}, ${name}, ${at}, run)`
          : `{ value: ${name}, raw: run.env.raw, context: ${refer(contextOf)}(run.env, ${refer(scope)}) }`;
      code = `if ((read = ${refer(action.run)}(${request}, ${needs.path ? path : "''"}, ${refer(action.options)})) === true || read === undefined) { ${code} } else ${goOn}`;
    } else if (action.kind === 'output' && action.isBuiltIn) code = `${name} = ${refer(action.run)}(${name}); ${code}`;
    else if (action.kind === 'output')
      code = `if (!${refer(isPromise)}(read = ${refer(action.run)}(${name}))) { ${name} = read; ${code} } else ${goOn}`;
  }
  // After a failure, `stopOn: 'first'` may mean that they are not to run.
  return actions.length > 0 ? `if (run.failures === 0 || !run.settings.stopsAtFirst) { ${code} } else ${inFull}` : code;
}
