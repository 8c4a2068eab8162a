import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import type { Rule } from '../contracts/rule.ts';
import { didYouMean } from '../contracts/suggest.ts';
import { isList } from '../rules/params.ts';
import { findRule } from '../rules/registry.ts';
import { isRegExp } from '../values/realms.ts';
import { isRecord } from '../values/records.ts';
import { findCustom, findPluginRule, refuseExcluded, refuseUnknown } from './rule-names.ts';
import type { RuleCall, RuleSpec } from './spec.ts';

const usage = (rule: Rule): string => {
  const names = Object.keys(rule.params);
  return names.length ? `write "${rule.name}:${names.map((name) => `<${name}>`).join()}"` : `write just "${rule.name}"`;
};

/** The parameter that an option sets. `value` sets a rule's only parameter, whatever that is called. */
export function paramFor(rule: Rule, option: string): string | undefined {
  const names = Object.keys(rule.params);
  if (names.includes(option)) return option;
  if (rule.synonyms && Object.hasOwn(rule.synonyms, option)) return rule.synonyms[option];
  return option === 'value' && names.length === 1 ? names[0] : undefined;
}

function bindArgs(rule: Rule, call: RuleCall): Record<string, unknown> {
  const args: Record<string, unknown> = {};
  let rest = [...call.args];
  for (const [name, spec] of Object.entries(rule.params)) {
    if (rest.length === 0) break;
    args[name] = isList(spec) ? rest.flat() : rest[0];
    rest = isList(spec) ? [] : rest.slice(1);
  }
  if (rest.length) {
    const plugin = rule.name === 'phone' ? ', or add { plugins: [phone] } from "formgate/phone"' : '';
    throw new RulesetError(`"${rule.name}" has too many parameters; ${usage(rule)}${plugin}`);
  }
  for (const [option, value] of Object.entries(call.named ?? {})) {
    const name = paramFor(rule, option);
    const fix = didYouMean(option, Object.keys(rule.params)) || `; ${usage(rule)}`;
    if (!name) throw new RulesetError(`"${rule.name}" has no option "${option}"${fix}`);
    args[name] = value;
  }
  for (const [name, spec] of Object.entries(rule.params)) {
    const isMissing = args[name] === undefined || (isList(spec) && [args[name]].flat().length === 0);
    if (isMissing && !/[?*]$/.test(spec)) throw new RulesetError(`"${rule.name}" needs its ${name}; ${usage(rule)}`);
    if (rule.name !== 'default' && typeof args[name] === 'object' && [args[name]].flat(Infinity).some(isRecord)) {
      throw new RulesetError(`"${rule.name}" cannot take an object as its ${name}; ${usage(rule)}`);
    }
  }
  return args;
}

/** The definition that a name stands for, unless the user's own check or filter has taken the name. */
export function builtIn(name: string, options: Options): Rule | undefined {
  return findCustom(name, options, { args: [] }) ? undefined : (findPluginRule(name, options) ?? findRule(name));
}

/** Looks a call's name up and matches its arguments to the parameters. */
export function bindCall(call: RuleCall, options: Options): RuleSpec {
  const custom = findCustom(call.name, options, { args: call.args as string[], ...call.named });
  if (custom) return custom;
  const rule = findPluginRule(call.name, options) ?? findRule(call.name) ?? refuseUnknown(call.name, options);
  if (findRule(rule.name)) refuseExcluded(rule, options);
  const args = bindArgs(rule, call);
  const shown = Object.values(args)
    .flat()
    .map((arg) => (typeof arg === 'object' && !isRegExp(arg) ? '…' : String(arg)));
  return { kind: 'rule', rule, args, written: shown.length ? `${call.name}:${shown}` : call.name };
}
