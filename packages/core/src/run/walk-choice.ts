import { formsOf, sourceOf } from '../plan/inspect-plan.ts';
import type { ChoiceNode, PlanNode } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { strictly } from '../values/convert.ts';
import type { Fields } from '../values/records.ts';
import { isEmpty } from '../values/text.ts';
import { byTag, needsNoWalk, type TakenBranch, tryBranches, walkAt } from './choose.ts';
import type { Place, PlaceKey } from './place.ts';
import type { Attempt } from './read-field.ts';
import type { RawIssue, Run, Walk } from './run.ts';
import { afterContent, bodyOf, converted, filtered } from './walk.ts';
import { isValue, withoutRelations } from './walk-empty.ts';

// The walk of a choice: the branch that a value takes is walked in the choice's own place.

/** A message says what at most so many branches wanted, those of the choices inside included. */
const MOST_REASONS = 10;

/** Text is of each type that it can be read as. Any other value is only of its own. */
function isOfType({ branch, value }: TakenBranch, parent: Place, key: PlaceKey, run: Run): boolean {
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
  tries: (TakenBranch & Attempt)[],
  parent: Place,
  key: PlaceKey,
  run: Run,
): (TakenBranch & Attempt) | undefined {
  if (isEmpty(tries[0].value) && tries.every(({ issue }) => issue?.template.rule === tries[0].issue?.template.rule))
    return tries[0];
  const ofType = tries.filter((tried) => isOfType(tried, parent, key, run));
  const isShared = ({ branch, issue }: TakenBranch & Attempt): boolean =>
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
    if (issue ? !run.isReader : !run.isReader && !needsNoWalk(branch))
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

const readsContent = (node: PlanNode): boolean =>
  node.kind === 'choice' ? node.branches.some(readsContent) : node.kind === 'file' && node.readsContent;

function branchWalk(node: ChoiceNode, jit: boolean): Walk {
  const walk = node.tag ? variantWalk(node, jit) : anyOfWalk(node, jit);
  return !IS_COMPACT && readsContent(node) ? afterContent(node, walk) : walk;
}

function forDefault(node: PlanNode): PlanNode {
  if (node.kind !== 'choice') return withoutRelations(node);
  const { branches, tag } = node;
  const byValue = new Map([...(tag?.byValue ?? [])].map(([name, branch]) => [name, forDefault(branch)]));
  return { ...node, branches: branches.map(forDefault), tag: tag && { ...tag, byValue } };
}

/** The walk of any value of a choice, even an empty one. */
export function choiceWalk(node: ChoiceNode, jit: boolean): Walk {
  const { fallback, partial } = node.onEmpty;
  const walk = branchWalk(node, jit);
  if (!fallback && !partial) return walk;
  const walkDefault = fallback && branchWalk(forDefault(node) as ChoiceNode, jit);
  return (sent, parent, key, run) => {
    if (partial && sent === undefined) return undefined;
    return walkDefault && isEmpty(sent) && !isValue(node, sent, parent, key, run)
      ? walkDefault(structuredClone(fallback.value), parent, key, run)
      : walk(sent, parent, key, run);
  };
}
