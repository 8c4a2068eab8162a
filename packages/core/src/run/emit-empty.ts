import { EACH } from '../contracts/path.ts';
import { emitPasses } from './emit-checks.ts';
import type { Value } from './emit-value.ts';
import { hasNothingForMissing, skipsMissing } from './walk-empty.ts';

// The code for an empty value that needs no rule to run.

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

function emitNull({ node, name }: Value, done: string): string {
  const { kind, site, onEmpty, actions } = node;
  if (kind === 'choice' || onEmpty.fallback || onEmpty.presence.length > 0 || onEmpty.runsChecks) return '';
  if (!actions.every((action) => action.kind === 'output' || (action.kind === 'check' && !action.always))) return '';
  if (onEmpty.nullable) return `if (${name} === null) break ${done};`;
  const isLeftOut = kind === 'scalar' && site.key !== EACH && !onEmpty.isStrict;
  return isLeftOut ? `if (${name} === null) { ${name} = undefined; break ${done}; }` : '';
}

/** Leaves the block `done` if a value is missing or `null`, and is then just left out, kept, or given its default. */
export const emitEmpty = (value: Value, done: string): string => emitMissing(value, done) + emitNull(value, done);
