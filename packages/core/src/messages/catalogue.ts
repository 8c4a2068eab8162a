import type { CatalogueOf } from '../contracts/options.ts';
import type { Definitions } from '../rules/registry.ts';
import { RULES } from '../rules/registry.ts';
import { IS_COMPACT } from '../values/compact.ts';

/** The messages that belong to no rule. */
const GENERAL = {
  input: 'input',
  custom: '{field} is not valid',
  single: '{field} must be a single value',
  unknown: '{field} is not allowed',
  depth: '{field} is nested too deeply',
  issues: 'there were more errors than the {limit} shown',
  anyOf: '{reasons|or}',
  key: 'the key {field}',
  today: 'today',
  now: 'now',
  yesterday: 'yesterday',
  tomorrow: 'tomorrow',
  fromToday: 'the date {when}',
};

type KeysOf<Name extends keyof Definitions> = NonNullable<Definitions[Name]['signature']>['keys'] extends infer Variant
  ? Variant extends ''
    ? Name
    : `${Name}.${Variant & string}`
  : never;

export type MessageKey = keyof typeof GENERAL | { [Name in keyof Definitions]: KeysOf<Name> }[keyof Definitions];

/** The messages of one language. A key that it lacks is given in English. */
export interface Catalogue extends CatalogueOf<MessageKey> {}

export interface CompleteCatalogue extends Catalogue {
  readonly messages: Readonly<Record<MessageKey, string>>;
}

function gatherEnglish(): CompleteCatalogue['messages'] {
  const messages: Record<string, string> = { ...GENERAL };
  for (const { name, message, variants } of Object.values(RULES)) {
    if (message) messages[name] = message;
    for (const [variant, text] of Object.entries(variants ?? {})) messages[`${name}.${variant}`] = text;
  }
  return messages as CompleteCatalogue['messages'];
}

let english: CompleteCatalogue['messages'] | undefined;

/** English, which is always on offer. */
export const en: CompleteCatalogue = IS_COMPACT
  ? { locale: 'en', messages: gatherEnglish() }
  : {
      locale: 'en',
      // It reads every rule, which an import need not wait for.
      get messages() {
        english ??= gatherEnglish();
        return english;
      },
    };
