import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import { type Fields, isRecord } from '../values/records.ts';
import { builtIn } from './bind-call.ts';
import type { RuleCall } from './spec.ts';

/** A number enum also maps each number back to a name. */
const valuesOf = (members: Fields): unknown[] =>
  Object.entries(members).flatMap(([key, value]) =>
    typeof members[value as string] === 'number' &&
    String(members[value as string]) === key &&
    typeof value === 'string'
      ? []
      : [value],
  );

/** A call of `in` or `notIn` with an enum or a const object becomes one with its values, after the type that they need. */
export function withEnumValues(call: RuleCall, options: Options): RuleCall[] {
  const given = [...call.args, ...Object.values(call.named ?? {})];
  if (given.length !== 1 || !isRecord(given[0]) || !/^(?:in|notIn)$/.test(builtIn(call.name, options)?.name ?? ''))
    return [call];
  const args = valuesOf(given[0]);
  const listed: RuleCall = { kind: 'call', name: call.name, args };
  if (!args.some((value) => typeof value === 'number')) return [listed];
  if (!args.every((value) => typeof value === 'number'))
    throw new RulesetError(`"${call.name}" has both text and numbers; give each its own branch of anyOf()`);
  return [{ kind: 'call', name: args.every(Number.isInteger) ? 'int' : 'number', args: [] }, listed];
}
