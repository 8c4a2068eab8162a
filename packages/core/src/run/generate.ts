import { fieldsOf, keyOf, sourceOf } from '../plan/inspect-plan.ts';
import type {
  ConditionalNode,
  ContainerNode,
  ListNode,
  ObjectNode,
  PlanNode,
  ScalarNode,
  Slot,
} from '../plan/nodes.ts';
import { partsOf } from '../values/parts-of.ts';
import { keepsPart } from './actions.ts';
import { failFrom, failType, isFarTooLong } from './checks.ts';
import { compile, type Refer } from './compile.ts';
import { variantAt } from './decide.ts';
import { emitActions } from './emit-actions.ts';
import { emitPasses, emitPassesAsSent } from './emit-checks.ts';
import { emitData, type Variable } from './emit-data.ts';
import { emitEmpty } from './emit-empty.ts';
import { emitConverts, emitIsReady, emitRead, type Holder, quote, type Value } from './emit-value.ts';
import { close, hasNoRulesOfItsOwn } from './finish.ts';
import { shapedFor } from './forms.ts';
import { Place } from './place.ts';
import { DROPPED, NOT_SENT, type Walk } from './run.ts';
import { walkOf } from './walk.ts';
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

const variablesFor = <S extends Slot>(fields: readonly S[], writer: Writer): Variable<S>[] =>
  partsOf(fields, (slot) => ({ slot, key: quote(keyOf(slot) as string), name: `v${writer.count++}` }));

/** The value at a key of a container, which is given as code. */
function valueIn(holder: Holder, key: string, node: PlanNode, name: string, refer: Refer): Value {
  const path = fixedPath(node) ?? pathIn(holder, key);
  return { node, name, holder, at: `${holder.place}, ${key}`, atAnew: `${holder.placeAnew}, ${key}`, path, refer };
}

const pathIn = ({ node, path }: Holder, key: string): string | undefined =>
  path && `${path} + ${node.site.path.length > 0 ? "'.' + " : ''}${key}`;

/** Sets `read` to whether an object has only keys that surely have rules. */
function emitHasNoOthers({ fields }: ObjectNode, sent: string): string {
  const known = fields.flatMap((slot) => (slot.kind === 'conditional' ? [] : ` && other !== ${quote(sourceOf(slot))}`));
  return `read = true; for (other in ${sent}) if (true${known.join('')}) { read = false; break; }`;
}

/** For a scalar that has its field's type: the built-in rules from the one at `from`, and then the actions. */
function emitRules(value: Value, from: number, done: string): string {
  const checks = value.node.checks.map((check, index) =>
    index < from ? '' : `if (!${emitPasses(check, value)}) ${emitFailure(value, index)} else `,
  );
  return `${checks.join('')} { ${emitActions(value, done)} }`;
}

function emitFailure({ node, name, at, refer }: Value, index: number): string {
  const { isFatal, template, lacks } = node.checks[index];
  return !lacks && (isFatal || node.bail || index === node.checks.length - 1)
    ? `${name} = run.fail(${refer(template)}, ${refer(node)}, ${at});`
    : `${name} = ${refer(failFrom)}(${refer(node)}, ${index}, ${name}, ${at}, run);`;
}

/** Ends in an `else`, for a value that is not plainly of its field's type. */
function emitScalar(value: Value, done: string): string {
  const { node, name, refer } = value;
  const passesAsSent = emitPassesAsSent(value);
  return passesAsSent
    ? `if (${passesAsSent}) { ${emitRules(value, 1, done)} } else if (${emitIsReady(node, name)}) ${emitFailure(value, 0)} else`
    : `if (${emitConverts(node, name, refer)}) { ${emitRules(value, 0, done)} } else`;
}

/** Its fields are scalars with rules of the value alone, so checking it a second time changes nothing. */
const canTry = (node: PlanNode): node is ObjectNode & { fields: readonly ScalarNode[] } =>
  node.kind === 'object' &&
  hasNoRulesOfItsOwn(node) &&
  node.fields.every(
    (slot) =>
      slot.kind === 'scalar' &&
      slot.conversion.customFilterId === undefined &&
      slot.actions.length + slot.conditions.length === 0 &&
      [...slot.checks, ...slot.onEmpty.presence].every(({ test }) => test),
  );

/**
 * Leaves the block `done` with an object's data if all of it passes, and otherwise falls through. With no way to fail
 * inside it, a loop over such objects keeps its variables in registers.
 */
function emitTry(fields: readonly ScalarNode[], value: Value, done: string, writer: Writer): string {
  const { refer } = writer;
  const whole = `b${writer.count++}`;
  const all = variablesFor(fields, writer);
  const steps = all.map(({ slot: node, name }) => {
    const [field, next] = [{ ...value, node, name }, `b${writer.count++}`];
    const passesAsSent = emitPassesAsSent(field);
    const checks = node.checks.slice(passesAsSent ? 1 : 0).map((check) => emitPasses(check, field));
    return `let ${name} = ${emitRead(value.name, sourceOf(node), refer)};
      ${next}: {
        ${emitEmpty(field, next)}
        if (!(${[passesAsSent ?? `(${emitConverts(node, name, refer)})`, ...checks].join(' && ')})) break ${whole};
      }`;
  });
  return `${whole}: if (${emitIsReady(value.node, value.name) ?? false}) { ${steps.join('\n')} ${emitData(value.name, all)} break ${done}; }`;
}

/** The code for a value that is not empty, as far as that is generated. What follows it takes any other value. */
function emitPlain(value: Value, done: string, writer: Writer): string {
  const { node, name, refer } = value;
  if (node.conversion.customFilterId !== undefined) return '';
  if (node.kind === 'scalar') return emitScalar(value, done);
  if (!canGenerate(node) || writer.fields + fieldsOf(node).length >= MOST_INLINED) return '';
  writer.fields += fieldsOf(node).length + 1;
  if (canTry(node)) return emitTry(node.fields, value, done, writer);
  return `if (${emitConverts(node, name, refer)}) { ${emitContainer(node, value, done, writer)} } else`;
}

/** Turns a value's variable from what was sent into its data. `aside` runs unless all was plain. */
function emitValue(value: Value, aside: string, writer: Writer): string {
  const { node, name, at, refer } = value;
  const inFull = `${name} = ${refer(walkOf(node, true))}(${name}, ${at}, run); ${aside}`;
  if (node.conditions.length > 0) return inFull;
  const done = `b${writer.count++}`;
  return `${done}: { ${emitEmpty(value, done)} ${emitPlain(value, done, writer)} ${inFull} }`;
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
  const all = variablesFor(fields, writer);
  const walks = all.map(({ slot, name }, index) => {
    const aside = `if (run.stopped) { ${next} = ${index + 1}; break ${loop}; }`;
    return slot.kind === 'conditional'
      ? emitConditional(slot, name, holder, aside, writer)
      : emitField(slot, slot, name, holder, aside, writer);
  });
  return `let ${next} = ${all.length}${all.map(({ name }) => `, ${name}`).join('')};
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
    let ${made}, ${data};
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
      done: { ${emitContainer(node, value, 'done', { refer, count: 0, fields: fieldsOf(node).length + 1 })} }
      return value;
    }`;
  });
}
