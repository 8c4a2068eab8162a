import type { DataOfEntries, Plain } from './data.ts';
import type { OwnEntry } from './entries.ts';
import type { Group, IsUnion, Nested } from './facts.ts';
import type { NoOptions } from './notation.ts';
import type { InScene, SceneEntries, SceneNames } from './scenes.ts';
import type { StrictIf } from './strict.ts';

/**
 * What a ruleset was made from. Its data alone cannot say what other rules will make of it: a `string` may be a field
 * that has no type yet, and an object may be a schema's. `IsFixed` is true after `.scene()`.
 */
export type Blueprint<Entries = unknown, Lists = unknown, Scene = unknown, IsFixed = boolean> = {
  entries: Entries;
  lists: Lists;
  scene: Scene;
  isFixed: IsFixed;
};

/** A ruleset whose type was written out has no blueprint, and does not say which rules each scene has. */
export type BlueprintOf<Data, Scenes, From> = From extends Blueprint
  ? From
  : Blueprint<OwnEntry<Nested<Data>>, { [Name in keyof Scenes]: string[] }, undefined, false>;

export type WithEntries<From extends Blueprint, E> = Blueprint<E, From['lists'], From['scene'], From['isFixed']>;

export type Unfixed<From> = From extends Blueprint
  ? Blueprint<From['entries'], From['lists'], From['scene'], false>
  : never;

/** A function's own type is of no use here, and an app's declarations might not be able to name it. */
export type Choice<Scene> = Scene extends string | undefined ? Scene : string;

export type WithOptions<From, O> = From extends Blueprint
  ? Blueprint<
      StrictIf<O, From['entries']>,
      O extends { scenes: infer Lists extends object }
        ? Plain<Lists & Omit<From['lists'], keyof Lists>>
        : From['lists'],
      [From['isFixed'], O] extends [false, { scene: infer Scene }] ? Choice<Scene> : From['scene'],
      From['isFixed']
    >
  : never;

/** The data of each scene, by its name. */
export type ScenesOf<From extends Blueprint> = string extends keyof From['lists']
  ? Record<string, Partial<DataOfEntries<From['entries']>>>
  : [SceneNames<From['entries'], From['lists']>] extends [never]
    ? NoOptions
    : {
        [Name in SceneNames<From['entries'], From['lists']> & PropertyKey]: DataOfEntries<
          SceneEntries<From['entries'], From['lists'], Name>
        >;
      };

export type DataOfBlueprint<From> = From extends Blueprint
  ? From['scene'] extends undefined
    ? DataOfEntries<From['entries']>
    : InScene<DataOfEntries<From['entries']>, ScenesOf<From>, From>
  : never;

/** The blueprint with its choice of scene made, so that no outer scene reaches it. */
export type Settled<From extends Blueprint, Scene = From['scene']> = [string, true] extends
  | [Scene, unknown]
  | [unknown, IsUnion<Scene>]
  ? Nested<DataOfBlueprint<From>>
  : Group<SceneEntries<From['entries'], From['lists'], Scene>, NoOptions>;

/** What a ruleset says of a field that it is the rule of. */
export type AsFact<Data, Scenes, From> = From extends Blueprint
  ? From['scene'] extends undefined
    ? Group<From['entries'], From['lists']>
    : Settled<From>
  : [keyof Scenes] extends [never]
    ? Nested<Data>
    : Group<OwnEntry<Nested<Data>>, { [Name in keyof Scenes]: string[] }>;
