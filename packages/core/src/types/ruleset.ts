import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Options } from '../contracts/options.ts';
import type { Issue, Messages, Result, Success } from '../contracts/result.ts';
import type {
  AsFact,
  Blueprint,
  BlueprintOf,
  Choice,
  DataOfBlueprint,
  ScenesOf,
  Unfixed,
  WithEntries,
  WithOptions,
} from './blueprint.ts';
import type { DataOf, DataOfEntries, MaybeData, Plain } from './data.ts';
import type { EntriesOf, OwnEntry, Unknowable } from './entries.ts';
import type { Extended } from './extend.ts';
import type { CustomKey, Has, Misspelt, Scan } from './facts.ts';
import type { Carrier, Definition, NoOptions, Shape, Shielded, UnlessCompared } from './notation.ts';
import type { OmitPaths, Patch, PathIn, PickPaths } from './reshape.ts';
import type { InScene } from './scenes.ts';
import type { OmitEntries, PartialEntries, PickEntries } from './select.ts';
import type { StrictIf } from './strict.ts';
import type { FilesFrom, WithFilesOf } from './web-files.ts';

export type { NoOptions };

type Option<O, Name extends string> = Name extends keyof O ? NonNullable<O[Name]> : never;
type KeysOf<T> = T extends unknown ? keyof T : never;

/** The keys of the custom rules in options; `string` if they cannot be known. */
export type CustomOf<O, Names = KeysOf<Option<O, 'checks' | 'filters'>>> = string extends Names
  ? string
  : CustomKey<Names>;

/** With other separators, the compiler cannot read rule strings. */
type EntriesWith<Rules, O> = O extends { separators: object }
  ? Rules extends StandardSchemaV1
    ? EntriesOf<Rules, never>
    : Unknowable
  : EntriesOf<Rules, CustomOf<O>>;

/** What a misspelt rule is reported as. */
export interface UnknownRule<Name> {
  'there is no rule named': Name;
}

type Verdict<Facts> = [Extract<Facts, Misspelt<unknown>>] extends [never]
  ? unknown
  : UnknownRule<Extract<Facts, Misspelt<unknown>>['misspelt']>;

/** The rules themselves, unless one is misspelt. */
export type Checked<Rules, O> = Rules &
  NoInfer<
    unknown extends Verdict<EntriesWith<Rules, O>['facts']>
      ? unknown
      : Rules extends readonly unknown[] | { '~when': unknown } | Shape
        ? Verdict<EntriesWith<Rules, O>['facts']>
        : { [Path in keyof Rules]: Verdict<Scan<Rules[Path], CustomOf<O>>> }
  >;

export type CheckedRules<Rules, O = Options> = Rules &
  NoInfer<O extends { separators: object } ? unknown : Verdict<Scan<Rules, CustomOf<O>>>>;

type BlueprintIn<Rules> = Rules extends { readonly '~blueprint': Carrier<infer From, unknown> } ? From : unknown;

type RulesetWith<Data, Scenes> = { readonly '~data': Data; readonly '~scenes': Scenes };
type PlainBlueprint<Rules, O> = Blueprint<EntriesWith<Rules, O>, NoOptions, undefined, false>;

/** A scene from `.with` is for rules that have not chosen one. */
type WithDefaultScene<O, From = unknown> = O extends { defaultScene: infer Scene }
  ? [O, From] extends [{ scene: unknown }, unknown] | [unknown, { scene: string }]
    ? O
    : O & { scene: Scene }
  : O;

/** A ruleset's data under a call's options, which win even over `.scene()`. */
type DataInCall<Data, Scenes, From, O> = O extends
  | { scenes: object }
  | (From extends Blueprint ? { strict: true } : never)
  ? DataOfBlueprint<WithOptions<Unfixed<BlueprintOf<Data, Scenes, From>>, O>>
  : InScene<Data, Scenes, O>;

type PlainData<Rules, O> = O extends { scene: unknown } | { strict: true }
  ? DataOfBlueprint<WithOptions<PlainBlueprint<Rules, O>, O>>
  : DataOfEntries<EntriesWith<Rules, O>>;

