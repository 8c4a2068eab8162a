import { RulesetError } from '../contracts/errors.ts';
import { EACH, type Path, parsePath, startsWith, writePath } from '../contracts/path.ts';
import { closest } from '../contracts/suggest.ts';
import type { Other } from '../rules/definition.ts';
import { isUntouched } from '../values/files.ts';
import { readField } from '../values/records.ts';
import { walker } from './closures.ts';
import { isEmpty } from './empty.ts';
import { type PlanNode, sourceOf } from './plan.ts';
import type { Run } from './run.ts';
import type { Scope } from './scope.ts';

const NOTHING: Other = { value: undefined, empty: true, failed: false };

/** The node that a path leads to, if it has rules, and the path's keys in the input. */
function find(from: PlanNode, base: number, rest: Path): { node: PlanNode | undefined; path: Path } {
  const line: PlanNode[] = [];
  for (let node: PlanNode | undefined = from; node; node = node.parent) line.unshift(node);
  let node: PlanNode | undefined = line[base];
  const path = [...node.path];
  for (const key of rest) {
    // Along the asker's own path, its own ancestors are the ones with the right `when` branches.
    const own: PlanNode | undefined = node === line[path.length] ? line[path.length + 1] : undefined;
    const children: PlanNode[] = [...(node?.children.values() ?? [])];
    const named = children.find((child) => child.key === key) ?? children.find((child) => sourceOf(child) === key);
    node = own?.key === key ? own : (named ?? node?.each);
    path.push(named ? sourceOf(named) : key);
  }
  return { node, path };
}

/** What was sent at a path, where each `*` is the item that the run is in. */
function sentAt(path: Path, run: Run): unknown {
  let value = run.input;
  let loop = 0;
  for (const key of path) {
    if (key === EACH) value = run.lists[loop]?.[run.keys[loop++]];
    else if (value instanceof Map) value = value.get(key);
    else value = typeof value === 'object' && value !== null ? readField(value, key) : undefined;
  }
  return value;
}

/** Runs a value through a field's conversion and built-in checks, leaving no trace in the real run. */
export function peek(node: PlanNode, sent: unknown, run: Run): Other {
  const scratch = run.scratch();
  const walked = walker(node, false)(sent, scratch);
  const prepared = node.prepare ? node.prepare(sent) : sent;
  const failed = scratch.failures > 0;
  if (isEmpty(prepared) || isUntouched(prepared)) return { value: walked ?? undefined, empty: true, failed };
  const value = node.shaped ? walked : node.convert(prepared);
  return { value, empty: Array.isArray(value) && value.length === 0, failed };
}

/** Each item of a long list may ask for the same field, so the last answer to each question is kept for the run. */
function peekOnce(question: object, node: PlanNode, sent: unknown, run: Run): Other {
  run.peeked ??= new Map();
  let last = run.peeked.get(question);
  if (!last || last.sent !== sent) {
    last = { sent, other: peek(node, sent, run) };
    run.peeked.set(question, last);
  }
  return last.other;
}

function refuseTypo(written: string, wanted: string, from: PlanNode): void {
  const { declared } = from.shared;
  if (declared.includes(wanted) || written.length < 4) return;
  const withoutDigits = (name: string): string => name.replace(/\d/g, '');
  const rivals = declared.filter(
    (name) => name !== writePath(from.path) && withoutDigits(name) !== withoutDigits(wanted),
  );
  const near = closest(wanted, rivals, 1);
  if (near)
    throw new RulesetError(`there is no field "${written}"; did you mean "${near}"? If not, give it rules, even ''`);
}

function checkStars(path: Path, written: string, from: PlanNode): void {
  if (!startsWith(from.path, path.slice(0, path.lastIndexOf(EACH) + 1))) {
    throw new RulesetError(`the "*" in "${written}" means the same item, but this field is not inside one`);
  }
}

/** Prepares to read another field. `standIn` makes the node for one that has no rules. */
export function referTo(
  from: PlanNode,
  written: string,
  scope: Scope,
  standIn: () => PlanNode,
): ReturnType<PlanNode['other']> {
  const { node, path } = find(from, scope.base.length, parsePath(written));
  checkStars(path, written, from);
  if (!node) refuseTypo(written, writePath(path), from);
  for (let length = 1; length <= path.length; length++) from.shared.referenced.add(writePath(path.slice(0, length)));
  const field = node ?? standIn();
  return {
    field,
    path,
    read: (run) => (run.peeking ? NOTHING : peekOnce(path, field, sentAt(path, run), run)),
  };
}

/** A CheckFunc's `get`: another field's converted value, or what was sent if it has no rules. */
export function getField(from: PlanNode, written: string, scope: Scope, run: Run): unknown {
  const { node, path } = find(from, scope.base.length, parsePath(written));
  checkStars(path, written, from);
  const sent = sentAt(path, run);
  return node ? peekOnce(node, node, sent, run).value : sent;
}
