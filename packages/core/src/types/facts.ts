import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Signature } from '../contracts/rule.ts';
import type { Definitions } from '../rules/registry.ts';
import type { Built, Lazy, Transform } from './notation.ts';

// A field's rules are read into a union of facts:
//   'is:int', 'implies:int'   its type, as a type rule states it or another rule implies it
//   'required', 'default', …  the name of a rule that bears on presence
//   'dynamic'                 the rules are not known until run time
//   and the objects below.

export type OneOf<Values> = { oneOf: Values };
export type Items<Rule> = { items: Rule };
export type Output<T> = { output: T };
export type FromSchema<T> = { schema: T };
export type Nested<T> = { nested: T };
export type LazyOf<Rules> = { lazy: Rules };
export type Misspelt<Name> = { misspelt: Name };

export type Normalize<Name extends string> = Name extends `${infer A}_${infer B}`
  ? Normalize<`${A}${B}`>
  : Lowercase<Name>;
type Space = ' ' | '\n' | '\t';
type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type RuleName = keyof Definitions;
export type SignatureOf<Name extends RuleName> = NonNullable<Definitions[Name]['signature']>;

/** Every name of every rule, derived from the definitions, to the rule's first name. */
type Names = { [Name in RuleName as Lowercase<Name | SignatureOf<Name>['aliases']>]: Name };

type Resolve<Key> = Key extends keyof Names
  ? Names[Key]
  : Key extends `is${infer Rest extends keyof Names}`
    ? SignatureOf<Names[Rest]>['role'] extends 'check' | 'type'
      ? Names[Rest]
      : never
    : never;

/** The key of a custom rule: a built-in's first name if it replaces one. */
export type CustomKey<Name> = Name extends string
  ? [Resolve<Normalize<Name>>] extends [never]
    ? Normalize<Name>
    : Resolve<Normalize<Name>>
  : never;

type TypeFacts<S extends Signature> =
  | (S['type'] extends string ? `${S['role'] extends 'type' ? 'is' : 'implies'}:${S['type']}` : never)
  | (S['items'] extends string ? Items<S['items']> : never)
  | (S['role'] extends 'output' ? Output<S['type'] extends 'date' ? Date : string> : never);

type PresenceName = 'required' | 'present' | 'nullable' | 'optional' | 'default' | 'skip';

/** What a built-in rule says of its field. `Args` is the union of its arguments. */
export type RuleFacts<Name extends RuleName, Args> =
  | TypeFacts<SignatureOf<Name>>
  | (Name extends PresenceName ? Name : never)
  | (Name extends 'accepted' ? 'required' | OneOf<true> : never)
  | (Name extends 'default' ? (null extends Args ? 'defaultNull' : never) : never)
  | (Name extends 'in' ? ([Args] extends [never] ? never : OneOf<Args>) : never)
  | (Name extends 'minSize' | 'maxSize' ? (Args extends `${string}${'b' | 'B'}` ? 'implies:file' : never) : never);

/** Nothing counts after `skip`, and only the last output filter gives the type. */
export type Add<Facts, More> = 'skip' extends Facts
  ? Facts | Extract<More, Misspelt<unknown>>
  : [Extract<More, Output<unknown>>] extends [never]
    ? Facts | More
    : Exclude<Facts, Output<unknown>> | More;

type SplitArgs<Text extends string, Found = never> = Text extends `${infer First},${infer Rest}`
  ? SplitArgs<Rest, Found | Trim<First>>
  : Found | Trim<Text>;

/** `Custom` is the keys of the custom rules, or `string` if any name may be one. */
type NamedFacts<Name extends string, Args, Custom, Key = Normalize<Name>, Rule = Resolve<Key>> = [Rule] extends [never]
  ? Key extends Custom | `is${Custom & string}` | ''
    ? never
    : Misspelt<Name>
  : [Rule] extends [string extends Custom ? never : Custom]
    ? never
    : // `Rule & RuleName` would have the compiler work out the facts of every rule, for each new argument.
      Rule extends RuleName
      ? RuleFacts<Rule, Args>
      : never;

