import { isUntouched } from '../values/files.ts';
import { readField } from '../values/records.ts';
import { bodyOf, isScalar, takesFiles } from './closures.ts';
import { ignoresEmpty, isEmpty, whenEmpty } from './empty.ts';
import { type Body, type PlanNode, sourceOf } from './plan.ts';
import { failType, finish, holdsPlace, isFarTooLong, keepsPart, unknownHandler } from './steps.ts';
import { adopt, defer } from './tasks.ts';

/** An engine will not optimise a function much longer than this, and closures are then quicker. */
const MOST_FIELDS = 200;

/** Gives generated code a name for a value. Nothing of a rule but a field's key, as JSON, is ever written out. */
type Refer = (value: unknown) => string;

const quote = (key: string): string => JSON.stringify(key);
const TASK_COUNT = '(run.tasks ? run.tasks.length : 0)';

function emitScalar(node: PlanNode, target: string, refer: Refer): string {
  const checks = node.checks.map((step) => {
    const after = step.fatal || node.bail ? 'break field;' : 'passes = false;';
    return `if (!${refer(step.test)}(value, run)) { run.fail(${refer(step)}); ${after} }`;
  });
  const kept = node.tail ? `${refer(defer)}(${refer(node)}, value, ${TASK_COUNT}, run)` : 'value';
  return `
    const value = ${refer(node.convert)}(sent);
    if (value === undefined) { ${refer(failType)}(${refer(node)}, sent, run); break field; }
    let passes = true;
    ${checks.join('\n')}
    if (passes) ${target} = ${kept};`;
}

/** The statements that take a field from the expression `source` to the variable `target`. */
function emitField(node: PlanNode, source: string, target: string, refer: Refer): string {
  const onEmpty = ignoresEmpty(node) ? '' : `${target} = ${refer(whenEmpty)}(${refer(node)}, sent, run);`;
  return `field: {
    let sent = ${node.prepare ? `${refer(node.prepare)}(${source})` : source};
    ${takesFiles(node) ? `if (${refer(isUntouched)}(sent)) sent = undefined;` : ''}
    if (${refer(isEmpty)}(sent)) { ${onEmpty} break field; }
    ${isScalar(node) ? emitScalar(node, target, refer) : `${target} = ${refer(bodyOf(node, true))}(sent, run);`}
  }`;
}

function emitItems(node: PlanNode, item: PlanNode, refer: Refer): string {
  const loop = item.loops - 1;
  return `
    ${node.most ? `if (${refer(isFarTooLong)}(${refer(node)}, whole, run)) return undefined;` : ''}
    const data = [];
    const keys = run.enter(${loop}, whole);
    for (let i = 0; i < whole.length && !run.stopped; i++) {
      keys[${loop}] = i;
      const before = run.failures;
      ${item.defers ? `const first = ${TASK_COUNT};` : ''}
      let item;
      ${emitField(item, 'whole[i]', 'item', refer)}
      const stays = ${holdsPlace(item) || 'item !== undefined || run.failures !== before'};
      ${item.defers ? `${refer(adopt)}(run, first, stays ? data : [], data.length);` : ''}
      if (stays) data.push(item);
    }`;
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
    return `${emitField(child, source, name, refer)} if (run.stopped) break fields;`;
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
    fields: { ${walks.join('\n')} }
    ${[...counts]
      .sort((a, b) => b - a)
      .map(build)
      .join(' else ')}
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
    const whole = ${refer(node.convert)}(input);
    if (whole === undefined) return ${refer(failType)}(${refer(node)}, input, run);
    const failures = run.failures;
    ${node.defers ? `const mark = ${TASK_COUNT};` : ''}
    ${isList ? emitItems(node, node.each as PlanNode, refer) : emitFields(node, refer)}
    return ${end};`;
}

/** A fact about the platform, found out once. Each attempt under a Content-Security-Policy is reported. */
let isForbidden = false;

/** Generates the walk over an array's items or an object's fields. `undefined` where closures are to do it. */
export function generateBody(node: PlanNode): Body | undefined {
  const isMap = node.type === 'object' && node.each !== undefined;
  if (isForbidden || !node.shaped || node.choose || isMap || node.children.size > MOST_FIELDS) return undefined;
  const names = new Map<unknown, string>();
  const body = emitBody(node, (value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value) as string;
  });
  // Equal sources would share one compiled function, which could then inline none of their tests.
  const source = `'use strict'; return function walk(input, run) {${body}\n} // ${Math.random()}`;
  try {
    // A field inside may just have found out.
    return isForbidden ? undefined : new Function(...names.values(), source)(...names.keys());
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    isForbidden = true;
    return undefined;
  }
}
