import type { Field } from '../contracts/rule.ts';
import { shapeValue } from '../input/shape-form.ts';
import { childrenOf, formsOf, sourceOf, variantsOf } from '../plan/inspect-plan.ts';
import type { ChoiceNode, PlanNode, Slot } from '../plan/nodes.ts';
import { strictly } from '../values/convert.ts';
import { type Fields, readField } from '../values/records.ts';
import { oncePer } from '../values/remembering.ts';
import { isEmpty } from '../values/text.ts';
import { type FoundField, type Opened, open } from './find-field.ts';
import { formAt } from './forms.ts';
import { Place, type PlaceKey, TOP } from './place.ts';
import { type Attempt, attempt, readValue } from './read-field.ts';
import { DROPPED, type Run, type Walk } from './run.ts';
import { bodyOf, filtered, walkOf } from './walk.ts';

// Which branch of `anyOf` or `variant` a value takes. A branch is tried without its actions. What a try makes of a
// lazy ruleset is noted, so the levels of a recursive choice are not tried again for each level above.

/** Trying it gives all that walking it would. */
export const needsNoWalk: (slot: Slot) => boolean = /* @__PURE__ */ oncePer((slot: Slot) =>
  variantsOf(slot).every(
    (node) =>
      node.kind !== 'lazy' &&
      node.actions.length === 0 &&
      !(node.kind === 'file' && node.readsContent) &&
      !(node.kind === 'record' && node.keys) &&
      !node.checks.some(({ relation }) => relation?.kind === 'uniqueness') &&
      childrenOf(node).every(needsNoWalk),
  ),
);

/** A form's value in the shape that a branch gives it. */
function shaped(node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const form = formAt(parent, key, run);
  if (form === undefined) return sent;
  let isWhole = key === undefined;
  for (let place = parent; isWhole && place !== TOP; place = place.parent) isWhole = place.key === undefined;
  return shapeValue(node, sent, form, isWhole ? form.only : undefined);
}

/** The whole input is never empty: it is of a branch's type, or `null` where that is allowed. */
export const walkAt = (branch: PlanNode, sent: unknown, parent: Place, jit: boolean): Walk =>
  (parent === TOP && isEmpty(sent) && !(sent === null && branch.onEmpty.nullable) ? bodyOf : walkOf)(branch, jit);

/** A branch, with the value as it takes it. */
export interface TakenBranch {
  branch: PlanNode;
  value: unknown;
}

export function byTag(node: ChoiceNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): TakenBranch {
  const { node: tag, byValue, otherwise } = node.tag as NonNullable<ChoiceNode['tag']>;
  const given = shaped(node, sent, parent, key, run);
  // The tag has its own shape: a hidden input and a checkbox are one boolean.
  const object = strictly.object(shaped(otherwise, given, parent, key, run)) as Fields | undefined;
  const source = sourceOf(tag);
  const name =
    object &&
    readValue(
      {
        node: tag,
        sent: readField(object, source),
        parent: new Place(otherwise as never, parent, key, object),
        key: source,
      },
      run,
    );
  const branch = byValue.get(name) ?? otherwise;
  return { branch, value: shaped(branch, given, parent, key, run) };
}

/** Which branch a value takes may go by other fields. */
const looksAround: (slot: Slot) => boolean = /* @__PURE__ */ oncePer((slot: Slot) =>
  variantsOf(slot).some(
    (node) =>
      node.kind === 'lazy' ||
      [...node.checks, ...node.onEmpty.presence].some(({ relation }) => relation) ||
      childrenOf(node).some(looksAround),
  ),
);

function trierOf(run: Run): Run {
  const workspace = run.open();
  workspace.trier ??= run.aside(true);
  return workspace.trier;
}

/** The tries of an `anyOf`, up to the first that passes. An empty value goes on to a branch that makes something of it. */
function tryWith(
  trier: Run,
  node: ChoiceNode,
  sent: unknown,
  parent: Place,
  key: PlaceKey,
  jit: boolean,
): (TakenBranch & Attempt)[] {
  const tries: (TakenBranch & Attempt)[] = [];
  for (const branch of node.branches) {
    const value = shaped(branch, sent, parent, key, trier);
    const walk = walkAt(branch, value, parent, jit && needsNoWalk(branch));
    const { data, issue } = attempt(walk, value, parent, key, trier);
    const tried = { branch, value, data, issue };
    if (!issue && data !== undefined && data !== DROPPED) return [tried];
    tries.push(tried);
  }
  return tries;
}

export function tryBranches(
  node: ChoiceNode,
  sent: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  jit: boolean,
): (TakenBranch & Attempt)[] {
  if (!run.isReader) return tryWith(trierOf(run), node, sent, parent, key, jit);
  // The walk's reader must find the branch that the walk takes. The trier's own reader does not come back to the trier,
  // so choices that go by each other end. A value that only fails a relation is still seen, as any field's is.
  const isJudged = run === run.open().readers[0] && looksAround(node);
  const judged = isJudged ? tryWith(trierOf(run), node, sent, parent, key, jit) : [];
  return judged.some(({ issue }) => !issue) ? judged : tryWith(run, node, sent, parent, key, jit);
}

/** Goes into the branch that a value takes, if any, for whoever reads a field inside it. */
export function openChoice(node: ChoiceNode, sent: unknown, parent: Place, key: PlaceKey, reader: Run): Opened {
  const taken = node.tag
    ? byTag(node, sent, parent, key, reader)
    : tryBranches(node, sent, parent, key, reader, false).find(({ issue }) => !issue);
  return taken && open(taken.branch, filtered(taken.branch, taken.value, parent, key, reader), parent, key, reader);
}

/** A date is read in the format of the branch that takes it. */
export function typeOfChoice({ node, sent, parent, key }: FoundField, own: Field, run: Run): Field {
  const value = isEmpty(sent) ? node.onEmpty.fallback?.value : sent;
  const taken = typeof value === 'object' ? undefined : open(node, value, parent, key, run.reader());
  return taken?.node?.field.type === 'date' ? taken.node.field : own;
}

/** Whether a branch has a use for `null` or blank text that its field, which may be a lazy ruleset's, has not. */
export function hasBranchFor(node: PlanNode, sent: unknown): boolean {
  const takes = ({ onEmpty }: PlanNode): boolean => (sent === null ? onEmpty.nullable : onEmpty.allowsBlank);
  return !takes(node) && formsOf(node).some(takes);
}
