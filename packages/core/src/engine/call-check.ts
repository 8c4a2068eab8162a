import { RulesetError } from '../contracts/errors.ts';
import type { CheckRequest, Unchecked } from '../contracts/options.ts';
import { describeField } from '../contracts/path.ts';
import { IO } from '../notation/spec.ts';
import { getField } from './other-field.ts';
import type { LaterCheck } from './plan.ts';
import type { Run } from './run.ts';

export const isPromise = (value: Unchecked): value is PromiseLike<unknown> => typeof value?.then === 'function';

/** Passes a value through, unless it is a promise that nobody can wait for. */
export function refusePromise<T>(value: T, what: string, fix = 'it must answer at once'): T {
  if (!isPromise(value)) return value;
  // Its rejection would otherwise end the process.
  value.then(undefined, () => {});
  throw new RulesetError(`${what} is async; ${fix}`);
}

function signalOf({ env }: Run, check: LaterCheck): AbortSignal {
  return env.signal?.() ?? env.call?.signal ?? check.scope.options.signal ?? new AbortController().signal;
}

/** Starts a CheckFunc or a server-only rule. Gives its verdict, or a promise of it. */
export function callCheck(check: LaterCheck, value: unknown, run: Run): unknown {
  const { env } = run;
  const { node, scope } = check;
  if ('ask' in check) {
    if (env.leaveToServer) return true;
    const io = env.io ?? scope.options[IO];
    if (!io) {
      throw new RulesetError(
        `${describeField(node.path)}: "${check.rule}" runs only on a server; use the middleware, or a ruleset from "formgate/node"`,
      );
    }
    const mail = { ...scope.options.mail, ...env.call?.mail };
    return check.ask(value as string, { io, mail, signal: signalOf(run, check), wait: env.wait });
  }
  let signal: AbortSignal | undefined;
  const request: CheckRequest = {
    value,
    get: (path) => getField(node, path, scope, run),
    raw: env.raw,
    context: env.call?.context ?? scope.options.context,
    get signal() {
      signal ??= signalOf(run, check);
      return signal;
    },
  };
  return check.use.run(request, run.pathOf(node).join('.'), check.use.options);
}

/** Records what a check answered. Any answer but the agreed ones is a fault of the server. */
export function recordVerdict(check: LaterCheck, verdict: unknown, run: Run): void {
  if (verdict === true || verdict === undefined || verdict === null) return;
  if (verdict === false) run.fail(check);
  else if (typeof verdict === 'string') run.fail(check, undefined, verdict || undefined);
  else if (verdict instanceof Error) run.fail(check, undefined, verdict.message || undefined);
  else {
    const place = describeField(check.node.path);
    throw new TypeError(
      `${place}: a check returned ${typeof verdict === 'object' ? 'an' : 'a'} ${typeof verdict}; return true, false or a message`,
    );
  }
}
