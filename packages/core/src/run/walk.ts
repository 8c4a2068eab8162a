import { EACH } from '../contracts/path.ts';
import { isComposite } from '../plan/inspect-plan.ts';
import type { ContainerNode, PlanNode } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { type AnyFile, FACTS, type FileFacts, isFile, isUntouched } from '../values/files.ts';
import { isEmpty } from '../values/text.ts';
import { act } from './actions.ts';
import { failFrom, failType, isFarTooLong, passes, passesAsWhole } from './checks.ts';
import { isFinal } from './decide.ts';
import { close, hasNoRulesOfItsOwn } from './finish.ts';
import { formAt } from './forms.ts';
import { generateBody } from './generate.ts';
import { linked } from './linked.ts';
import { oncePerNode } from './once-per-node.ts';
import { Place, type PlaceKey } from './place.ts';
import { isExcluded } from './relations.ts';
import { DROPPED, NOT_SENT, type RawIssue, type Run, type Walk } from './run.ts';
import { waitFor } from './waiting.ts';
import { walkEmpty } from './walk-empty.ts';
import { loopOf } from './walk-inside.ts';

// The one road of every value: its filters, then what becomes of an empty one or else its body. A body converts the
// value, walks what is inside it, runs the built-in rules, and then the actions.

/** A value after its field's text filters. The app's own run once, whether the walk or another field asks first. */
export function filtered(node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const { filter, customFilterId } = node.conversion;
  if (filter === undefined || sent === undefined) return sent;
  if (customFilterId === undefined) return filter(sent);
  const input = typeof sent === 'object' ? null : sent;
  const noted = run.workspace?.notes.find(parent, key, customFilterId, input);
  if (noted) return noted.value;
  return run.keepsNotes() ? run.open().notes.keep(parent, key, customFilterId, filter(sent), input) : filter(sent);
}

/** A value that is not empty in its field's type, or `undefined`. */
export function converted({ conversion }: PlanNode, value: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const typed = conversion.convert(value);
  if (typed !== undefined || conversion.convertForm === conversion.convert) return typed;
  return formAt(parent, key, run) && conversion.convertForm(value);
}

export const isEmptyFor = (node: PlanNode, value: unknown): boolean =>
  isEmpty(value) || (node.kind === 'file' && isUntouched(value));

function scalarBody(node: PlanNode): Walk {
  if (IS_COMPACT) return wholeBody(node);
  const { convert } = node.conversion;
  const acts = node.actions.length > 0;
  const tests = node.checks.map(({ test }) => test);
  return (sent, parent, key, run) => {
    const value = convert(sent) ?? converted(node, sent, parent, key, run);
    if (value === undefined) return failType(node, sent, parent, key, run);
    for (let i = 0; i < tests.length; i++) {
      const test = tests[i];
      if (test === undefined ? !passes(node.checks[i], node, value, parent, key, run) : !test(value, run))
        return failFrom(node, i, value, parent, key, run);
    }
    return acts ? act(node, value, parent, key, run) : value;
  };
}

/** An upload's content is known before the walk. A web File's is read when a rule needs it. */
export function afterContent(node: PlanNode, body: Walk): Walk {
  return (sent, parent, key, run) => {
    const file = isFile(sent) ? (sent as AnyFile) : undefined;
    const io = run.env.readsFiles && !run.isReader ? (run.env.io ?? run.settings.io) : undefined;
    if (!file || file[FACTS] || !io || run.workspace?.facts?.has(file)) return body(sent, parent, key, run);
    return waitFor(io.inspect(file), node, parent, run, (facts) => {
      const workspace = run.open();
      workspace.facts = (workspace.facts ?? new Map()).set(file, facts as FileFacts);
      return body(sent, parent, key, run);
    });
  };
}

/** For any value that has no rules inside it. */
function wholeBody(node: PlanNode): Walk {
  return (sent, parent, key, run) => {
    const value = converted(node, sent, parent, key, run);
    if (value === undefined) return failType(node, sent, parent, key, run);
    return passesAsWhole(node, value, parent, key, run) ? act(node, value, parent, key, run) : undefined;
  };
}

