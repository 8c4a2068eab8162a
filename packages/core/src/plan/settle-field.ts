import { at, RulesetError } from '../contracts/errors.ts';
import { atField, EACH, type Segment } from '../contracts/path.ts';
import type { Field, ReadDate } from '../contracts/rule.ts';
import { isTightReader } from '../rules/date-spellings.ts';
import { readParams } from '../rules/params.ts';
import { RULES } from '../rules/registry.ts';
import { IS_COMPACT } from '../values/compact.ts';
import type { FieldType } from '../values/convert.ts';
import { partsOf } from '../values/parts-of.ts';
import { oncePer } from '../values/remembering.ts';
import { applies, type Taken } from './branches.ts';
import { chooseType } from './choose-type.ts';
import type { Draft } from './draft.ts';
import { linked } from './linked.ts';
import {
  beforeSkip,
  impliedRule,
  isBare,
  isBuiltIn,
  isNamed,
  isObjectRule,
  isTuple,
  type PathRules,
  type ScopedBuiltIn,
  type ScopedRule,
  someRule,
} from './path-rules.ts';
import type { PreparedRule } from './prepare-rule.ts';
import type { Scope } from './scope.ts';

/** A field's type. Branches in which it is alike share one, so that rules need preparing only once for it. */
export interface Typing {
  field: Field;
  /** The rule whose format its dates are read in. */
  format: ScopedBuiltIn | undefined;
  prepared: Map<ScopedBuiltIn, PreparedRule>;
}

/** A field under some branches: which rules it has, and the type that follows from them. */
export interface SettledField extends Typing {
  /** What applies at or under it. */
  live: PathRules[];
  own: PathRules[];
  /** Of `own`, what was written for this path. */
  written: PathRules[];
  rules: ScopedRule[];
  /** Those of the built-in ones. */
  names: string[];
  scope: Scope;
  /** Those that have rules inside it, even if they were taken away. */
  keys: Segment[];
}

const innermost = (list: PathRules[]): Scope => list.reduce((a, b) => (b.scope.level > a.scope.level ? b : a)).scope;

/** The innermost ruleset that a field is in, or that starts at it. */
export function enclosingScope({ all, path }: Draft, live: PathRules[]): Scope {
  const around = ({ scope }: PathRules): boolean => scope.base.length <= path.length;
  return innermost([live.filter(around), all.filter(around), all].find(({ length }) => length > 0) as PathRules[]);
}

/** Drops what `skip` turns off and what is said twice, and adds the `date` that date rules take for granted. */
function tidy(written: ScopedRule[]): ScopedRule[] {
  const specs = beforeSkip(written);
  const hasFormat = specs.some(
    (spec) => isBuiltIn(spec) && spec.rule.reader && !(isBare(spec) && spec.rule.name === 'date'),
  );
  // By name, whether a later one has a message.
  const later = new Map<string, boolean>();
  const isKept = (spec: ScopedRule): boolean => {
    if (!isBare(spec)) return true;
    // Text can be filtered twice, but a date is turned into a Date only once.
    if (spec.rule.role === 'filter' || (spec.rule.role === 'output' && spec.rule.type !== 'date')) return true;
    const hasMessage = later.get(spec.rule.name);
    later.set(spec.rule.name, hasMessage || Boolean(spec.message));
    if (spec.rule.name === 'date' && hasFormat) return false;
    return hasMessage === undefined || (!hasMessage && Boolean(spec.message) && spec.rule.role !== 'output');
  };
  const kept = specs.toReversed().filter(isKept).reverse();
  const builtIns = kept.filter(isBuiltIn);
  const dated = builtIns.find(({ rule }) => rule.type === 'date');
  const isStated = builtIns.some(({ rule }) => rule.role === 'type' && rule.type !== 'text');
  return dated && !isStated ? [dateRuleFor(dated), ...kept] : kept;
}

const dateRuleFor = oncePer(({ scope }: ScopedBuiltIn) => impliedRule(RULES.date, scope));

function refuseContradiction({ rules }: PathRules): void {
  const has = (name: string): boolean => rules.some((spec) => isNamed(spec, name));
  const other = ['optional', 'empty'].find(has);
  if (other && has('required')) throw new RulesetError(`"required" and "${other}" contradict each other; remove one`);
}

function refuseWrongInside({ parent }: Draft, keys: Segment[], type: FieldType, rules: ScopedRule[]): void {
  if (keys.length === 0 || rules.some(isTuple)) return;
  const index = parent && keys.find((key) => /^\d+$/.test(key ?? ''));
  if (index && !rules.some(isObjectRule)) {
    throw new RulesetError(`"${index}" is an index; write "*" for an array's items, or add "object" if it is a key`);
  }
  const named = keys.find((key) => key !== EACH);
  if (type === 'object' || (type === 'array' && named === undefined)) return;
  const fix = type === 'array' ? `write "*.${named}" for the items, or add "object"` : 'remove them, or its type';
  throw new RulesetError(`it is ${type}, but there are rules for "${named ?? '*'}" inside it; ${fix}`);
}

/** Whether a field has any rules under the branches decided above it. */
export function exists({ all, key, path, inside, parent }: Draft, taken: Taken): boolean {
  // The items of an array stay when the rules for their fields are taken away, with those fields gone.
  const isRow = key === EACH && inside.size > 0 && !someRule((parent as Draft).own, isObjectRule);
  return isRow || all.some((rules) => applies(rules, taken, path.length));
}

