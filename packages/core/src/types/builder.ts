import type { Label } from '../contracts/options.ts';
import type { Add, Output, RuleFacts, RuleName, Scan, SignatureOf } from './facts.ts';
import type { Built, FieldRules } from './notation.ts';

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

type ArgsOf<Name extends RuleName, Params = SignatureOf<Name>['params']> = Args<Params[keyof Params]>;
type Flat<T> = T extends readonly (infer Item)[] ? Item : T;

type RuleMethods<Facts> = {
  [Name in RuleName as Exclude<Name | SignatureOf<Name>['aliases'], '-'>]: <const Given extends ArgsOf<Name>>(
    ...args: Given
  ) => Builder<Add<Facts, RuleFacts<Name, Flat<Given[number]>>>>;
};

interface OtherMethods<Facts> extends Built<Facts> {
  /** Adds anything that a field takes: a CheckFunc, a rule string with named checks, a ruleset or a Standard Schema. */
  custom<const Rules extends FieldRules>(rules: Rules): Builder<Scan<Rules, string, Facts>>;
  /** Rewrites the value after its checks. */
  // biome-ignore lint/suspicious/noExplicitAny: the app's callback annotates its value as it sees fit
  transform<T>(rewrite: (value: any) => T): Builder<Add<Facts, Output<Awaited<T>>>>;
  /** The message of the rule before it. */
  message(text: string): Builder<Facts>;
  /** The field's name in messages. */
  label(label: Label): Builder<Facts>;
  /** The scenes in which the field's rules apply. */
  on(...scenes: string[]): Builder<Facts | 'on'>;
}

/** A field's rules, with a method for every rule under each of its names. */
export type Builder<Facts = never> = RuleMethods<Facts> & OtherMethods<Facts>;
