import { EACH } from '../contracts/path.ts';
import { fieldsOf, keyOf, sourceOf } from '../plan/inspect-plan.ts';
import type { ConditionalNode, ContainerNode, ListNode, ObjectNode, PlanNode, Slot } from '../plan/nodes.ts';
import { keepsPart } from './actions.ts';
import { failFrom, failType, isFarTooLong } from './checks.ts';
import { compile, type Refer } from './compile.ts';
import { variantAt } from './decide.ts';
import { emitActions } from './emit-actions.ts';
import { emitPasses } from './emit-checks.ts';
import { emitData } from './emit-data.ts';
import { emitConverts, emitIsReady, emitRead, type Holder, quote, type Value } from './emit-value.ts';
import { close, hasNoRulesOfItsOwn } from './finish.ts';
import { shapedFor } from './forms.ts';
import { Place } from './place.ts';
import { DROPPED, NOT_SENT, type Walk } from './run.ts';
import { walkOf } from './walk.ts';
import { hasNothingForMissing, skipsMissing } from './walk-empty.ts';
import { walkField } from './walk-inside.ts';

// Generated code is the walk for a value that plainly has its field's type and passes. It keeps its state in variables.
// Anything else is handed, at that very step, to the functions that the other executor is made of.

/** An engine will not optimise a function much longer than this, and closures are then quicker. */
const MOST_FIELDS = 200;

/** A container is walked within the function of the one around it, up to so many fields in all. */
const MOST_INLINED = 40;

/** Of a field that branches give rules to. */
const MOST_VARIANTS = 4;

/** One function that is being written. */
interface Writer {
  refer: Refer;
  /** For the names of variables and blocks. */
  count: number;
  fields: number;
}

function canGenerate(node: Slot): node is ObjectNode | (ListNode & { each: PlanNode }) {
  if (node.kind === 'list') return !node.isTransient && node.each !== undefined && node.each.kind !== 'conditional';
  return node.kind === 'object' && !node.isTransient && node.fields.length <= MOST_FIELDS;
}

const fixedPath = ({ site }: PlanNode): string | undefined => (site.isFixed ? quote(site.path.join('.')) : undefined);

/** The value at a key of a container, which is given as code. */
function valueIn(holder: Holder, key: string, node: PlanNode, name: string, refer: Refer): Value {
  const path = fixedPath(node) ?? pathIn(holder, key);
  return { node, name, holder, at: `${holder.place}, ${key}`, atAnew: `${holder.placeAnew}, ${key}`, path, refer };
}

const pathIn = ({ node, path }: Holder, key: string): string | undefined =>
  path && `${path} + ${node.site.path.length > 0 ? "'.' + " : ''}${key}`;

/** Leaves the block `done` if `null` is the field's data. */
function emitNull({ node: { kind, onEmpty, actions }, name }: Value, done: string): string {
  const isKept = kind !== 'choice' && onEmpty.nullable && !onEmpty.fallback && onEmpty.presence.length === 0;
  const isQuiet =
    !onEmpty.runsChecks &&
    actions.every((action) => action.kind === 'output' || (action.kind === 'check' && !action.always));
  return isKept && isQuiet ? `if (${name} === null) break ${done};` : '';
}

/** Sets `read` to whether an object has only keys that surely have rules. */
function emitHasNoOthers({ fields }: ObjectNode, sent: string): string {
  const known = fields.flatMap((slot) => (slot.kind === 'conditional' ? [] : ` && other !== ${quote(sourceOf(slot))}`));
  return `read = true; for (other in ${sent}) if (true${known.join('')}) { read = false; break; }`;
}

/** Leaves the block `done` if a missing value needs nothing, or just its default. */
function emitMissing(value: Value, done: string): string {
  const { node, name, refer } = value;
  const { fallback, presence } = node.onEmpty;
  if (node.site.key === EACH) return '';
  if (skipsMissing(node)) return `if (${name} === undefined) break ${done};`;
  if (fallback && node.kind !== 'choice' && node.actions.length === 0 && typeof fallback.value !== 'object') {
    return `if (${name} === undefined) { ${name} = ${refer(fallback.value)}; break ${done}; }`;
  }
  if (!hasNothingForMissing(node) || !presence.every(({ relation }) => relation)) return '';
  return `if (${name} === undefined && ${presence.map((check) => emitPasses(check, value)).join(' && ')}) break ${done};`;
}