/** Of the rules that `ints` and its kin imply for items the last counts, and `toArray`'s only if there are no others. */
function withoutOverruled(live: PathRules[]): PathRules[] {
  const implied = live.filter(({ impliedBy }) => impliedBy === 'items');
  const last = implied.findLast(({ rules }) => rules.length) ?? implied[0];
  if (!last) return live;
  const others = live.filter(({ impliedBy }) => impliedBy !== 'items');
  return last.rules.length || others.length === 0 ? [last, ...others] : others;
}

function typeByInside(
  keys: Segment[],
  own: PathRules[],
  rules: ScopedRule[],
  draft: Draft,
  each: Field | undefined,
): FieldType | undefined {
  // A record whose rules were all taken away is still no list.
  if (keys.length > 0) return keys.includes(EACH) && (each || !someRule(draft.own, isObjectRule)) ? 'array' : 'object';
  if (rules.some(({ kind }) => kind === 'lazy' || kind === 'schema')) return 'any';
  // A ruleset around a choice says nothing of the type of a branch.
  const inBranch = draft.chosen.at(-1)?.list ?? own;
  return own.some((list) => list.opens && inBranch.includes(list)) &&
    !rules.some((spec) => isBuiltIn(spec) && spec.rule.type)
    ? 'object'
    : undefined;
}

/** A date's type check, its comparisons and `toDate` all ask about the same text, one after the other. */
function rememberingLast(read: ReadDate): ReadDate {
  if (IS_COMPACT) return read;
  // Its parts, since an old object that is given a new one costs the collector more than making another does.
  const last = { text: undefined as string | undefined, time: Number.NaN, weekday: 0, isLocal: false };
  const remembering: ReadDate = (text, isFirst) => {
    if (!isFirst && text === last.text) return { time: last.time, weekday: last.weekday, isLocal: last.isLocal };
    const moment = read(text);
    if (moment) {
      last.text = text;
      last.time = moment.time;
      last.weekday = moment.weekday;
      last.isLocal = moment.isLocal;
    }
    return moment;
  };
  return Object.assign(remembering, { isTight: isTightReader(read) });
}

const readsNoDate: ReadDate = () => undefined;

function typingFor(
  { typings }: Draft,
  type: FieldType,
  each: Field | undefined,
  format: ScopedBuiltIn | undefined,
  { options }: Scope,
): Typing {
  const { now: clock, timeZone } = options;
  const found = typings.find(
    (other) =>
      other.format === format &&
      other.field.type === type &&
      other.field.each === each &&
      other.field.clock === clock &&
      other.field.timeZone === timeZone,
  );
  if (found) return found;
  const plain: Field = { type, each, readDate: readsNoDate, clock, timeZone };
  const readDate =
    format && at(`"${format.written}"`, () => format.rule.reader?.(readParams(format.rule, format.args, plain)));
  const field = { ...plain, readDate: readDate ? rememberingLast(readDate) : readsNoDate };
  const typing = { field, format, prepared: new Map() };
  typings.push(typing);
  return typing;
}

/** Throws if the rules do not fit each other, or what is inside the field. */
export function settleField(draft: Draft, taken: Taken): SettledField {
  const depth = draft.path.length;
  const live = withoutOverruled(draft.all.filter((rules) => applies(rules, taken, depth + 1)));
  const own = live.filter(({ path }) => path.length === depth);
  const written = own.filter(({ opens, impliedBy }) => !opens && impliedBy !== 'extend');
  const scope = written.length ? innermost(written) : enclosingScope(draft, live);
  const rules = tidy(own.length === 1 ? own[0].rules : own.flatMap((list) => list.rules));
  const builtIns = rules.filter(isBuiltIn);
  const names = partsOf(builtIns, ({ rule }) => rule.name);
  const choice = draft.hasChoice && linked.choiceOf(draft, taken);
  if (choice) {
    // Its other rules go to its branches.
    const typing = typingFor(draft, choice.kind === 'variant' ? 'object' : 'any', undefined, undefined, scope);
    return { live, own, written, rules, names, scope, keys: [], ...typing };
  }
  const items = draft.inside.get(EACH);
  const each = items && exists(items, taken) ? settleField(items, taken).field : undefined;
  // The items of `ints` and its kin come and go with that rule, and a schema does not lose its own.
  const hasItems =
    each !== undefined ||
    (items?.all.some(({ impliedBy }) => impliedBy !== 'items') && !rules.some(({ kind }) => kind === 'schema'));
  const inside = [...draft.inside.keys()].filter((key) => key !== EACH || hasItems);
  const keys = draft.hasTuple ? linked.keysOfTuple(draft, inside, live, rules) : inside;
  const format = builtIns.findLast(({ rule }) => rule.reader);
  const { field, prepared } = atField(draft.path, () => {
    own.forEach(refuseContradiction);
    const type = chooseType(builtIns, typeByInside(keys, own, rules, draft, each));
    refuseWrongInside(draft, keys, type, rules);
    return typingFor(draft, type, each, format, scope);
  });
  return { live, own, written, rules, names, scope, keys, field, format, prepared };
}
