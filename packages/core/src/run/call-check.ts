import { RulesetError } from '../contracts/errors.ts';
import type { CheckRequest } from '../contracts/options.ts';
import { describeField } from '../contracts/path.ts';
import { IO } from '../notation/spec.ts';
import type { CheckAction, PlanNode, ServerAction } from '../plan/nodes.ts';
import type { Scope } from '../plan/scope.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { isError } from '../values/realms.ts';
import { nameAt, type Place, type PlaceKey } from './place.ts';
import { getField } from './relations.ts';
import type { Env, Run } from './run.ts';

const signalOf = (env: Env, scope: Scope): AbortSignal =>
  env.signal?.() ?? env.call?.signal ?? scope.options.signal ?? new AbortController().signal;

export const contextOf = ({ call }: Env, scope: Scope): unknown => call?.context ?? scope.options.context;

/** The signal is made only if it is read. */
function withSignal(request: object, env: Env, scope: Scope): void {
  let signal: AbortSignal | undefined;
  const get = (): AbortSignal => {
    signal ??= signalOf(env, scope);
    return signal;
  };
  Object.defineProperty(request, 'signal', { get, enumerable: true, configurable: true });
}

/** What a CheckFunc is given. */
export function requestFor(
  { scope, needs, lookUp }: CheckAction,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): CheckRequest {
  const { env } = run;
  const get = (path: string): unknown => getField(lookUp(path), node, parent, key, run);
  const request = { value, get, raw: env.raw, context: contextOf(env, scope) };
  if (needs.signal) withSignal(request, env, scope);
  return request as CheckRequest;
}

/** Gives a CheckFunc's verdict, or a promise of it. */
export function callCheck(
  action: CheckAction,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): unknown {
  const { run: check, needs, options } = action;
  return check(requestFor(action, node, value, parent, key, run), needs.path ? nameAt(parent, key) : '', options);
}

/** Gives a server-only rule's verdict, or a promise of it. */
export function askServer(
  { scope, template, ask }: ServerAction,
  node: PlanNode,
  value: unknown,
  { env }: Run,
): unknown {
  if (env.leaveToServer) return true;
  const io = env.io ?? scope.options[IO];
  if (IS_COMPACT || !io) {
    throw new RulesetError(
      `${describeField(node.site.path)}: "${template.rule}" runs only on a server; use the middleware, or a ruleset from "formgate/node"`,
    );
  }
  const mail = { ...scope.options.mail, ...env.call?.mail };
  return ask(value as string, { io, mail, signal: signalOf(env, scope), wait: env.wait });
}

/** Records what a check answered. Any answer but the agreed ones is a fault of the server. */
export function isPassing(
  verdict: unknown,
  { template }: CheckAction | ServerAction,
  node: PlanNode,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  if (verdict === true || verdict === undefined || verdict === null) return true;
  const text = isError(verdict) ? verdict.message : verdict === false ? '' : verdict;
  if (typeof text !== 'string') {
    const what = `${typeof verdict === 'object' ? 'an' : 'a'} ${typeof verdict}`;
    throw new TypeError(`${describeField(node.site.path)}: a check returned ${what}; return true, false or a message`);
  }
  run.fail(template, node, parent, key, text || undefined);
  return false;
}
