import type { CheckAction, Lookup } from '../plan/nodes.ts';
import { isPromise } from '../values/records.ts';
import { act, actFrom } from './actions.ts';
import { contextOf, requestFor } from './call-check.ts';
import { emitIsRead, nearby } from './emit-checks.ts';
import type { Value } from './emit-value.ts';
import { nameAt } from './place.ts';
import { getField } from './relations.ts';

// The code for a value's actions.

/** A `get` that reads the fields it is likely to be asked for as a rule would, and makes places only for any other. */
function emitGet({ needs, lookUp }: CheckAction, value: Value): string {
  const { node, refer } = value;
  const ways = needs.likelyPaths.flatMap((path) => {
    const lookup = lookupIfValid(lookUp, path);
    const other = lookup && nearby(lookup, 'any', value);
    if (!other || other.field.type === 'any') return [];
    return `if (path === ${refer(path)} && (${other.read}, ${emitIsRead(other)})) return other;`;
  });
  return `(path) => {
    let other, read;
    ${ways.join('\n')}
    return ${refer(getField)}(${refer(lookUp)}(path), ${refer(node)}, ${value.atAnew}, run);
  }`;
}

function lookupIfValid(lookUp: CheckAction['lookUp'], path: string): Lookup | undefined {
  try {
    return lookUp(path);
  } catch {
    return undefined;
  }
}

function emitRequest(action: CheckAction, value: Value): string {
  const { node, name, at, refer } = value;
  if (action.needs.signal) return `${refer(requestFor)}(${refer(action)}, ${refer(node)}, ${name}, ${at}, run)`;
  const get = action.needs.get ? `get: ${emitGet(action, value)}, ` : '';
  return `{ value: ${name}, ${get}raw: run.env.raw, context: ${refer(contextOf)}(run.env, ${refer(action.scope)}) }`;
}

/**
 * Runs the actions of a value that passed its built-in rules, and leaves the block `done` if none has anything to say. A
 * failure, a promise and the rarer kinds of action go on in `actFrom`.
 */
export function emitActions(value: Value, done: string): string {
  const { node, name, at, path: plainPath, refer } = value;
  const { actions, site } = node;
  if (actions.length === 0) return `break ${done};`;
  const inFull = `${name} = ${refer(act)}(${refer(node)}, ${name}, ${at}, run);`;
  if (actions.some(({ kind }) => kind !== 'check' && kind !== 'output')) return inFull;
  const fullPath = `${refer(nameAt)}(${at})`;
  // A form's items go by the indexes that they were sent under.
  const path = site.isFixed
    ? plainPath
    : plainPath
      ? `run.env.form === undefined ? ${plainPath} : ${fullPath}`
      : fullPath;
  let code = `break ${done};`;
  for (const [index, action] of [...actions.entries()].reverse()) {
    const goOn = `${name} = ${refer(actFrom)}(${refer(node)}, ${index}, read, ${name}, ${at}, run);`;
    if (action.kind === 'check') {
      const { needs } = action;
      const request = emitRequest(action, value);
      code = `if ((read = ${refer(action.run)}(${request}, ${needs.path ? path : "''"}, ${refer(action.options)})) === true || read === undefined) { ${code} } else ${goOn}`;
    } else if (action.kind === 'output' && action.isBuiltIn)
      code = `${name} = ${refer(action.run)}(${name}, run); ${code}`;
    else if (action.kind === 'output')
      code = `if (!${refer(isPromise)}(read = ${refer(action.run)}(${name}))) { ${name} = read; ${code} } else ${goOn}`;
  }
  // After a failure, `stopOn: 'first'` may mean that they are not to run.
  return `if (run.failures === 0 || !run.settings.stopsAtFirst) { ${code} } else ${inFull}`;
}
