import { at } from '../contracts/errors.ts';
import { readField } from '../values/records.ts';
import { refusePromise } from './call-check.ts';
import type { Choice, Guard, Placed } from './expand.ts';
import { getField, peek } from './other-field.ts';
import { type PlanNode, sourceOf } from './plan.ts';
import type { Outcomes } from './plan-tree.ts';
import type { Run } from './run.ts';

/** Clients decide which branches meet, so only so many combinations are kept. */
const MOST_VARIANTS = 64;

const outcomesOf = (guards: readonly Guard[]): Outcomes =>
  new Map(guards.map(({ choice, outcome }) => [choice, outcome]));

/** The input with each field that has rules converted, so that a predicate sees a form as it sees JSON. */
function converted(node: PlanNode, value: unknown, run: Run): unknown {
  const sent = node.convert(value);
  if (node.type !== 'object') return sent;
  const data: Record<string, unknown> = { ...(sent as object) };
  for (const [key, child] of node.children)
    data[key] = peek(child, readField(sent as object, sourceOf(child)), run).value;
  return data;
}

function decider({ test, scope }: Choice, node: PlanNode): (value: unknown, run: Run) => boolean {
  if (typeof test === 'string') {
    const other = at(`when("${test}")`, () => node.other(test, 'any', scope));
    return (_, run) => !other.read(run).empty;
  }
  return (value, run) => {
    const get = (path: string): unknown => getField(node, path, scope, run);
    const context = run.env.call?.context ?? scope.options.context;
    return Boolean(
      refusePromise(test(converted(node, value, run), { get, raw: run.env.raw, context }), 'a when() predicate'),
    );
  };
}

/** Branches that a client can bring about together must agree about any field that both have. */
function checkPairs(
  branches: (readonly Guard[])[],
  specs: Placed[],
  depth: number,
  vary: (outcomes: Outcomes) => PlanNode,
): void {
  const keysOf = (guards: readonly Guard[]): unknown[] =>
    specs.filter((spec) => spec.guards === guards).map((spec) => spec.path[depth]);
  const byPresence = branches.filter((guards) => guards.every(({ choice }) => typeof choice.test === 'string'));
  byPresence.forEach((first, index) => {
    for (const second of byPresence.slice(0, index)) {
      const exclude = first.some((a) => second.some((b) => a.choice.test === b.choice.test && a.outcome !== b.outcome));
      if (!exclude && keysOf(first).some((key) => keysOf(second).includes(key)))
        vary(outcomesOf([...first, ...second]));
    }
  });
}

/** Gives a node its `when`s. Each combination of branches becomes a plan of its own, made when first met. */
export function planChoices(
  node: PlanNode,
  choices: Choice[],
  specs: Placed[],
  vary: (outcomes: Outcomes) => PlanNode,
): void {
  const branches = [...new Set(specs.map((spec) => spec.guards))].filter((guards) =>
    choices.includes(guards.at(-1)?.choice as Choice),
  );
  node.alternatives = branches.map((guards) => vary(outcomesOf(guards)));
  checkPairs(branches, specs, node.path.length, vary);

  const deciders = choices.map((choice) => decider(choice, node));
  const variants = new Map<string, PlanNode>();
  node.choose = (value, run) => {
    const outcomes = new Map<Choice, boolean>();
    let name = '';
    choices.forEach((choice, index) => {
      const isReached = choice.guards.every((guard) => (outcomes.get(guard.choice) ?? guard.outcome) === guard.outcome);
      if (isReached) outcomes.set(choice, deciders[index](value, run));
      name += isReached ? Number(outcomes.get(choice)) : '-';
    });
    const variant = variants.get(name) ?? vary(outcomes);
    if (variants.size < MOST_VARIANTS) variants.set(name, variant);
    else if (!variants.has(name)) variant.transient = true;
    return variant;
  };
}
