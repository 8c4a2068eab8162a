import { RulesetError } from '../contracts/errors.ts';
import { RULES } from '../rules/registry.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { EVERYTHING, needsOf } from './check-needs.ts';
import type { Draft } from './draft.ts';
import { idOf } from './identity.ts';
import { lookupsFrom } from './lookups.ts';
import type { Action, CheckAction, PlanNode, SchemasAction } from './nodes.ts';
import type { ScopedRule } from './path-rules.ts';
import type { PreparedRule } from './prepare-rule.ts';
import type { SettledField } from './settle-field.ts';

function planSchemas(rules: ScopedRule[]): SchemasAction[] {
  const specs = rules.filter((spec) => spec.kind === 'schema');
  const schemas = specs.map(({ schema, scope, message }) => ({
    schema,
    template: { scope, message, rule: 'schema', key: 'custom', params: {} },
  }));
  return specs.length ? [{ kind: 'schemas', schemas, id: specs.map(idOf).join() }] : [];
}

function planCheck(
  { name, run, options, always, scope, message }: Extract<ScopedRule, { kind: 'check' }>,
  draft: Draft,
): CheckAction {
  // One that replaces a built-in rule keeps its message, unless that needs parameters.
  const isReplacement =
    name !== undefined && Object.hasOwn(RULES, name) && !Object.keys(RULES[name as 'any'].params).length;
  const template = { scope, message, rule: name ?? 'custom', key: isReplacement ? name : 'custom', params: options };
  return {
    kind: 'check',
    template,
    scope,
    run,
    needs: IS_COMPACT ? EVERYTHING : needsOf(run),
    lookUp: lookupsFrom(draft, scope),
    options,
    always,
  };
}

function refuseTwoRewrites(prepared: PreparedRule[], names: string[]): void {
  const outputs = prepared.filter(({ action }) => action?.kind === 'output').map(({ spec }) => spec.rule.name);
  if (outputs.includes('toDate') && names.includes('allowBlank'))
    throw new RulesetError('blank text is no Date; use "nullable" in the place of "allowBlank"');
  if (outputs.length > 1 && outputs.includes('toDate')) {
    throw new RulesetError(`"${outputs[0]}" and "${outputs[1]}" each rewrite the date's text; remove one`);
  }
}

/** What is done with a field's value once it has passed the built-in rules. */
export function planActions(
  draft: Draft,
  kind: PlanNode['kind'],
  { rules, names, own, scope }: SettledField,
  prepared: PreparedRule[],
): Action[] {
  const model = own.findLast(({ opens }) => opens?.instantiate);
  const instantiate = model?.opens?.instantiate;
  const isObserved =
    scope.options.onValid && (kind === 'scalar' || kind === 'file' || kind === 'kept' || kind === 'foreign');
  if (!model && !isObserved && prepared.length === rules.length && !prepared.some(({ action }) => action)) return [];
  refuseTwoRewrites(prepared, names);
  const builtIn = new Map<ScopedRule, Action | undefined>(prepared.map(({ spec, action }) => [spec, action]));
  const written = rules.flatMap((spec): Action | [] => {
    if (spec.kind === 'check') return planCheck(spec, draft);
    return spec.kind === 'transform' ? { kind: 'output', run: spec.run, isBuiltIn: false } : (builtIn.get(spec) ?? []);
  });
  const ofKind = (wanted: Action['kind']): Action[] => written.filter((action) => action.kind === wanted);
  return [
    ...planSchemas(rules),
    ...ofKind('server'),
    ...ofKind('check'),
    ...(instantiate ? [{ kind: 'instantiate', run: instantiate, partial: model.isPartialInside } as const] : []),
    ...ofKind('output'),
    ...(isObserved ? [{ kind: 'onValid' } as const] : []),
  ];
}
