import type { Field } from '../contracts/rule.ts';
import { shapeValue } from '../input/shape-form.ts';
import { childrenOf, formsOf, sourceOf, variantsOf } from '../plan/inspect-plan.ts';
import type { ChoiceNode, PlanNode, Slot } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { strictly } from '../values/convert.ts';
import { type Fields, readField } from '../values/records.ts';
import { oncePer } from '../values/remembering.ts';
import { isEmpty } from '../values/text.ts';
import { type FoundField, type Opened, open } from './find-field.ts';
import { formAt } from './forms.ts';
import { Place, type PlaceKey, TOP } from './place.ts';
import { type Attempt, attempt, readValue } from './read-field.ts';
import { DROPPED, type RawIssue, type Run, type Walk } from './run.ts';
import { afterContent, bodyOf, converted, filtered, walkOf } from './walk.ts';
import { isValue } from './walk-empty.ts';

// Which branch of `anyOf` or `variant` a value takes. A branch is tried without its actions, and then walked in the
// choice's own place. What a try makes of a lazy ruleset is noted, so each level of a recursive choice is tried once.

/** A message says what at most so many branches wanted, those of the choices inside included. */
const MOST_REASONS = 10;

/** Trying it gives all that walking it would. */
const isPlain: (slot: Slot) => boolean = /* @__PURE__ */ oncePer((slot: Slot) =>
  variantsOf(slot).every(
    (node) =>
      node.kind !== 'lazy' &&
      node.actions.length === 0 &&
      !(node.kind === 'file' && node.readsContent) &&
      !(node.kind === 'record' && node.keys) &&
      !node.checks.some(({ relation }) => relation?.kind === 'uniqueness') &&
      childrenOf(node).every(isPlain),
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
const walkAt = (branch: PlanNode, sent: unknown, parent: Place, jit: boolean): Walk =>
  (parent === TOP && isEmpty(sent) && !(sent === null && branch.onEmpty.nullable) ? bodyOf : walkOf)(branch, jit);

/** A branch, with the value as it takes it. */
interface Taken {
  branch: PlanNode;
  value: unknown;
}

function byTag(node: ChoiceNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): Taken {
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
): (Taken & Attempt)[] {
  const tries: (Taken & Attempt)[] = [];
  for (const branch of node.branches) {
    const value = shaped(branch, sent, parent, key, trier);
    const walk = walkAt(branch, value, parent, jit && isPlain(branch));
    const { data, issue } = attempt(walk, value, parent, key, trier);
    const tried = { branch, value, data, issue };
    if (!issue && data !== undefined && data !== DROPPED) return [tried];
    tries.push(tried);
  }
  return tries;
}

function tryBranches(
  node: ChoiceNode,
  sent: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  jit: boolean,
): (Taken & Attempt)[] {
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

/** Text is of each type that it can be read as. Any other value is only of its own. */
function isOfType({ branch, value }: Taken, parent: Place, key: PlaceKey, run: Run): boolean {
  return formsOf(branch).some((form) => {
    const { type } = form.field;
    if (type === 'any' || (type === 'int' && typeof value === 'number')) return true;
    if (typeof value !== 'string') return strictly[type](value) !== undefined;
    return converted(form, filtered(form, value, parent, key, run), parent, key, run) !== undefined;
  });
}

/** Of branches that all failed, the one whose errors are the field's, if there is such a one. */
function nearest(
  node: ChoiceNode,
  tries: (Taken & Attempt)[],
  parent: Place,
  key: PlaceKey,
  run: Run,
): (Taken & Attempt) | undefined {
  if (isEmpty(tries[0].value) && tries.every(({ issue }) => issue?.template.rule === tries[0].issue?.template.rule))
    return tries[0];
  const ofType = tries.filter((tried) => isOfType(tried, parent, key, run));
  const isShared = ({ branch, issue }: Taken & Attempt): boolean =>
    issue?.node.site.path.length === branch.site.path.length && node.sharedRules.has(issue.template.rule);
  return ofType.length === 1 || ofType.every(isShared) ? ofType[0] : undefined;
}

function anyOfWalk(node: ChoiceNode, jit: boolean): Walk {
  return (sent, parent, key, run) => {
    const tries = tryBranches(node, sent, parent, key, run, jit);
    const taken = tries.find(({ issue }) => !issue) ?? nearest(node, tries, parent, key, run);
    if (taken === undefined) {
      const issues = tries.flatMap(({ issue }) => issue?.reasons ?? (issue as RawIssue));
      const reasons = [...new Set(issues)].slice(0, MOST_REASONS);
      const turn = run.waiting?.turn ?? 0;
      return run.record(
        {
          template: node.fitsNone,
          node,
          parent,
          key,
          below: undefined,
          text: undefined,
          reasons,
          turn,
          next: undefined,
        },
        parent,
      );
    }
    const { branch, value, data, issue } = taken;
    if (issue ? !run.isReader : !run.isReader && !isPlain(branch))
      return walkAt(branch, value, parent, jit)(value, parent, key, run);
    return issue ? run.record(issue, parent) : data;
  };
}

function variantWalk(node: ChoiceNode, jit: boolean): Walk {
  const { node: tag, byValue } = node.tag as NonNullable<ChoiceNode['tag']>;
  const source = sourceOf(tag);
  // For a tag that needs no converting. A branch's code is made when a value first takes it.
  const walks = new Map<unknown, Walk>();
  const isDirect = tag.conversion.filter === undefined;
  return (sent, parent, key, run) => {
    const name =
      isDirect && run.env.form === undefined && (sent as Fields)?.constructor === Object
        ? (sent as Fields)[source]
        : undefined;
    const known = walks.get(name);
    if (known !== undefined) return known(sent, parent, key, run);
    const { branch, value } = byTag(node, sent, parent, key, run);
    const walk = walkAt(branch, value, parent, jit);
    if (byValue.has(name)) walks.set(name, branch.conditions.length > 0 ? walk : bodyOf(branch, jit));
    return walk(value, parent, key, run);
  };
}

/** The walk of any value of a choice, even an empty one. */
export function choiceWalk(node: ChoiceNode, jit: boolean): Walk {
  const { fallback, partial } = node.onEmpty;
  const inner = node.tag ? variantWalk(node, jit) : anyOfWalk(node, jit);
  const readsContent = (form: PlanNode): boolean =>
    form.kind === 'choice' ? form.branches.some(readsContent) : form.kind === 'file' && form.readsContent;
  const walk = !IS_COMPACT && readsContent(node) ? afterContent(node, inner) : inner;
  if (!fallback && !partial) return walk;
  return (sent, parent, key, run) => {
    if (partial && sent === undefined) return undefined;
    const takesDefault = fallback && isEmpty(sent) && !isValue(node, sent, parent, key, run);
    return walk(takesDefault ? structuredClone(fallback.value) : sent, parent, key, run);
  };
}
