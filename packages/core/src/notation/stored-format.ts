import type { Options } from '../contracts/options.ts';
import type { FieldSpec, RuleSpec, RulesetSpec, Spec } from './spec.ts';

/** The newest format of stored rules. Each holds all of the one before. */
export const NEWEST_FORMAT = 2;

const formatOfOptions = ({ strict, timeZone }: Options): number =>
  strict !== undefined || typeof timeZone === 'string' ? 2 : 1;

function formatOfRule(spec: RuleSpec, _: number, all: RuleSpec[]): number {
  if (spec.kind === 'nested') return formatOf(spec.ruleset);
  if (spec.kind !== 'rule') return 'parts' in spec ? 2 : 1;
  const { since = 1, alsoOn } = spec.rule;
  const isRetyped = all.some(
    (other) =>
      other.kind === 'rule' &&
      !other.rule.on?.includes('array') &&
      alsoOn?.includes(other.rule.type ?? other.rule.on?.[0] ?? 'any'),
  );
  return isRetyped ? 2 : typeof since === 'function' ? since(spec.args) : since;
}

/** The oldest format that can hold some rules, so that an older release reads all that it can. */
export function formatOf(spec: Spec): number {
  const { description, example, component } = spec as Partial<FieldSpec> & Pick<RulesetSpec, 'component'>;
  if ((description ?? example ?? component) !== undefined) return 2;
  const formats =
    spec.kind === 'field'
      ? spec.rules.map(formatOfRule)
      : spec.kind === 'when'
        ? spec.branches.flat().map(formatOf)
        : [formatOfOptions(spec.options), formatOfOptions(spec.defaults), ...spec.specs.map(formatOf)];
  return formats.reduce((a, b) => Math.max(a, b), 1);
}
