import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Signature } from '../contracts/rule.ts';
import type { Definitions } from '../rules/registry.ts';
import type { Built, Carrier, EnumObject, Lazy, Shape, Transform } from './notation.ts';
import type { ShapeFacts } from './shapes.ts';

// A field's rules are read into a union of facts:
//   'is:int', 'implies:int'   its type, as a type rule states it or another rule implies it
//   'not:array', 'not:object' a rule that implies no type cannot apply to this one
//   'required', 'default', …  the name of a rule that bears on presence
//   'excluded'                another field may have it left out
//   'keepsNull'               it is `nullable` under `strict`, where a default is only for a missing key
//   'distinct'                it is an array, unless another rule says otherwise
//   'partial'                 it is skipped when it is missing
//   'instance'                its data is an instance of a class
//   'kept'                    the data of a ruleset always has it
//   'wasObject'               its rules were taken away, and were those of an object
//   'otherBranch'             its rules are in a branch that does not apply
//   'dynamic'                 the rules are not known until run time
//   and the objects below.

export type OneOf<Values> = { oneOf: Values };
export type Items<Rule> = { items: Rule };
export type Output<T> = { output: T };
export type FromSchema<T> = { schema: T };
/** A ruleset whose rules are known. `Lists` is its `scenes` option. */
export type Group<Entries = unknown, Lists = unknown> = { entries: Entries; lists: Lists };
/** A ruleset of which only the data is known: a class, or one whose type was written out. */
export type Nested<T> = { nested: T };
export type LazyOf<Rules> = { lazy: Rules };
/** `anyOf` or `variant`. Each branch is one entry, with the facts that it adds to the field's. */
export type Either<Branches = unknown> = { either: Branches };
/** A branch of `variant`. As a fact of the object, its tag is out of the reach of `pick`, `omit` and `partial`. */
export type Tagged<Key = unknown, Value = unknown> = { tagKey: Key; tagValue: Value };
/** The tag itself. */
export type Tag<Value = unknown> = { tag: Value };
/** `tuple`. Its entries have the keys `'0'`, `'1'` and so on, which `Keys` lists in order. */
export type Positions<Entries = unknown, Keys = unknown> = { positions: Entries; keys: Keys };
export type KeyRules<Facts = unknown> = { keyRules: Facts };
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

export type Has<Facts, Wanted> = [Extract<Facts, Wanted>] extends [never] ? false : true;

/** True for `string`, and for a template with a hole in it. */
type IsOpen<Text extends string> = Record<never, never> extends Record<Text, 1> ? true : false;

/** True for each key that is not a literal. */
export type IsWide<Key> = Key extends string | number ? IsOpen<`${Key}`> : true;

/** A number's text has no separator in it, so the rules around such a hole can be read. */
type HasTextHole<Text extends string> = string extends Text
  ? true
  : Text extends `${infer First}${infer Rest}`
    ? [IsOpen<First>, First] extends [false, unknown] | [true, `${number}` | `${bigint}`]
      ? HasTextHole<Rest>
      : true
    : false;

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
  ? Resolve<Normalize<Name>> extends infer Rule
    ? [Rule] extends [never]
      ? Normalize<Name>
      : Rule
    : never
  : never;

type TypeFacts<S extends Signature> =
  | (S['type'] extends string ? `${S['role'] extends 'type' ? 'is' : 'implies'}:${S['type']}` : never)
  | (S['items'] extends string ? Items<S['items']> : never)
  | (S['role'] extends 'filter' ? 'not:object' : never)
  | (S['role'] extends 'output' ? Output<S['type'] extends 'date' ? Date : string> : never);

type PresenceName = 'required' | 'present' | 'nullable' | 'optional' | 'default' | 'skip' | 'sometimes' | 'missing';
type ForScalars = 'eq' | 'ne' | 'in' | 'notIn' | 'inArray' | 'extension';
type ForScalarsAndArrays = 'contains' | 'notContains' | 'gtField' | 'gteField' | 'ltField' | 'lteField';

type SizeName = 'minSize' | 'maxSize' | 'size';

