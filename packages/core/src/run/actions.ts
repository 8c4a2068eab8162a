import { fieldName } from '../messages/render.ts';
import type { Instantiated } from '../notation/spec.ts';
import { type Action, type PlanNode, templateOf } from '../plan/nodes.ts';
import { type Fields, isPromise } from '../values/records.ts';
import { isBlank } from '../values/text.ts';
import { askServer, callCheck, isPassing } from './call-check.ts';
import { compareOrders, orderAt, type Place, type PlaceKey, pathAt, TOP } from './place.ts';
import { earliestOrder } from './report.ts';
import type { Run } from './run.ts';
import { failSchema, type Parsed, parse, parseNow, type Refusal } from './schemas.ts';
import { waitFor } from './waiting.ts';

/** What the actions of a field that was empty are given. */
export interface EmptyValue {
  /** For its schemas, unless they are skipped. */
  sent: unknown;
  skipsSchemas: boolean;
  /** For its CheckFuncs, if it has no schemas. */
  checked: unknown;
  /** It stands for itself, and has passed. */
  isValue?: boolean;
}

/** The whole input keeps the fields that passed. Any other value that failed is left out whole. */
export const keepsPart = ({ site, field }: PlanNode): boolean => site.path.length === 0 && field.type === 'object';

export const leftOf = (node: PlanNode, data: unknown): unknown => (keepsPart(node) ? data : undefined);

/** With `stopOn: 'first'`: whether an error is known that comes before any that this value's actions could lead to. */
function isTooLate(field: PlanNode, holder: Place, fieldKey: PlaceKey, run: Run): boolean {
  const earliest = earliestOrder(run);
  for (let place = holder; place !== TOP; place = place.parent) {
    const mayAct = place.node.actions.length > 0 && !place.failed;
    if (mayAct && compareOrders(earliest, orderAt(place.node, place.parent, place.key)) >= 0) return false;
  }
  return compareOrders(earliest, orderAt(field, holder, fieldKey)) < 0;
}

function applies(action: Action, node: PlanNode, empty: EmptyValue): boolean {
  if (action.kind === 'schemas') return !empty.skipsSchemas;
  return action.kind === 'check'
    ? action.always || (node.onEmpty.runsChecks && !empty.isValue)
    : action.kind !== 'server';
}

const isOutput = (action: Action | undefined): boolean => action?.kind === 'output' || action?.kind === 'instantiate';

/** Gives an action's answer, or a promise of it. */
function start(
  action: Action,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  empty: EmptyValue | undefined,
): unknown {
  const { env } = run;
  switch (action.kind) {
    case 'check':
      return callCheck(
        action,
        node,
        empty && node.actions[0].kind !== 'schemas' ? empty.checked : value,
        parent,
        key,
        run,
      );
    case 'output':
      return action.isBuiltIn ? action.run(value as never, run) : action.run(value as never);
    case 'schemas':
      return parse(action, node, empty ? empty.sent : value, parent, key, run);
    case 'server':
      return askServer(action, node, value, run);
    case 'instantiate':
      return action.run(
        value as Fields,
        { ...node.site.scope.options, ...env.call, locale: run.settings.languageFor(env).tag },
        action.partial,
      );
    case 'onValid':
      if (value !== undefined)
        (env.call?.onValid ?? node.site.scope.options.onValid)?.(fieldName(pathAt(parent, key).path), value);
      return undefined;
  }
}

const NOT_STARTED: unique symbol = Symbol();

/** Runs a field's actions from the one at `index`, which has given `answered` if it was started. */
export function actFrom(
  node: PlanNode,
  index: number,
  answered: unknown,
  given: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  empty?: EmptyValue,
  hadFailed = false,
): unknown {
  const { actions } = node;
  let value = given;
  let answer = answered;
  let hasFailed = hadFailed;
  for (let i = index; i < actions.length; i++, answer = NOT_STARTED) {
    const action = actions[i];
    if (answer === NOT_STARTED) {
      if (hasFailed && action.kind !== 'check') break;
      if ((empty && !applies(action, node, empty)) || run.env.focus?.runs(action, parent, key) === false) continue;
      if (isOutput(action) && (i === 0 || !isOutput(actions[i - 1]))) {
        // A schema may hand back blank text as it came, which is nothing for an output filter to work on.
        if (empty && !empty.isValue && !node.onEmpty.fallback && typeof value === 'string' && isBlank(value))
          value = undefined;
        if (value === undefined || value === null) {
          while (isOutput(actions[i + 1])) i++;
          continue;
        }
      }
      if (run.failures > 0 && run.settings.stopsAtFirst && isTooLate(node, parent, key, run)) {
        parent.failed = true;
        return leftOf(node, value);
      }
      answer = start(action, node, value, parent, key, run, empty);
    }
    if (isPromise(answer)) return actLater(node, i, answer, value, parent, key, run, empty, hasFailed);
    if (action.kind === 'check' || action.kind === 'server') {
      if (isPassing(answer, action, node, parent, key, run)) continue;
      hasFailed = true;
      // A server-only rule is a built-in one, so the CheckFuncs run only if it passed.
      if (node.bail || action.kind === 'server') break;
    } else if (action.kind === 'output') value = answer;
    else if (action.kind !== 'onValid') {
      const outcome = answer as Parsed | Instantiated;
      hasFailed = failsWith(action, outcome, node, parent, key, run);
      if (hasFailed) break;
      value = (outcome as { value: unknown }).value;
    }
  }
  return hasFailed ? leftOf(node, value) : value;
}

/** Records the issues of a schema, or of a class's `validate`. */
function failsWith(
  action: Action,
  outcome: Parsed | Instantiated,
  node: PlanNode,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  if (!outcome.issues) return false;
  if (action.kind === 'schemas') {
    failSchema(outcome as Refusal, node, parent, key, run);
    return true;
  }
  for (const { rule, params, path, message } of (outcome as Instantiated).issues) {
    run.fail(templateOf(node.site.scope, rule, 'custom', params), node, parent, key, message, path);
  }
  return outcome.issues.length > 0;
}

/** Apart from `actFrom`, whose variables would otherwise be kept for a closure on every call. */
function actLater(
  node: PlanNode,
  index: number,
  promise: PromiseLike<unknown>,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  empty: EmptyValue | undefined,
  hasFailed: boolean,
): unknown {
  return waitFor(promise, node, parent, run, (answer) =>
    actFrom(node, index, answer, value, parent, key, run, empty, hasFailed),
  );
}

/** Turns a value that passed the built-in rules into its data. For a reader, only a schema's output counts as converted. */
export function act(
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  empty?: EmptyValue,
): unknown {
  if (node.actions.length === 0) return value;
  if (run.isReader) {
    const parsed =
      node.kind === 'foreign' && !empty?.skipsSchemas && parseNow(node, empty ? empty.sent : value, parent, key, run);
    if (!parsed) return value;
    return parsed.issues ? run.fail(parsed.template, node, parent, key) : parsed.value;
  }
  return actFrom(node, 0, NOT_STARTED, value, parent, key, run, empty);
}
