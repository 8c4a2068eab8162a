import type { Comparer, Field } from '../contracts/rule.ts';
import { shapeValue } from '../input/shape-form.ts';
import type { Lookup, PlanNode, PlannedRelation } from '../plan/nodes.ts';
import { plainField, standInFor } from '../plan/stand-in.ts';
import { leniently } from '../values/convert.ts';
import { isUntouched } from '../values/files.ts';
import { isEmpty } from '../values/text.ts';
import { type Found, type FoundField, findFrom, hasRules, placeAround } from './find-field.ts';
import { formAt } from './forms.ts';
import { linked } from './linked.ts';
import type { Place, PlaceKey } from './place.ts';
import { hasFailed, isGiven, readValue, unparsedValueOf } from './read-field.ts';
import type { Run } from './run.ts';

// What a field may ask about others: by a rule, or by `get`.

type Compared = Extract<PlannedRelation, { kind: 'comparison' }>;

/** A value without rules, read as the field that asks is. It is noted beside that field, under a key of its own. */
function asOwn({ sent }: Found, { name }: Lookup, node: PlanNode, parent: Place, key: PlaceKey, run: Run): FoundField {
  const standIn = standInFor(node);
  const form = formAt(parent, key, run);
  return { node: standIn, sent: form ? shapeValue(standIn, sent, form) : sent, parent, key: `\0${name}` };
}

/** The other field of a comparison, summed up. */
interface Other {
  comparer: Comparer;
  summary: unknown;
}

function sumUp(found: FoundField, comparer: Comparer, { skipsFailed }: Compared, run: Run): Other {
  const unparsed = found.node.kind === 'foreign' ? unparsedValueOf(found, run) : undefined;
  // What a schema refused is compared as it was sent, as is a value that fails a built-in rule.
  let value = readValue(found, run) ?? unparsed;
  if (skipsFailed && (isEmpty(value) || hasFailed(found, run))) value = undefined;
  return { comparer, summary: comparer.sumUp(value, run, unparsed ?? value, found.sent) };
}

/** One that has no rules, or turns out to have rules that do not fit, is read as the comparison says. */
function otherOf(relation: Compared, node: PlanNode, parent: Place, key: PlaceKey, run: Run): Other {
  const { like, lookup } = relation;
  const found = findFrom(lookup, node, parent, key, run);
  const fitting = hasRules(found) && relation.against(typedFieldOf(found, run));
  if (fitting) return sumUp(found, fitting, relation, run);
  const comparer = relation.against(like === 'own' ? node.field : plainField(like)) as Comparer;
  if (like === 'own') return sumUp(asOwn(found, lookup, node, parent, key, run), comparer, relation, run);
  const { sent } = found;
  const value = isEmpty(sent) || isUntouched(sent) ? undefined : leniently[like](sent);
  return { comparer, summary: comparer.sumUp(value, run, value, value) };
}

/** A lazy ruleset's field has the type of that ruleset. */
function typedFieldOf(found: FoundField, run: Run): Field {
  const node = found.node.kind === 'lazy' && found.sent !== undefined ? found.node.load() : found.node;
  return node.kind === 'choice' ? linked.typeOfChoice(found, node.field, run) : node.field;
}

/** Whether one of the fields that a rule counts was given. */
export function isCompanionGiven(
  like: Compared['like'],
  lookup: Lookup,
  node: PlanNode,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  const noted = lookup.repeats ? answerFor(lookup, lookup, parent, run) : undefined;
  if (noted) return noted.value as boolean;
  const found = findFrom(lookup, node, parent, key, run);
  const answer = isGiven(hasRules(found) || like !== 'own' ? found : asOwn(found, lookup, node, parent, key, run), run);
  return lookup.repeats ? keepAnswer(lookup, lookup, answer, parent, run) : answer;
}

export function holdsComparison(
  relation: Compared,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  const { lookup } = relation;
  let other = lookup.repeats ? (answerFor(lookup, relation, parent, run)?.value as Other | undefined) : undefined;
  if (!other) {
    other = otherOf(relation, node, parent, key, run);
    if (lookup.repeats) keepAnswer(lookup, relation, other, parent, run);
  }
  return other.comparer.test(value, other.summary, run);
}

// Each item of a long list may ask about the same field, so the answer is noted at the place that holds them all.

function answerFor(
  { shared, name }: Lookup,
  question: unknown,
  parent: Place,
  run: Run,
): { value: unknown } | undefined {
  return run.workspace?.notes.find(placeAround(parent, shared), name, question, run.reader());
}

function keepAnswer<T>({ shared, name }: Lookup, question: unknown, answer: T, parent: Place, run: Run): T {
  return run.open().notes.keep(placeAround(parent, shared), name, question, answer, run.reader());
}

/** Whether no earlier item has this value. Asking twice gives the same answer. */
function isFirst(
  { identify, depth, name }: Extract<PlannedRelation, { kind: 'uniqueness' }>,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  let [list, item] = [parent, key];
  for (; list.node.site.path.length > depth; list = list.parent) item = list.key ?? item;
  const { notes } = run.open();
  const noted = notes.find(list, undefined, name)?.value as Map<unknown, PlaceKey> | undefined;
  const firsts = noted ?? notes.keep(list, undefined, name, new Map<unknown, PlaceKey>());
  const identity = identify(value, run);
  if (!firsts.has(identity)) firsts.set(identity, item);
  return firsts.get(identity) === item;
}

/** Whether `excludeIf` or its kin leave a field out. A condition that leads back to itself does not. */
export function isExcluded(node: PlanNode, parent: Place, key: PlaceKey, run: Run): boolean {
  if (run.env.isAlone) return true;
  const workspace = run.open();
  workspace.asking ??= new Set();
  const { asking } = workspace;
  if (asking.has(node)) return false;
  asking.add(node);
  const stays = node.conditions.every((condition) => holdsRelation(condition, node, undefined, parent, key, run));
  asking.delete(node);
  return !stays;
}

export function holdsRelation(
  relation: PlannedRelation,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  if (relation.kind === 'comparison') return holdsComparison(relation, node, value, parent, key, run);
  if (relation.kind === 'uniqueness') return run.isReader || isFirst(relation, value, parent, key, run);
  let given = 0;
  for (const lookup of relation.lookups) if (isCompanionGiven(relation.like, lookup, node, parent, key, run)) given++;
  return relation.passes(given, value);
}

/** A CheckFunc's or a predicate's `get`. */
export function getField(lookup: Lookup, node: PlanNode, parent: Place, key: PlaceKey, run: Run): unknown {
  const noted = lookup.repeats ? answerFor(lookup, 'value', parent, run) : undefined;
  if (noted) return noted.value;
  const value = readValue(findFrom(lookup, node, parent, key, run), run);
  return lookup.repeats ? keepAnswer(lookup, 'value', value, parent, run) : value;
}
