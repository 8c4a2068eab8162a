import type { FieldType } from '../values/convert.ts';
import { readField } from '../values/records.ts';
import { trimIfText } from '../values/text.ts';
import { afterFilters, isScalar } from './closures.ts';
import { compile, type Refer } from './compile.ts';
import { ignoresEmpty } from './empty.ts';
import { type Body, type PlanNode, sourceOf } from './plan.ts';
import { failFrom, failType, finish, holdsPlace, isFarTooLong, keepsPart, unknownHandler } from './steps.ts';
import { adopt, defer } from './tasks.ts';

// The code made here handles a value that plainly has its field's type, and hands any other to the closures. It is kept
// short, since an app has hundreds of these functions for the engine to compile and optimise.

/** An engine will not optimise a function much longer than this, and closures are then quicker. */
const MOST_FIELDS = 200;

const quote = (key: string): string => JSON.stringify(key);
const TASK_COUNT = '(run.tasks ? run.tasks.length : 0)';

const isVisible = (text: string, index: string): string => `(${text}.charCodeAt(${index}) - 33 >>> 0) < 94`;

/** For a type, a condition under which a variable is not empty and converts to itself. */
const AS_SENT: Partial<Record<FieldType, (name: string) => string>> = {
  text: (name) => `typeof ${name} === 'string' && ${name}.length > 0 && ${isVisible(name, '0')}`,
  int: (name) => `typeof ${name} === 'number' && (${name} | 0) === ${name}`,
  number: (name) => `typeof ${name} === 'number' && ${name} - ${name} === 0`,
  boolean: (name) => `${name} === true || ${name} === false`,
  array: (name) => `Array.isArray(${name})`,
  object: (name) => `typeof ${name} === 'object' && ${name} !== null && ${name}.constructor === Object`,
};

function canGenerate({ shaped, choose, type, each, children }: PlanNode): boolean {
  return shaped && !choose && !(type === 'object' && each) && children.size <= MOST_FIELDS;
}

const onlyTrims = ({ prepare, type }: PlanNode): boolean => prepare === trimIfText && type === 'text';

/** A condition under which a scalar's checks can be given the variable as it is. Any filter but `trim` has run. */
function emitIsReady(node: PlanNode, name: string): string | undefined {
  const asSent = isScalar(node) ? AS_SENT[node.type]?.(name) : undefined;
  return asSent && (onlyTrims(node) ? `${asSent} && ${isVisible(name, `${name}.length - 1`)}` : `(${asSent})`);
}

/** Runs a scalar's checks from the one at `first` on. It leaves the field's block if they pass. */
function emitChecks(node: PlanNode, first: number, name: string, refer: Refer): string {
  const checks = node.checks.map(
    ({ test }, index) => `if (!${refer(test)}(${name}, run)) ${emitFailure(node, index, name, refer)} else `,
  );
  const kept = node.tail ? `${name} = ${refer(defer)}(${refer(node)}, ${name}, ${TASK_COUNT}, run);` : '';
  return `{ ${checks.slice(first).join('')} { ${kept} break field; } }`;
}

const emitFailure = (node: PlanNode, index: number, name: string, refer: Refer): string =>
  `${name} = ${refer(failFrom)}(${refer(node)}, ${index}, ${name}, run);`;

/** Turns the variable `name` from what was sent into the field's data. `ifStopped` runs after the last failure allowed. */
function emitField(node: PlanNode, name: string, ifStopped: string, refer: Refer): string {
  const filtered = node.prepare ? `${refer(node.prepare)}(${name})` : name;
  const start = node.prepare && !onlyTrims(node) ? `${name} = ${filtered};` : '';
  const call = `${name} = ${refer(afterFilters(node, true))}(${start ? name : filtered}, run);`;
  const isReady = emitIsReady(node, name);
  let ways = '';
  if (isReady && node.type !== 'text') {
    // Nothing that is empty converts to a number or a boolean.
    const converts = `(read = ${refer(node.convert)}(${name})) !== undefined && (${name} = read, true)`;
    ways = `if (${isReady} || ${converts}) ${emitChecks(node, 0, name, refer)} else`;
  } else if (isReady && node.checks[0]?.tight) {
    ways = `if (typeof ${name} === 'string' && ${refer(node.checks[0].test)}(${name}, run)) ${emitChecks(node, 1, name, refer)}
      else if (${isReady}) ${emitFailure(node, 0, name, refer)} else`;
  } else if (isReady) ways = `if (${isReady}) ${emitChecks(node, 0, name, refer)} else`;
  return `field: {
    ${start}
    ${ignoresEmpty(node) ? `if (${name} === undefined) break field;` : ''}
    ${ways} ${call}
    ${ifStopped && `if (run.stopped) ${ifStopped};`}
  }`;
}

/** An object's field, with its key as code, the expression that reads it from `holder`, and its variable. */
interface Slot {
  child: PlanNode;
  key: string;
  source: string;
  name: string;
}

function slotsOf(node: PlanNode, holder: string, refer: Refer): Slot[] {
  return [...node.children.values()].map((child, index) => {
    const sent = sourceOf(child);
    const source =
      sent in Object.prototype ? `${refer(readField)}(${holder}, ${quote(sent)})` : `${holder}[${quote(sent)}]`;
    return { child, key: quote(child.key as string), source, name: `v${index}` };
  });
}

/** Makes the object `target` in one step from the first `count` slots, then adds those others that have a value. */
function emitObject(target: string, slots: Slot[], count: number): string {
  const rest = slots.slice(count).map(({ key, name }) => `if (${name} !== undefined) ${target}[${key}] = ${name};`);
  return `${target} = { ${slots.slice(0, count).map(({ key, name }) => `${key}: ${name}`)} }; ${rest.join('\n')}`;
}

