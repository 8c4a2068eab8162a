import { EACH } from '../notation/path.ts';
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

function emitChecks(node: PlanNode, name: string, refer: Refer): string {
  const checks = node.checks.map(
    ({ test }, index) =>
      `if (!${refer(test)}(${name}, run)) ${name} = ${refer(failFrom)}(${refer(node)}, ${index}, ${name}, run); else `,
  );
  return `${checks.join('')}${node.tail ? `${name} = ${refer(defer)}(${refer(node)}, ${name}, ${TASK_COUNT}, run)` : ''};`;
}

/** The statements that turn the variable `name` from what was sent into the field's data. */
function emitField(node: PlanNode, name: string, refer: Refer): string {
  const { prepare, type } = node;
  const onlyTrims = prepare === trimIfText && type === 'text';
  const filtered = prepare ? `${refer(prepare)}(${name})` : name;
  // An object in an array is walked within the loop, without a call for each.
  const isInlined = node.key === EACH && type === 'object' && canGenerate(node);
  const call = `${name} = ${refer(afterFilters(node, true))}(${onlyTrims ? filtered : name}, run);`;
  const otherwise = ignoresEmpty(node) ? `if (${name} !== undefined) ${call}` : call;
  const start = prepare && !onlyTrims ? `${name} = ${filtered};` : '';
  let isReady = isInlined || isScalar(node) ? AS_SENT[type]?.(name) : undefined;
  if (!isReady) return start + otherwise;
  if (onlyTrims) isReady += ` && ${isVisible(name, `${name}.length - 1`)}`;
  // Nothing that is empty converts to a number or a boolean.
  if (type !== 'text' && !isInlined)
    isReady += ` || (read = ${refer(node.convert)}(${name})) !== undefined && (${name} = read, true)`;
  return `${start} if (${isReady}) { ${(isInlined ? emitInside : emitChecks)(node, name, refer)} } else ${otherwise}`;
}

function emitItems(item: PlanNode, refer: Refer): string {
  const loop = item.loops - 1;
  return `
    const data = new Array(whole.length);
    const keys = run.enter(${loop}, whole);
    let count = 0;
    for (let i = 0; i < whole.length && !run.stopped; i++) {
      keys[${loop}] = i;
      const before = run.failures;
      ${item.defers ? `const first = ${TASK_COUNT};` : ''}
      let item = whole[i];
      ${emitField(item, 'item', refer)}
      const stays = ${holdsPlace(item) || 'item !== undefined || run.failures !== before'};
      ${item.defers ? `${refer(adopt)}(run, first, stays ? data : [], count);` : ''}
      if (stays) data[count++] = item;
    }
    if (count < data.length) data.length = count;`;
}

function emitFields(node: PlanNode, refer: Refer): string {
  const fields = [...node.children.values()].map((child, index) => ({
    child,
    key: quote(child.key as string),
    name: `v${index}`,
  }));
  const walks = fields.map(({ child, name }) => {
    const key = sourceOf(child);
    const source = key in Object.prototype ? `${refer(readField)}(whole, ${quote(key)})` : `whole[${quote(key)}]`;
    return `${name} = ${source}; ${emitField(child, name, refer)}`;
  });
  // One literal makes the object in one step. Most inputs have every field, or all up to the first optional one.
  const build = (count: number): string => {
    const [sure, rest] = [fields.slice(0, count), fields.slice(count)];
    return `if (${sure.map(({ name }) => `${name} !== undefined`).join(' && ') || true}) {
      data = { ${sure.map(({ key, name }) => `${key}: ${name}`).join(', ')} };
      ${rest.map(({ key, name }) => `if (${name} !== undefined) data[${key}] = ${name};`).join('\n')}
    }`;
  };
  const firstOptional = fields.findIndex(({ child }) => !child.presence.length && !child.fallback);
  const counts = new Set([fields.length, Math.max(firstOptional, 0), 0]);
  return `
    let data${fields.map(({ name }) => `, ${name}`).join('')};
    fields: { ${walks.join('\nif (run.stopped) break fields;\n')} }
    ${[...counts]
      .sort((a, b) => b - a)
      .map(build)
      .join(' else ')}
    ${node.defers ? `${refer(adopt)}(run, mark, data);` : ''}
    ${node.unknown === 'strip' ? '' : `if (!run.stopped) ${refer(unknownHandler(node))}(whole, data, run);`}`;
}

/** Turns the variable `name` from an array or an object into its data. */
function emitInside(node: PlanNode, name: string, refer: Refer): string {
  const isList = node.type === 'array';
  let end = `${refer(finish)}(${refer(node)}, data, failures, ${node.defers ? 'mark' : TASK_COUNT}, run)`;
  if (!node.defers && node.checks.length === 0 && !(isList && node.presence.length)) {
    end = keepsPart(node) ? 'data' : 'run.failures === failures ? data : undefined';
  }
  return `
    const whole = ${name};
    ${isList && node.most ? `if (${refer(isFarTooLong)}(${refer(node)}, whole, run)) return undefined;` : ''}
    const failures = run.failures;
    ${node.defers ? `const mark = ${TASK_COUNT};` : ''}
    ${isList ? emitItems(node.each as PlanNode, refer) : emitFields(node, refer)}
    ${name} = ${end};`;
}

function emitBody(node: PlanNode, refer: Refer): string {
  return `
    if (!(${AS_SENT[node.type]?.('sent')})) {
      const value = ${refer(node.convert)}(sent);
      if (value === undefined) return ${refer(failType)}(${refer(node)}, sent, run);
      sent = value;
    }
    let read;
    ${emitInside(node, 'sent', refer)}
    return sent;`;
}

/** Generates the walk over an array's items or an object's fields. `undefined` where closures are to do it. */
export function generateBody(node: PlanNode): Body | undefined {
  return canGenerate(node) ? compile((refer) => `function walk(sent, run) {${emitBody(node, refer)}}`) : undefined;
}
