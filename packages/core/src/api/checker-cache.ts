import type { Options } from '../contracts/options.ts';
import type { RulesetSpec } from '../notation/spec.ts';
import { Checker } from '../run/checker.ts';

/** The options of a call that change the plan. The others are read while it runs. */
const PLANNED = [
  ...['scene', 'unknown', 'coerce', 'strict', 'skipOnEmpty', 'stopOn', 'jit', 'onValid'],
  ...['scenes', 'checks', 'filters', 'plugins', 'only', 'except', 'separators'],
] as (keyof Options)[];

const MOST_KEPT = 32;

// Any function makes a plan report what passed; the call's own is the one that hears of it.
const LISTENING = (): void => {};

/**
 * Finds the checker for a call's options. One that is asked for only once, as when options or rules are written out
 * inside a handler, generates no code.
 */
export function checkerCache(
  specFor: (call: Options) => RulesetSpec,
  plain?: Checker,
): (call: Options, raw?: unknown) => Checker {
  const kept: { planned: Options; checker?: Checker }[] = [];
  return (call, raw) => {
    const planned: Options = Object.fromEntries(PLANNED.map((name) => [name, call[name]]));
    if (typeof call.scene === 'function') planned.scene = call.scene(raw);
    planned.onValid &&= LISTENING;
    if (plain && PLANNED.every((name) => planned[name] === undefined)) return plain;
    const entry = kept.find((other) => PLANNED.every((name) => other.planned[name] === planned[name]));
    if (entry) {
      entry.checker ??= new Checker(specFor(planned), planned);
      return entry.checker;
    }
    if (kept.push({ planned }) > MOST_KEPT) kept.shift();
    return new Checker(specFor(planned), { ...planned, jit: false });
  };
}