/** The data that rules in any notation give under options `O`. */
export type DataFor<Rules, O> = 0 extends 1 & Rules
  ? Record<string, unknown>
  : [Rules] extends [RulesetWith<infer Data, infer Scenes>]
    ? DataInCall<Data, Scenes, BlueprintIn<Rules>, WithDefaultScene<O, BlueprintIn<Rules>>>
    : PlainData<Rules, WithDefaultScene<O>>;

/**
 * The type of the data that a ruleset, a middleware, a Standard Schema or plain rules give.
 *
 * @example type Signup = Infer<typeof signupRules>;
 */
export type Infer<Rules> = Rules extends { readonly '~data': infer Data } ? Data : DataOf<Rules, string>;

type ValueData<Rules, O> = O extends { separators: object }
  ? unknown
  : MaybeData<StrictIf<O, OwnEntry<Scan<Rules, CustomOf<O>>>>>;

/** Spelt out through `infer`, so that an app's own declarations need not name this type. */
export type ValueResult<Rules, O = Options, Value = unknown> =
  WithFilesOf<Value, ValueData<Rules, O>> extends infer Data
    ? Success<Data> | { ok: false; data: undefined; errors: Messages; issues: Issue[] }
    : never;

type Given<Data, Scenes, From, O, Input> = FilesFrom<Input, 0 extends 1 & O ? Data : DataInCall<Data, Scenes, From, O>>;

type Names<Data> = PathIn<Data> | readonly PathIn<Data>[];
type Flat<T> = T extends readonly (infer Item)[] ? Item : T;

/** The ruleset that has this blueprint. */
type Made<From, Settings> = From extends Blueprint
  ? Ruleset<DataOfBlueprint<From>, ScenesOf<From>, Settings, From>
  : never;

/**
 * Rules that are ready to run. An input is an object, a `Map`, `URLSearchParams`, `FormData`, `process.env` or a getter
 * `(name) => value`, and is never changed.
 *
 * In your own signatures, write `Ruleset<Data>`. The other parameters are the compiler's notes.
 */
export interface Ruleset<Data = Record<string, unknown>, Scenes = NoOptions, Settings = NoOptions, From = unknown> {
  /** Throws if a check is async. */
  check<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Result<Given<Data, Scenes, From, O, Input>>;
  checkAsync<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Promise<Result<Given<Data, Scenes, From, O, Input>>>;
  /** Gives the data, or throws a `ValidationError`. */
  parse<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Given<Data, Scenes, From, O, Input>;
  parseAsync<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Promise<Given<Data, Scenes, From, O, Input>>;
  /** The rules of one scene. */
  scene<const Name extends [keyof Scenes] extends [never] ? string : keyof Scenes, Unused = unknown>(
    name: Name,
  ): UnlessCompared<
    Unused,
    [Name] extends [keyof Scenes]
      ? Ruleset<
          Scenes[Name],
          Scenes,
          Settings,
          From extends Blueprint ? Blueprint<From['entries'], From['lists'], Name, true> : unknown
        >
      : Ruleset<Partial<Data>, Scenes, Settings>
  >;
  /** Only these fields. @example rules.pick('name', 'address.city') */
  pick<const Paths extends Names<Data>[], Unused = unknown>(
    ...paths: Paths
  ): UnlessCompared<
    Unused,
    From extends Blueprint
      ? Made<WithEntries<From, PickEntries<From['entries'], Flat<Paths[number]>>>, Settings>
      : Ruleset<
          PickPaths<Data, Flat<Paths[number]>>,
          { [Name in keyof Scenes]: PickPaths<Scenes[Name], Flat<Paths[number]>> },
          Settings
        >
  >;
  /** All but these fields. */
  omit<const Paths extends Names<Data>[], Unused = unknown>(
    ...paths: Paths
  ): UnlessCompared<
    Unused,
    From extends Blueprint
      ? Made<WithEntries<From, OmitEntries<From['entries'], Flat<Paths[number]>>>, Settings>
      : Ruleset<
          OmitPaths<Data, Flat<Paths[number]>>,
          { [Name in keyof Scenes]: OmitPaths<Scenes[Name], Flat<Paths[number]>> },
          Settings
        >
  >;
  /**
   * With more fields. A path that already has rules gets the new ones instead. The rules beneath it stay, unless the
   * new ones say what is inside.
   */
  extend<const Rules extends Definition, Unused = unknown>(
    rules: Checked<Rules, Settings>,
  ): UnlessCompared<
    Unused,
    Made<Extended<BlueprintOf<Data, Scenes, From>, StrictIf<Settings, EntriesWith<Rules, Settings>>>, Settings>
  >;
  /** For PATCH: a missing field is skipped and gets no default. An array that is sent is checked in full. */
  partial<Unused = unknown>(): UnlessCompared<
    Unused,
    From extends Blueprint
      ? Made<WithEntries<From, PartialEntries<From['entries']>>, Settings>
      : Ruleset<Patch<Data>, { [Name in keyof Scenes]: Patch<Scenes[Name]> }, Settings>
  >;
  /**
   * The same rules, as a component of this name in `openApi`'s document. Rules made from them have no name.
   *
   * @example const post = ruleset({ title: 'required' }).named('Post');
   */
  named(name: string): Ruleset<Data, Scenes, Settings, From>;
  /** A document for `fromJson`. Throws if a rule is an unnamed function. */
  toJSON(): object;
  readonly '~standard': StandardSchemaV1.Props<unknown, Data> & StandardJSONSchemaV1.Props<unknown, Data>;
  /** For the compiler only. */
  readonly '~data': Data;
  /** For the compiler only. */
  readonly '~scenes': Scenes;
  /** For the compiler only. */
  readonly '~blueprint': Carrier<From, AsFact<Data, Scenes, From>>;
}