type IsAmong<Name extends string, Rules> = [Extract<Resolve<Normalize<Trim<Name>>>, Rules>] extends [never]
  ? false
  : true;

/** Indexing a tuple keeps this out of tail position, where the compiler would not remember it. */
type BareFacts<Name extends string, Custom> = [NamedFacts<Trim<Name>, never, Custom>][0];

type PieceFacts<Piece extends string, Custom, Args> = Piece extends `${infer Name}:${infer Text}`
  ? IsAmong<Name, 'in' | 'minSize' | 'maxSize'> extends true
    ? NamedFacts<Trim<Name>, SplitArgs<Text>, Custom>
    : BareFacts<Name, Custom>
  : NamedFacts<Trim<Piece>, Args, Custom>;

type IsPattern<Piece> = Piece extends `${infer Name}:${string}` ? IsAmong<Name, 'regex' | 'notRegex'> : false;

type Flag = 'd' | 'g' | 'i' | 'm' | 's' | 'u' | 'v' | 'y';

/** What follows a pattern's closing slash: its flags, then more rules. A bare pattern leaves none. */
type AfterFlags<Text> = Text extends `${Flag | Space}${infer Rest}`
  ? AfterFlags<Rest>
  : Text extends `|${infer Rest}`
    ? Rest
    : '';
type AfterClass<Text> = Text extends `\\${string}${infer Rest}`
  ? AfterClass<Rest>
  : Text extends `${infer First}${infer Rest}`
    ? First extends ']'
      ? Rest
      : AfterClass<Rest>
    : '';
type AfterPattern<Text> = Text extends `\\${string}${infer Rest}`
  ? AfterPattern<Rest>
  : Text extends `${infer First}${infer Rest}`
    ? First extends '/'
      ? AfterFlags<Rest>
      : AfterPattern<First extends '[' ? AfterClass<Rest> : Rest>
    : '';

type ScanString<Text extends string, Custom, Facts, Args> = Text extends `${infer Piece}|${infer Rest}`
  ? IsPattern<Piece> extends true
    ? ScanString<
        Text extends `${string}:${infer Body}` ? (Body extends `/${infer Inside}` ? AfterPattern<Inside> : '') : '',
        Custom,
        Add<Facts, 'implies:text'>,
        Args
      >
    : ScanString<Rest, Custom, Add<Facts, PieceFacts<Piece, Custom, Args>>, Args>
  : Add<Facts, PieceFacts<Text, Custom, Args>>;

/** True for `string`, and for a template with a hole in it. */
type IsOpen<Text extends string> = Record<never, never> extends Record<Text, 1> ? true : false;

/** The facts of what a field takes, added to `Facts`. `Args` are a list entry's `options.values`. */
export type Scan<Rules, Custom, Facts = never, Args = never> = 0 extends 1 & Rules
  ? Facts | 'dynamic'
  : [Rules] extends [string]
    ? true extends IsUnion<Rules> | IsOpen<Rules>
      ? Facts | 'dynamic'
      : ScanString<Rules, Custom, Facts, Args>
    : [Rules] extends [readonly []]
      ? Facts
      : [Rules] extends [readonly [infer First, ...infer Rest]]
        ? Scan<Rest, Custom, Scan<First, Custom, Facts, Args>, Args>
        : Add<Facts, ObjectFacts<Rules>>;

type ObjectFacts<Rules> = [Rules] extends [Built<infer Facts>]
  ? Facts
  : [Rules] extends [{ readonly '~data': infer Data }]
    ? Nested<Data>
    : [Rules] extends [StandardSchemaV1]
      ? FromSchema<StandardSchemaV1.InferOutput<Rules>>
      : [Rules] extends [Transform<infer T>]
        ? Output<T>
        : [Rules] extends [Lazy<infer Inner>]
          ? LazyOf<Inner>
          : [Rules] extends [RegExp]
            ? 'implies:text'
            : [Rules] extends [(...args: never[]) => unknown]
              ? never
              : 'dynamic';