function emitScalar(value: Value, done: string): string {
  const { node, name, at, refer } = value;
  const checks = node.checks.map((check, index) => {
    const isLast = check.isFatal || node.bail || index === node.checks.length - 1;
    const fail = isLast
      ? `run.fail(${refer(check.template)}, ${refer(node)}, ${at})`
      : `${refer(failFrom)}(${refer(node)}, ${index}, ${name}, ${at}, run)`;
    return `if (!${emitPasses(check, value)}) ${name} = ${fail}; else `;
  });
  return `${checks.join('')} { ${emitActions(value, done)} }`;
}

/** Turns a value's variable from what was sent into its data. `aside` runs unless all was plain. */
function emitValue(value: Value, aside: string, writer: Writer): string {
  const { node, name, at, refer } = value;
  const inFull = `${name} = ${refer(walkOf(node, true))}(${name}, ${at}, run);`;
  if (node.conditions.length > 0) return `${inFull} ${aside}`;
  const done = `b${writer.count++}`;
  let plain = '';
  if (node.conversion.customFilterId === undefined) {
    const size = canGenerate(node) ? fieldsOf(node).length + 1 : Infinity;
    if (node.kind === 'scalar') plain = emitScalar(value, done);
    else if (canGenerate(node) && writer.fields + size <= MOST_INLINED)
      plain = emitContainer(node, value, done, writer);
  }
  return `${done}: {
    ${emitMissing(value, done)} ${emitNull(value, done)}
    ${plain && `if (${emitConverts(node, name, refer)}) { ${plain} } else`}
    ${inFull}
    ${aside}
  }`;
}

function emitField(slot: Slot, node: PlanNode, name: string, holder: Holder, aside: string, writer: Writer): string {
  const { refer } = writer;
  const source = sourceOf(node);
  const value = valueIn(holder, quote(source), node, name, refer);
  const shape = `if (run.env.form !== undefined) ${name} = ${refer(shapedFor)}(${refer(slot)}, ${refer(node)}, ${name}, ${value.at}, run);`;
  return `${name} = ${emitRead(holder.sent, source, refer)};
    ${slot === node ? '' : shape}
    ${emitValue(value, aside, writer)}`;
}

/** The `when`s that a field goes by are all decided at or above the function's `parent`. */
function emitConditional(slot: ConditionalNode, name: string, holder: Holder, aside: string, writer: Writer): string {
  const { refer } = writer;
  const inFull = `{ ${name} = ${refer(walkField)}(${refer(slot)}, ${holder.place}, true, run); ${aside} }`;
  const nodes = [slot.base ?? [], slot.variants].flat();
  if (nodes.length > MOST_VARIANTS || writer.fields > MOST_INLINED) return inFull;
  writer.fields += nodes.length - 1;
  const ways = nodes.map(
    (node) => `if (read === ${refer(node)}) { ${emitField(slot, node, name, holder, aside, writer)} } else `,
  );
  return `read = ${refer(variantAt)}(${refer(slot)}, parent); ${ways.join('')} if (read !== undefined) ${inFull}`;
}

/** The variables that have a container's data, and the position at which its loop ended. */
interface Outcome {
  data: string;
  next: string;
}

function emitFields({ fields }: ObjectNode, holder: Holder, { data, next }: Outcome, writer: Writer): string {
  const loop = `b${writer.count++}`;
  const all = fields.map((slot) => ({ slot, key: quote(keyOf(slot) as string), name: `v${writer.count++}` }));
  const walks = all.map(({ slot, name }, index) => {
    const aside = `if (run.stopped) { ${next} = ${index + 1}; break ${loop}; }`;
    return slot.kind === 'conditional'
      ? emitConditional(slot, name, holder, aside, writer)
      : emitField(slot, slot, name, holder, aside, writer);
  });
  return `let ${next} = ${all.length}${all.map(({ name }) => `, ${name} = undefined`).join('')};
    ${loop}: { ${walks.join('\n')} }
    ${emitData(data, all)}`;
}