/** The part of options that decides how more rules are read. */
export type Syntax<O, Names extends keyof O = keyof O & ('checks' | 'filters' | 'separators' | 'strict')> = [
  Names,
] extends [never]
  ? NoOptions
  : Pick<O, Names>;

type AsDefaults<O> = O extends { scene: infer Scene } ? O & { defaultScene: Choice<Scene> } : O;

/** The defaults after `.with(O)`. An app's declarations could not name the framework's types in `onError`. */
export type NextDefaults<O, Defaults, All = Omit<Over<AsDefaults<O>, Defaults>, 'scene' | 'onError'>> = [
  keyof All,
] extends [never]
  ? NoOptions
  : Plain<All>;

/** Options over defaults. Maps of checks and filters add up. */
export type Over<O, Defaults> = [keyof Defaults] extends [never]
  ? O
  : O & Omit<Defaults, Exclude<keyof O, 'checks' | 'filters'>>;

/** A ruleset that is given options stays itself, with these over its own. */
type Remade<Data, Scenes, From, O> = [unknown, Has<keyof O, 'scenes'>] extends [From, false]
  ? Ruleset<InScene<Data, Scenes, O>, Scenes, Syntax<O>>
  : Made<WithOptions<BlueprintOf<Data, Scenes, From>, O>, Syntax<O>>;

type RulesetFor<Rules, O> = 0 extends 1 & Rules
  ? Ruleset<Record<string, unknown>, NoOptions, Syntax<O>>
  : [Rules] extends [RulesetWith<infer Data, infer Scenes>]
    ? Remade<Data, Scenes, BlueprintIn<Rules>, WithDefaultScene<O, BlueprintIn<Rules>>>
    : Made<WithOptions<PlainBlueprint<Rules, O>, WithDefaultScene<O>>, Syntax<O>>;

// `in out`, here and on each `Validate`, saves the compiler half a minute of working out the variance.
/** Makes rulesets, with `Defaults` as their options. */
export interface RulesetMaker<in out Defaults = NoOptions> {
  /**
   * Makes rules ready to run. Throws a `RulesetError` on any mistake in them.
   *
   * @example const signup = ruleset({ name: 'required|trim|maxLength:50', age: 'int|min:18' });
   */
  <const Rules extends Definition>(rules: Checked<Rules, Defaults>): Shielded<RulesetFor<Rules, Defaults>>;
  <const Rules extends Definition, const O extends Options>(
    rules: Checked<Rules, Over<O, Defaults>>,
    options: O | undefined,
  ): Shielded<RulesetFor<Rules, Over<O, Defaults>>>;
  /** Another `ruleset`, with these options as its defaults. */
  with<const O extends Options>(options: O): RulesetMaker<NextDefaults<O, Defaults>>;
}
