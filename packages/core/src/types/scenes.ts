import type { Entry, LazyEntries, Withheld } from './entries.ts';
import type { Either, Group, LazyOf, Positions } from './facts.ts';
import type { NoOptions } from './notation.ts';
import type { PickEntries } from './select.ts';

// A scene applies to a ruleset and to every ruleset inside it that has not chosen its own.

type ListedNames<Lists> = string extends keyof Lists ? never : keyof Lists;

/** The name of every scene that the rules mention, outside lazy rulesets. */
export type SceneNames<E, Lists> =
  ListedNames<Lists> | (E extends Entry ? Exclude<Extract<E['branch'], string>, ''> | InnerNames<E['facts']> : never);
type InnerNames<Fact> =
  Fact extends Group<infer E, infer Lists>
    ? SceneNames<E, Lists>
    : Fact extends Either<infer E> | Positions<infer E>
      ? SceneNames<E, NoOptions>
      : never;

type ByOn<E, Name> = E extends Entry
  ? E['branch'] extends string
    ? [Extract<E['branch'], '' | Name>] extends [never]
      ? Withheld<E>
      : Entry<E['key'], InnerScene<E['facts'], Name>, '', E['rest']>
    : Entry<E['key'], InnerScene<E['facts'], Name>, E['branch'], E['rest']>
  : never;

type InnerScene<Fact, Name> =
  Fact extends Group<infer E, infer Lists>
    ? Group<SceneEntries<E, Lists, Name>, NoOptions>
    : Fact extends LazyOf<infer Rules>
      ? LazyOf<{ readonly '~entries': ByOn<LazyEntries<Rules>, Name> }>
      : Fact extends Either<infer Branches>
        ? Either<ByOn<Branches, Name>>
        : Fact extends Positions<infer E, infer Keys>
          ? Positions<ByOn<E, Name>, Keys>
          : Fact;

/** The entries as they stand in one scene. */
export type SceneEntries<E, Lists, Name> = Name extends keyof Lists
  ? PickEntries<ByOn<E, Name>, Lists[Name] extends readonly (infer Path)[] ? Path : string>
  : ByOn<E, Name>;

/** The data under the `scene` of options `O`. A function may choose any scene. */
export type InScene<Data, Scenes, O> = O extends { scene: infer Scene }
  ? [keyof Scenes] extends [never]
    ? Data
    : Scene extends keyof Scenes
      ? Scenes[Scene]
      : Scene extends undefined
        ? Data
        : Data | Scenes[keyof Scenes]
  : Data;
