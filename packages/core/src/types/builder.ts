import type { Label } from '../contracts/options.ts';
import type { Add, Output, RuleFacts, RuleName, Scan, SignatureOf } from './facts.ts';
import type {
  AnyOf,
  Built,
  Carrier,
  Definition,
  EnumObject,
  FieldRules,
  Keys,
  RulesOrMap,
  Tuple,
  UnlessCompared,
  Variant,
} from './notation.ts';

type Scalar = string | number | bigint | boolean | Date;

type ArgOf<Spec> = Spec extends `${'count' | 'number'}${string}`
  ? number
  : Spec extends 'pattern'
    ? RegExp | string
    : Spec extends `${'text' | 'field'}${infer Mark}`
      ? string | (Mark extends '+' | '*' ? readonly string[] : never)
      : Spec extends 'raw'
        ? Scalar | object | null
        : Scalar | (Spec extends `${string}+` ? readonly Scalar[] : never);

type Args<Spec> = [Spec] extends [never]
  ? []
  : [Spec] extends [`${string}${'?' | '*'}`]
    ? ArgOf<Spec>[]
    : [ArgOf<Spec>, ...ArgOf<Spec>[]];

type ArgsOf<Name extends RuleName, Params = SignatureOf<Name>['params']> =
  Args<Params[keyof Params]> | (Name extends 'in' | 'notIn' ? [EnumObject] : never);
type Flat<T> = T extends readonly (infer Item)[] ? Item : T;

/** Kept apart, so that `rules = rules.trim()` leaves a variable's type as it was. */
type Limit = `not:${string}`;
type Next<Facts> = [Facts] extends [infer All] ? Builder<Exclude<All, Limit>, Extract<All, Limit>> : never;

type RuleMethods<Facts> = {
  [Name in RuleName as Exclude<Name | SignatureOf<Name>['aliases'], '-'>]: <
    const Given extends ArgsOf<Name>,
    Unused = unknown,
  >(
    ...args: Given
  ) => UnlessCompared<Unused, Next<Add<Facts, RuleFacts<Name, Flat<Given[number]>>>>>;
};

/** A field's rules, with a method for every rule under each of its names. */
export interface Builder<Facts = never, Limits = never> extends RuleMethods<Facts | Limits>, Built<Facts> {
  /** Adds anything that a field takes: a CheckFunc, a rule string with named checks, a ruleset or a Standard Schema. */
  custom<const Rules extends FieldRules, Unused = unknown>(
    rules: Rules,
  ): UnlessCompared<Unused, Next<Scan<Rules, string, Facts | Limits>>>;
  /** One of several. @example field().required().anyOf('uuid', 'slug') */
  anyOf<const Branches extends readonly RulesOrMap[], Unused = unknown>(
    ...branches: Branches
  ): UnlessCompared<Unused, Builder<Add<Facts, AnyOf<Branches>>, Limits>>;
  /** An object whose field `tag` picks its rules. @example field().variant('by', { post: { zip: 'required' }, hand: {} }) */
  variant<const Tag extends string, const Branches extends Readonly<Record<string, Definition>>, Unused = unknown>(
    tag: Tag,
    branches: Branches,
  ): UnlessCompared<Unused, Builder<Add<Facts, Variant<Tag, Branches>>, Limits>>;
  /** An array with rules for each position. @example field().tuple('required|latitude', 'required|longitude') */
  tuple<const Positions extends readonly RulesOrMap[], Unused = unknown>(
    ...positions: Positions
  ): UnlessCompared<Unused, Builder<Add<Facts, Tuple<Positions>>, Limits>>;
  /** An object with rules for its keys. @example field().keys('currencyCode') */
  keys<const Rules extends FieldRules, Unused = unknown>(
    rules: Rules,
  ): UnlessCompared<Unused, Builder<Add<Facts, Keys<Rules>>, Limits>>;
  /** Rewrites the value after its checks. */
  transform<T, Unused = unknown>(
    // biome-ignore lint/suspicious/noExplicitAny: the app's callback annotates its value as it sees fit
    rewrite: (value: any) => T,
  ): UnlessCompared<Unused, Builder<Add<Facts, Output<Awaited<T>>>, Limits>>;
  /** The message of the rule before it. */
  message(text: string): Builder<Facts, Limits>;
  /** The field's name in messages. */
  label(label: Label): Builder<Facts, Limits>;
  /** What JSON Schema and OpenAPI say of the field. @example field().slug().describe('The last part of its URL') */
  describe(description: string): Builder<Facts, Limits>;
  /** A value as it is sent, for JSON Schema and OpenAPI. */
  example(value: NonNullable<unknown>): Builder<Facts, Limits>;
  /** The scenes in which the field's rules apply. */
  on(...scenes: string[]): Builder<Facts | 'on', Limits>;
  /** For the compiler only. */
  readonly '~limits': Carrier<Limits, never>;
}
