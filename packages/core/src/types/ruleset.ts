import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Options } from '../contracts/options.ts';
import type { Issue, Messages, Result, Success } from '../contracts/result.ts';
import type { DataOf, DataWith, EntriesOf, MaybeData } from './data.ts';
import type { Entry, OwnEntry, PathOf, Unknowable } from './entries.ts';
import type { CustomKey, Misspelt, Scan } from './facts.ts';
import type { Definition } from './notation.ts';
import type { Extended, OmitPaths, Patch, PathIn, PickPaths, WithWebFiles } from './reshape.ts';

export type NoOptions = Record<never, never>;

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
      : Rules extends readonly unknown[] | { '~when': unknown }
        ? Verdict<EntriesWith<Rules, O>['facts']>
        : { [Path in keyof Rules]: Verdict<Scan<Rules[Path], CustomOf<O>>> }
  >;

export type CheckedRules<Rules, O = Options> = Rules &
  NoInfer<O extends { separators: object } ? unknown : Verdict<Scan<Rules, CustomOf<O>>>>;

type SceneLists<O> = [Option<O, 'scenes'>] extends [never]
  ? NoOptions
  : string extends keyof Option<O, 'scenes'>
    ? NoOptions
    : Option<O, 'scenes'>;

type Listed<Data, Lists, Name> = Name extends keyof Lists
  ? PickPaths<Data, (Lists[Name] & readonly unknown[])[number]>
  : Data;

type InheritedScenes<Rules> = Rules extends { readonly '~scenes': infer Scenes } ? Scenes : NoOptions;

/** The data of each scene, by its name. */
export type ScenesOf<Rules, O, E extends Entry = EntriesWith<Rules, O>> = {
  [Name in keyof SceneLists<O> | keyof InheritedScenes<Rules> | Exclude<Extract<E['branch'], string>, ''>]: Listed<
    Name extends keyof InheritedScenes<Rules>
      ? InheritedScenes<Rules>[Name]
      : DataWith<E, '' | Name, Exclude<E['branch'], string>>,
    SceneLists<O>,
    Name
  >;
};

/** The data under the `scene` of options `O`. A function may choose any scene. */
export type InScene<Data, Scenes, O> = O extends { scene: infer Scene }
  ? [keyof Scenes] extends [never]
    ? Data
    : Scene extends keyof Scenes
      ? Scenes[Scene]
      : Data | Scenes[keyof Scenes]
  : Data;

/** The data that rules in any notation give under options `O`. */
export type DataFor<Rules, O> = O extends { scene: unknown }
  ? InScene<DataOf<Rules, never, EntriesWith<Rules, O>>, ScenesOf<Rules, O>, O>
  : DataOf<Rules, never, EntriesWith<Rules, O>>;

/**
 * The type of the data that a ruleset, a middleware, a Standard Schema or plain rules give.
 *
 * @example type Signup = Infer<typeof signupRules>;
 */
export type Infer<Rules> = Rules extends { readonly '~data': infer Data } ? Data : DataOf<Rules, string>;

export type ValueData<Rules, O = Options> = O extends { separators: object }
  ? unknown
  : MaybeData<OwnEntry<Scan<Rules, CustomOf<O>>>>;
export type ValueResult<Rules, O = Options> =
  Success<ValueData<Rules, O>> | { ok: false; data: undefined; errors: Messages; issues: Issue[] };

type Given<Data, Scenes, O, Input> = 0 extends 1 & Input
  ? InScene<Data, Scenes, O>
  : Input extends { getAll(name: string): unknown; append(name: string, value: Blob): void }
    ? WithWebFiles<InScene<Data, Scenes, O>>
    : InScene<Data, Scenes, O>;

type Names<Data> = PathIn<Data> | readonly PathIn<Data>[];
type Flat<T> = T extends readonly (infer Item)[] ? Item : T;

/**
 * Rules that are ready to run. An input is an object, a `Map`, `URLSearchParams`, `FormData`, `process.env` or a getter
 * `(name) => value`, and is never changed.
 */
