import type { Slot } from '../plan/nodes.ts';
import { hasNothingForMissing } from './walk-empty.ts';

// The code that makes an object's data. An object that is made in one step gets its final shape at once.

/** An object's field, with its key as code and its variable. */
export interface Variable<S = Slot> {
  slot: S;
  key: string;
  name: string;
}

/** Makes an object in one step from the first `count` variables, then adds those others that have a value. */
function emitObject(target: string, all: Variable[], count: number): string {
  const rest = all.slice(count).map(({ key, name }) => `if (${name} !== undefined) ${target}[${key}] = ${name};`);
  return `${target} = { ${all.slice(0, count).map(({ key, name }) => `${key}: ${name}`)} }; ${rest.join('\n')}`;
}

const isOptional = ({ slot }: Variable): boolean =>
  slot.kind === 'conditional' ||
  slot.onEmpty.partial ||
  (!slot.onEmpty.fallback && slot.onEmpty.presence.every(({ relation }) => relation) && hasNothingForMissing(slot));

/** Most inputs have every field, only the required ones, or at least all up to the first optional one. */
export function emitData(target: string, all: Variable[]): string {
  const optional = all.filter(isOptional);
  const required = all.filter((variable) => !optional.includes(variable));
  const are = (some: Variable[], relation: string): string =>
    some.map(({ name }) => `${name} ${relation} undefined`).join(' && ') || 'true';
  const first = all.indexOf(optional[0]);
  const way = (condition: string, some: Variable[], count = some.length): string =>
    `if (${condition}) { ${emitObject(target, some, count)} break data; }`;
  return `data: {
    if (${are(required, '!==')}) {
      ${way(are(optional, '!=='), all)}
      ${first >= 0 ? way(are(optional, '==='), required) : ''}
      ${first > 0 && optional.length > 1 ? way('true', all, first) : ''}
    }
    ${emitObject(target, all, 0)}
  }`;
}