function containerBody(node: ContainerNode, jit: boolean): Walk {
  const { convert } = node.conversion;
  const loop = loopOf(node, jit);
  const isList = node.kind === 'list';
  const endsPlainly = !IS_COMPACT && hasNoRulesOfItsOwn(node);
  return (sent, parent, key, run) => {
    const value = convert(sent);
    if (value === undefined) return failType(node, sent, parent, key, run);
    if (isList && isFarTooLong(node, value as unknown[], parent, key, run)) return undefined;
    if (node.kind === 'tuple' && (value as unknown[]).length > node.length)
      return run.fail(node.tooLong, node, parent, key);
    const place = new Place(node, parent, key, value);
    const data = node.field.type === 'array' ? [] : {};
    const next = loop(place, data, 0, run);
    if (IS_COMPACT) return close(place, data, next, run);
    // An array that was pushed to has room for 17 items, which is most of the memory that a body of short lists takes.
    if (Array.isArray(data) && data.length < 8) return close(place, data.slice(), next, run);
    const isPlain = endsPlainly && !place.failed && place.wait === undefined && value !== NOT_SENT;
    return isPlain ? data : close(place, data, next, run);
  };
}

/** Noted in the place of the value of what failed. */
class Failed {
  constructor(readonly issue: RawIssue) {}
}

/** How many arrays and objects have been asked for. A reader never waits, so only one counts at a time. */
let reads = 0;

/** A reader's walk over an array or an object, which is made once if at least `least` others were read inside it. */
export function readOnce(
  node: PlanNode,
  walk: Walk,
  sent: unknown,
  parent: Place,
  key: PlaceKey,
  reader: Run,
  least = 0,
): unknown {
  const { notes } = reader.open();
  const before = IS_COMPACT ? 0 : ++reads;
  const noted = notes.find(parent, key, walk, reader);
  if (noted) return noted.value instanceof Failed ? reader.record(noted.value.issue, parent) : noted.value;
  const { first } = reader;
  reader.first = undefined;
  const value = walk(sent, parent, key, reader);
  const issue = reader.first as RawIssue | undefined;
  reader.first = first ?? issue;
  // A choice that is its own branch ends by the note that it went too deep.
  if (!IS_COMPACT && reads - before < least && issue?.template.rule !== 'depth') return value;
  const isSent = sent !== undefined && sent !== NOT_SENT;
  if ((!isComposite(node) || isFinal(node, parent)) && (IS_COMPACT || isSent || notes.hasRoom()))
    notes.keep(parent, key, walk, issue ? new Failed(issue) : value, reader);
  return value;
}

/** The walk of a node's values that are not empty. With `jit`, that of a container is generated. */
export const bodyOf: (node: PlanNode, jit: boolean) => Walk = oncePerNode((node: PlanNode, jit) => {
  switch (node.kind) {
    case 'scalar':
      return scalarBody(node);
    case 'file':
      return !IS_COMPACT && node.readsContent ? afterContent(node, scalarBody(node)) : scalarBody(node);
    case 'kept':
    case 'foreign':
      return wholeBody(node);
    case 'lazy':
      return linked.lazyBody(node, jit);
    case 'choice':
      return linked.choiceWalk(node, jit);
    case 'when':
      return linked.whenBody(node, jit);
    default:
      return (!IS_COMPACT && jit && generateBody(node)) || containerBody(node, jit);
  }
});

/** The walk of any value of a node, whatever its conditions. */
export const valueWalkOf: (node: PlanNode, jit: boolean) => Walk = oncePerNode((node: PlanNode, jit) => {
  if (node.kind === 'choice') return bodyOf(node, jit);
  const isFiltered = node.conversion.filter !== undefined;
  const takesFile = node.kind === 'file';
  // Generated code walks most containers itself, and may never need this one's own.
  let body: Walk | undefined;
  return (sent, parent, key, run) => {
    let value = isFiltered ? filtered(node, sent, parent, key, run) : sent;
    if (takesFile && isUntouched(value)) value = undefined;
    if (isEmpty(value)) return walkEmpty(node, value, parent, key, run);
    body ??= bodyOf(node, jit);
    return body(value, parent, key, run);
  };
});

/** The walk of a field. */
export function walkOf(node: PlanNode, jit: boolean): Walk {
  const walk = valueWalkOf(node, jit);
  if (node.conditions.length === 0) return walk;
  const nothing = node.site.key === EACH ? DROPPED : undefined;
  return (sent, parent, key, run) => (isExcluded(node, parent, key, run) ? nothing : walk(sent, parent, key, run));
}
