import type { Comparison, Field, Test } from '../contracts/rule.ts';
import { shapeValue } from '../input/shape-form.ts';
import { lookupOf } from '../plan/lookups.ts';
import type { Against, Lookup, PlanNode, PlannedRelation } from '../plan/nodes.ts';
import type { Scope } from '../plan/scope.ts';
import { plainField, standInFor } from '../plan/stand-in.ts';
import { passes } from '../rules/cross-field.ts';
import { leniently } from '../values/convert.ts';
import { isUntouched } from '../values/files.ts';
import { isEmpty } from '../values/text.ts';
import {
  type Found,
  type FoundField,
  findFrom,
  hasFailed,
  hasRules,
  isGiven,
  placeAround,
  readValue,
  unparsedValueOf,
} from './find-field.ts';
import { formAt } from './forms.ts';
import type { Place, PlaceKey } from './place.ts';
import type { Run } from './run.ts';

// What a field may ask about others: by a rule, or by `get`.

type Compared = Extract<PlannedRelation, { kind: 'comparison' }>;

/** A value without rules, read as the field that asks is. It is noted beside that field, under a key of its own. */
function asOwn({ sent }: Found, { keys }: Lookup, node: PlanNode, parent: Place, key: PlaceKey, run: Run): FoundField {
  const standIn = standInFor(node);
  const form = formAt(parent, key, run);
  return { node: standIn, sent: form ? shapeValue(standIn, sent, form) : sent, parent, key: `\0${keys}` };
}

function testAgainst(
  found: FoundField,
  against: Against,
  { skipsFailed }: Pick<Comparison, 'skipsFailed'>,
  run: Run,
): Test {
  const value = readValue(found, run);
  if (skipsFailed && value !== undefined && hasFailed(found, run)) return passes;
  return against(value, run, found.node.kind === 'foreign' ? (unparsedValueOf(found, run) ?? value) : value);
}

function compare(relation: Compared, node: PlanNode, parent: Place, key: PlaceKey, run: Run): Test {
  const { like, lookup } = relation;
  const found = findFrom(lookup, node, parent, key, run);
  if (hasRules(found)) {
    const against = relation.against(typedFieldOf(found));
    if (against) return testAgainst(found, against, relation, run);
  }
  if (like === 'own')
    return testAgainst(
      asOwn(found, lookup, node, parent, key, run),
      relation.against(node.field) as Against,
      relation,
      run,
    );
  const { sent } = found;
  const value = isEmpty(sent) || isUntouched(sent) ? undefined : leniently[like](sent);
  return (relation.against(plainField(like)) as Against)(value, run, value);
}

/** A lazy ruleset's field has the type of that ruleset. */
const typedFieldOf = ({ node, sent }: FoundField): Field =>
  node.kind === 'lazy' && sent !== undefined ? node.load().field : node.field;

/** Whether one of the fields that a rule counts was given. */
export function isCompanionGiven(
  like: PlannedRelation['like'],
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

/** The test that a comparison makes of the other field. */
export function testOf(relation: Compared, node: PlanNode, parent: Place, key: PlaceKey, run: Run): Test {
  const { lookup } = relation;
  if (!lookup.repeats) return compare(relation, node, parent, key, run);
  const noted = answerFor(lookup, relation, parent, run);
  return noted
    ? (noted.value as Test)
    : keepAnswer(lookup, relation, compare(relation, node, parent, key, run), parent, run);
}

// Each item of a long list may ask about the same field, so the answer is noted at the place that holds them all.

function answerFor(
  { shared, keys }: Lookup,
  question: unknown,
  parent: Place,
  run: Run,
): { value: unknown } | undefined {
  return run.workspace?.notes.find(placeAround(parent, shared), keys.length === 1 ? keys[0] : keys.join('.'), question);
}

function keepAnswer<T>({ shared, keys }: Lookup, question: unknown, answer: T, parent: Place, run: Run): T {
  return run.open().notes.keep(placeAround(parent, shared), keys.join('.'), question, answer);
}

export function holdsRelation(
  relation: PlannedRelation,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  if (relation.kind === 'comparison') return testOf(relation, node, parent, key, run)(value, run);
  let given = 0;
  for (const lookup of relation.lookups) if (isCompanionGiven(relation.like, lookup, node, parent, key, run)) given++;
  return relation.passes(given);
}

/** A check may build its paths from the input, so only so many are kept. */
const MOST_LOOKUPS = 100;
const lookups = new WeakMap<PlanNode, Map<Scope, Map<string, Lookup>>>();

function lookupFor(path: string, scope: Scope, node: PlanNode): Lookup {
  const known = lookups.get(node)?.get(scope);
  const kept = known?.get(path);
  if (kept) return kept;
  const lookup = lookupOf(node.site, path, scope);
  if (!known) lookups.set(node, (lookups.get(node) ?? new Map()).set(scope, new Map([[path, lookup]])));
  else if (known.size < MOST_LOOKUPS) known.set(path, lookup);
  return lookup;
}

/** A CheckFunc's or a predicate's `get`. */
export function getField(path: string, scope: Scope, node: PlanNode, parent: Place, key: PlaceKey, run: Run): unknown {
  const lookup = lookupFor(path, scope, node);
  if (!lookup.repeats) return readValue(findFrom(lookup, node, parent, key, run), run);
  const question = JSON.stringify(lookup.keys);
  const noted = answerFor(lookup, question, parent, run);
  return noted
    ? noted.value
    : keepAnswer(lookup, question, readValue(findFrom(lookup, node, parent, key, run), run), parent, run);
}