export interface Ruleset<Data = Record<string, unknown>, Scenes = NoOptions, Settings = NoOptions> {
  /** Throws if a check is async. */
  check<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Result<Given<Data, Scenes, O, Input>>;
  checkAsync<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Promise<Result<Given<Data, Scenes, O, Input>>>;
  /** Gives the data, or throws a `ValidationError`. */
  parse<Input, const O extends Options = NoOptions>(input: Input, options?: O & Options): Given<Data, Scenes, O, Input>;
  parseAsync<Input, const O extends Options = NoOptions>(
    input: Input,
    options?: O & Options,
  ): Promise<Given<Data, Scenes, O, Input>>;
  /** The rules of one scene. */
  scene<const Name extends [keyof Scenes] extends [never] ? string : keyof Scenes>(
    name: Name,
  ): Ruleset<Name extends keyof Scenes ? Scenes[Name] : Partial<Data>, Scenes, Settings>;
  /** Only these fields. @example rules.pick('name', 'address.city') */
  pick<const Paths extends Names<Data>[]>(
    ...paths: Paths
  ): Ruleset<
    PickPaths<Data, Flat<Paths[number]>>,
    { [Name in keyof Scenes]: PickPaths<Scenes[Name], Flat<Paths[number]>> },
    Settings
  >;
  /** All but these fields. */
  omit<const Paths extends Names<Data>[]>(
    ...paths: Paths
  ): Ruleset<
    OmitPaths<Data, Flat<Paths[number]>>,
    { [Name in keyof Scenes]: OmitPaths<Scenes[Name], Flat<Paths[number]>> },
    Settings
  >;
  /** With more fields. A path that already has rules gets the new ones instead. */
  extend<const Rules extends Definition>(
    rules: Checked<Rules, Settings>,
  ): Ruleset<
    ExtendedBy<Data, Rules, Settings>,
    { [Name in keyof Scenes]: Partial<ExtendedBy<Scenes[Name], Rules, Settings>> },
    Settings
  >;
  /** For PATCH: a missing field is skipped and gets no default. An array that is sent is checked in full. */
  partial(): Ruleset<Patch<Data>, { [Name in keyof Scenes]: Patch<Scenes[Name]> }, Settings>;
  /** A document for `fromJson`. Throws if a rule is an unnamed function. */
  toJSON(): object;
  readonly '~standard': StandardSchemaV1.Props<unknown, Data> & StandardJSONSchemaV1.Props<unknown, Data>;
  /** For the compiler only. */
  readonly '~data': Data;
  /** For the compiler only. */
  readonly '~scenes': Scenes;
}

type ExtendedBy<Data, Rules, O> = Extended<
  Data,
  DataFor<Rules, O>,
  Rules extends { readonly '~data': infer Added } ? TopPaths<keyof Added> : Exclude<PathOf<EntriesWith<Rules, O>>, []>
>;
type TopPaths<Key> = Key extends unknown ? [Key] : never;

/** The part of options that decides how rule strings are read. */
export type Syntax<O> = [keyof O & ('checks' | 'filters' | 'separators')] extends [never]
  ? NoOptions
  : Pick<O, keyof O & ('checks' | 'filters' | 'separators')>;

/** Options over defaults. Maps of checks and filters add up. */
export type Over<O, Defaults> = [keyof Defaults] extends [never]
  ? O
  : O & Omit<Defaults, Exclude<keyof O, 'checks' | 'filters'>>;

export interface RulesetMaker<Defaults = NoOptions> {
  /**
   * Makes rules ready to run. Throws a `RulesetError` on any mistake in them.
   *
   * @example const signup = ruleset({ name: 'required|trim|maxLength:50', age: 'int|min:18' });
   */
  <const Rules extends Definition>(
    rules: Checked<Rules, Defaults>,
  ): Ruleset<DataFor<Rules, Defaults>, ScenesOf<Rules, Defaults>, Syntax<Defaults>>;
  <const Rules extends Definition, const O extends Options>(
    rules: Checked<Rules, Over<O, Defaults>>,
    options: O | undefined,
  ): Ruleset<DataFor<Rules, Over<O, Defaults>>, ScenesOf<Rules, Over<O, Defaults>>, Syntax<Over<O, Defaults>>>;
  /** Another `ruleset`, with these options as its defaults. */
  with<const O extends Options>(options: O): RulesetMaker<Over<O, Defaults>>;
}
