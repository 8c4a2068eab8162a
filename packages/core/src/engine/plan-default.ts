import { RulesetError } from '../contracts/errors.ts';
import { englishMessage } from '../messages/render.ts';
import { leniently } from '../values/convert.ts';
import { closeBody } from './closures.ts';
import { isEmpty } from './empty.ts';
import type { PlanNode } from './plan.ts';
import { Run } from './run.ts';

/** In a rule string, a default for an array is a list with commas, or for an array or object JSON. */
function readWritten(written: unknown, node: PlanNode): unknown {
  if (typeof written !== 'string' || (node.type !== 'array' && node.type !== 'object')) return written;
  try {
    if (/^[[{]/.test(written)) return JSON.parse(written);
  } catch {
    // Then it is a list like any other.
  }
  if (node.type === 'array' && node.prepare && written !== '' && Array.isArray(node.prepare(written))) return written;
  return written === '' ? [] : written.split(',').map((item) => item.trim());
}

/** Checks a default against the field's own rules, and keeps it ready. */
export function planDefault(node: PlanNode, written: unknown): void {
  const read = readWritten(written, node);
  const prepared = node.prepare ? node.prepare(read) : read;
  if (isEmpty(prepared)) {
    const fits =
      prepared === null ? node.nullable : node.type === 'text' && !node.rules.some(({ rule }) => rule.name === 'in');
    if (!fits)
      throw new RulesetError(`its default is empty; ${prepared === null ? 'add "nullable"' : 'remove "default"'}`);
    node.fallback = { value: prepared };
    return;
  }
  // A rule string has only text, so its default converts whatever `coerce` says.
  const convert = (value: unknown, { type }: PlanNode): unknown => leniently[type](value) ?? value;
  const { each } = node;
  const value = each && Array.isArray(prepared) ? prepared.map((item) => convert(item, each)) : convert(prepared, node);
  node.fallback = { value };
  if (node.lazy) return;
  const run = new Run({ wait: false }, undefined, 1, false);
  run.peeking = true;
  run.keys = Array(node.loops).fill(0);
  closeBody(node, false)(value, run);
  if (run.firstFault) throw new RulesetError(`its default does not pass: ${englishMessage(run.firstFault)}`);
}