/** An object that has only scalars with built-in checks of their own value, so that trying one leaves no trace. */
function isPlainRecord(node: PlanNode): boolean {
  const isPlainScalar = (child: PlanNode): boolean =>
    emitIsReady(child, '') !== undefined &&
    (!child.prepare || onlyTrims(child)) &&
    !child.rules.some(({ rule }) => rule.crossField);
  const isBare = !node.defers && !node.prepare && node.checks.length === 0 && node.unknown === 'strip';
  return node.type === 'object' && canGenerate(node) && isBare && [...node.children.values()].every(isPlainScalar);
}

/** Copies an item that passes as it is within the loop, without a call. Any other goes on to its own walk. */
function emitPassingRecord(item: PlanNode, refer: Refer): string {
  const slots = slotsOf(item, 'item', refer);
  const unlessLeftOut = ({ child, name }: Slot, condition: string): string =>
    ignoresEmpty(child) ? `(${name} === undefined || ${condition})` : condition;
  const areReady = slots.map((slot) => unlessLeftOut(slot, emitIsReady(slot.child, slot.name) as string));
  const pass = slots.flatMap((slot) =>
    slot.child.checks.map(({ test }) => unlessLeftOut(slot, `${refer(test)}(${slot.name}, run)`)),
  );
  const firstOptional = slots.findIndex(({ child }) => ignoresEmpty(child));
  return `if (${AS_SENT.object?.('item')}) {
    ${slots.map(({ name, source }) => `const ${name} = ${source};`).join('\n')}
    if (${[...areReady, ...pass].join(' && ') || true}) {
      ${emitObject('item', slots, firstOptional < 0 ? slots.length : firstOptional)}
      data[count++] = item;
      continue;
    }
  }`;
}

function emitItems(item: PlanNode, refer: Refer): string {
  const loop = item.loops - 1;
  return `
    const data = new Array(whole.length);
    const keys = run.enter(${loop}, whole);
    let count = 0;
    for (let i = 0; i < whole.length; i++) {
      let item = whole[i];
      ${isPlainRecord(item) ? emitPassingRecord(item, refer) : ''}
      keys[${loop}] = i;
      const before = run.failures;
      ${item.defers ? `const first = ${TASK_COUNT};` : ''}
      ${emitField(item, 'item', '', refer)}
      const stays = ${holdsPlace(item) || 'item !== undefined || run.failures !== before'};
      ${item.defers ? `${refer(adopt)}(run, first, stays ? data : [], count);` : ''}
      if (stays) data[count++] = item;
      if (run.stopped) break;
    }
    if (count < data.length) data.length = count;`;
}

/** Most inputs have every field, only the required ones, or at least all up to the first optional one. */
function emitData(slots: Slot[]): string {
  const optional = slots.filter(({ child }) => !child.presence.length && !child.fallback);
  const required = slots.filter((slot) => !optional.includes(slot));
  const are = (some: Slot[], relation: string): string =>
    some.map(({ name }) => `${name} ${relation} undefined`).join(' && ') || 'true';
  const first = slots.indexOf(optional[0]);
  const ways = [
    `if (${are(slots, '!==')}) { ${emitObject('data', slots, slots.length)} }`,
    first >= 0 &&
      `if (${are(required, '!==')} && ${are(optional, '===')}) { ${emitObject('data', required, required.length)} }`,
    first > 0 &&
      optional.length > 1 &&
      `if (${are(slots.slice(0, first), '!==')}) { ${emitObject('data', slots, first)} }`,
    `{ ${emitObject('data', slots, 0)} }`,
  ];
  return ways.filter(Boolean).join(' else ');
}

function emitFields(node: PlanNode, refer: Refer): string {
  const slots = slotsOf(node, 'whole', refer);
  const walks = slots.map(
    ({ child, name, source }) => `${name} = ${source}; ${emitField(child, name, 'break fields', refer)}`,
  );
  return `
    let data${slots.map(({ name }) => `, ${name}`).join('')};
    fields: { ${walks.join('\n')} }
    ${emitData(slots)}
    ${node.defers ? `${refer(adopt)}(run, mark, data);` : ''}
    ${node.unknown === 'strip' ? '' : `if (!run.stopped) ${refer(unknownHandler(node))}(whole, data, run);`}`;
}

function emitBody(node: PlanNode, refer: Refer): string {
  const isList = node.type === 'array';
  let end = `${refer(finish)}(${refer(node)}, data, failures, ${node.defers ? 'mark' : TASK_COUNT}, run)`;
  if (!node.defers && node.checks.length === 0 && !(isList && node.presence.length)) {
    end = keepsPart(node) ? 'data' : 'run.failures === failures ? data : undefined';
  }
  return `
    const whole = ${AS_SENT[node.type]?.('sent')} ? sent : ${refer(node.convert)}(sent);
    if (whole === undefined) return ${refer(failType)}(${refer(node)}, sent, run);
    ${isList && node.most ? `if (${refer(isFarTooLong)}(${refer(node)}, whole, run)) return undefined;` : ''}
    const failures = run.failures;
    ${node.defers ? `const mark = ${TASK_COUNT};` : ''}
    let read;
    ${isList ? emitItems(node.each as PlanNode, refer) : emitFields(node, refer)}
    return ${end};`;
}

/** Generates the walk over an array's items or an object's fields. `undefined` where closures are to do it. */
export function generateBody(node: PlanNode): Body | undefined {
  return canGenerate(node) ? compile((refer) => `function walk(sent, run) {${emitBody(node, refer)}}`) : undefined;
}
