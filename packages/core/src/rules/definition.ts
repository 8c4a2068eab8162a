import type {
  Behaviour,
  ParamKinds,
  ParamSpec,
  ParamSpecs,
  Role,
  Rule,
  RuleDefinition,
  Test,
  Traits,
} from '../contracts/rule.ts';
import type { FieldType } from '../values/convert.ts';

type ParamValue<Spec> = Spec extends keyof ParamKinds
  ? ParamKinds[Spec]
  : Spec extends `${infer Kind extends keyof ParamKinds}?`
    ? ParamKinds[Kind] | undefined
    : Spec extends `${infer Kind extends keyof ParamKinds}${'+' | '*'}`
      ? ParamKinds[Kind][]
      : never;

type Params<Specs> = { [Name in keyof Specs]: ParamValue<Specs[Name]> };

type ValueOf<Type> = Type extends 'text' | 'date'
  ? string
  : Type extends 'int' | 'number'
    ? number
    : Type extends 'boolean'
      ? boolean
      : Type extends 'array'
        ? unknown[]
        : unknown;

/** Gives a definition's parameters and value their types, and records what the compiler needs to know of it. */
export function define<
  const Specs extends ParamSpecs = Record<never, ParamSpec>,
  Aliases extends string = never,
  R extends Role = 'check',
  Type extends FieldType | undefined = undefined,
  Items extends 'string' | 'int' | '' | undefined = undefined,
  Message extends string = never,
  Variant extends string = never,
>(
  definition: Behaviour<Params<Specs>, ValueOf<Type>> &
    Traits & {
      aliases?: readonly Aliases[];
      role?: R;
      type?: Type;
      items?: Items;
      params?: Specs;
      message?: Message;
      variants?: Record<Variant, string>;
    },
): RuleDefinition<
  NoInfer<{
    aliases: Aliases;
    role: R;
    type: Type;
    items: Items;
    params: Specs;
    keys: Variant | ([Message] extends [never] ? never : '');
  }>
> {
  return definition as never;
}

/** Marks a test as passing no text that is blank or padded, which spares generated code a look at its ends. */
export const tight = <T extends Test<never>>(test: T): T => Object.assign(test, { isTight: true });

export const toRule = (name: string, definition: RuleDefinition): Rule => ({
  role: 'check',
  params: {},
  ...definition,
  name,
});

export const NUMERIC: readonly FieldType[] = ['int', 'number', 'bigint'];
export const TEXTUAL: readonly FieldType[] = ['text', 'date'];
export const SCALARS: readonly FieldType[] = [...TEXTUAL, ...NUMERIC, 'boolean'];

/** The types that a rule can work on; `undefined` for all. */
export function typesOf({ on, type, role }: Rule): readonly FieldType[] | undefined {
  if (on || !type) return on;
  if (type === 'number') return role === 'type' ? ['number', 'int'] : NUMERIC;
  return type === 'text' ? TEXTUAL : [type];
}