function emitItems(each: PlanNode, holder: Holder, { data, next }: Outcome, writer: Writer): string {
  const { refer } = writer;
  const [name, index, count] = ['v', 'i', 'c'].map((letter) => `${letter}${writer.count++}`);
  const aside = `if (${name} !== ${refer(DROPPED)}) ${data}[${count}++] = ${name};
    if (run.stopped) { ${next} = ${index} + 1; break; }
    continue;`;
  return `let ${next} = ${holder.sent}.length, ${count} = 0;
    ${data} = new Array(${next});
    for (let ${index} = 0; ${index} < ${holder.sent}.length; ${index}++) {
      let ${name} = ${holder.sent}[${index}];
      ${emitValue(valueIn(holder, index, each, name, refer), aside, writer)}
      ${data}[${count}++] = ${name};
    }
    if (${count} < ${data}.length) ${data}.length = ${count};`;
}

/** Turns a container's variable from its converted input into its data, and leaves the block `done` if all was plain. */
function emitContainer(
  node: ObjectNode | (ListNode & { each: PlanNode }),
  value: Value,
  done: string,
  writer: Writer,
): string {
  const { name, at, refer } = value;
  const [sent, made, data, next] = ['s', 'p', 'd', 'n'].map((letter) => `${letter}${writer.count++}`);
  const place = `(${made} ??= new ${refer(Place)}(${refer(node)}, ${at}, ${sent}))`;
  const placeAnew = `new ${refer(Place)}(${refer(node)}, ${value.atAnew}, ${sent})`;
  const holder = { node, outer: value.holder, sent, place, placeAnew, path: value.path };
  writer.fields += fieldsOf(node).length + 1;
  const isList = node.kind === 'list';
  const looksForOthers = !isList && node.unknown !== 'strip';
  const isPlain = [
    looksForOthers && 'read',
    `(${made} === undefined || !${made}.failed && ${made}.wait === undefined)`,
    isList && node.onEmpty.presence.length > 0 && `${data}.length > 0`,
    node.onEmpty.implied && !isList && !value.holder && `${sent} !== ${refer(NOT_SENT)}`,
    ...node.checks.map((check) => emitPasses(check, { ...value, name: data })),
  ];
  const failed = `${made}.parent.failed = true; ${name} = ${keepsPart(node) ? data : 'undefined'};`;
  const walk = `const ${sent} = ${name};
    let ${made} = undefined, ${data};
    ${isList ? emitItems(node.each, holder, { data, next }, writer) : emitFields(node, holder, { data, next }, writer)}
    ${looksForOthers ? emitHasNoOthers(node, sent) : ''}
    ${node.judgesBeforeActions ? '' : `if (${isPlain.filter(Boolean).join(' && ')}) { ${name} = ${data}; ${emitActions(value, done)} } else`}
    ${hasNoRulesOfItsOwn(node) ? `if (${made}?.failed && ${made}.wait === undefined) { ${failed} } else` : ''}
    ${name} = ${refer(close)}(${place}, ${data}, ${next}, run);`;
  if (!isList || !node.most) return walk;
  return `if (${name}.length > ${node.most.count} && ${refer(isFarTooLong)}(${refer(node)}, ${name}, ${at}, run)) ${name} = undefined; else { ${walk} }`;
}

/** Generates the walk of an object or an array. `undefined` where closures are to do it. */
export function generateBody(node: ContainerNode): Walk | undefined {
  if (!canGenerate(node)) return undefined;
  return compile((refer) => {
    const value = {
      node,
      name: 'value',
      holder: undefined,
      at: 'parent, key',
      atAnew: 'parent, key',
      path: fixedPath(node),
      refer,
    };
    const isReady = emitIsReady(node, 'sent') ?? 'false';
    return `function walk(sent, parent, key, run) {
      let read, other, value = ${isReady} ? sent : ${refer(node.conversion.convert)}(sent);
      if (value === undefined) return ${refer(failType)}(${refer(node)}, sent, parent, key, run);
      done: { ${emitContainer(node, value, 'done', { refer, count: 0, fields: 0 })} }
      return value;
    }`;
  });
}