/** What a rule says beyond its definition. */
interface SpecialFacts {
  accepted: 'required' | OneOf<true>;
  declined: 'required' | 'declined';
  allowBlank: 'allowBlank' | 'not:array' | 'not:object';
  excludeIf: 'excluded';
  excludeUnless: 'excluded';
}

type FactsByName<Name extends RuleName> = Name extends 'distinct'
  ? 'distinct' | 'not:object'
  :
      | TypeFacts<SignatureOf<Name>>
      | (Name extends PresenceName ? Name : Name extends keyof SpecialFacts ? SpecialFacts[Name] : never)
      | (Name extends ForScalars
          ? 'not:array' | 'not:object'
          : Name extends ForScalarsAndArrays
            ? 'not:object'
            : never);

type MemberFacts<Name, Members> =
  (Name extends 'in' ? OneOf<Members> : never) | ([Members] extends [number] ? 'implies:number' : never);

/** An enum or a const object stands for its values. Unlike an array's, its numbers make the field a number. */
type ChoiceFacts<Name, Args> = [Args] extends [string | number]
  ? Name extends 'in'
    ? OneOf<Args>
    : never
  : [Args] extends [EnumObject]
    ? MemberFacts<Name, Args[keyof Args]>
    : Name extends 'in'
      ? OneOf<Args>
      : never;

type FactsByArgs<Name, Args> = [Args] extends [never]
  ? never
  : Name extends 'in' | 'notIn'
    ? ChoiceFacts<Name, Args>
    : Name extends 'default'
      ? null extends Args
        ? 'defaultNull'
        : never
      : Name extends SizeName
        ? Args extends `${string}${'b' | 'B'}`
          ? 'implies:file'
          : never
        : never;

/** What a built-in rule says of its field. `Args` is the union of its arguments. */
export type RuleFacts<Name extends RuleName, Args> = FactsByName<Name> | FactsByArgs<Name, Args>;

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
    : IsOpen<Name> extends true
      ? 'dynamic'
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
  ? IsAmong<Name, 'in' | SizeName> extends true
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

type IsUnreadable<Text extends string> = IsOpen<Text> extends true ? HasTextHole<Text> | IsUnion<Text> : IsUnion<Text>;

/**
 * The facts of what a field takes, added to `Facts`. `Args` are a list entry's `options.values`.
 *
 * While `Rules` is generic, as in a decorator's signature, the compiler would explore what every rule might give, for
 * 20 seconds. It does not look behind `infer`.
 */
export type Scan<Rules, Custom, Facts = never, Args = never> =
  ScanRules<Rules, Custom, Facts, Args> extends infer Found ? Found : never;

type ScanRules<Rules, Custom, Facts, Args> = 0 extends 1 & Rules
  ? Facts | 'dynamic'
  : [Rules] extends [string]
    ? true extends IsUnreadable<Rules>
      ? Facts | 'dynamic'
      : ScanString<Rules, Custom, Facts, Args>
    : [Rules] extends [readonly []]
      ? Facts
      : [Rules] extends [readonly [infer First, ...infer Rest]]
        ? ScanRules<Rest, Custom, Scan<First, Custom, Facts, Args>, Args>
        : Add<Facts, ObjectFacts<Rules, Custom>>;

/** A builder keeps its shapes as they were written, since only here are the names of the custom rules known. */
type ObjectFacts<Rules, Custom> = [Rules] extends [Built<infer Facts>]
  ?
      | ShapeFacts<Facts, Custom>
      | (Rules extends { readonly '~limits': Carrier<infer Limits, never> } ? Extract<Limits, string> : never)
  : [Rules] extends [{ readonly '~data': infer Data }]
    ? RulesetFact<Rules, Data>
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
              : [Rules, IsUnion<Rules>] extends [Shape, false]
                ? ShapeFacts<Rules, Custom>
                : 'dynamic';

/** Of one of several rulesets, or one from the other module system's declarations, only the data is known. */
type RulesetFact<Rules, Data> =
  true extends IsUnion<Rules>
    ? Nested<Data>
    : Rules extends { readonly '~blueprint': Carrier<unknown, infer Fact> }
      ? unknown extends Fact
        ? Nested<Data>
        : Fact
      : Nested<Data>;
