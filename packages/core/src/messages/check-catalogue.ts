import { type Catalogue, en } from './catalogue.ts';
import { PLACEHOLDER } from './template.ts';

const isPlural = (style = ''): boolean => style.includes('=');

/** A template's placeholders with their styles. Whether a count needs plural forms is the language's own affair. */
function placeholdersOf(template: string): string {
  const found = [...template.matchAll(PLACEHOLDER)].map(([, name, style]) =>
    style && !isPlural(style) ? `{${name}|${style}}` : `{${name}}`,
  );
  return [...new Set(found)].sort().join(' ');
}

/** The plural forms that a template lacks for some count from 0 to 199. */
function missingForms(template: string, locale: string): string[] {
  const rules = new Intl.PluralRules(locale);
  const needed = new Set(['other', ...Array.from({ length: 200 }, (_, count) => rules.select(count))]);
  return [...template.matchAll(PLACEHOLDER)]
    .filter(([, , style]) => isPlural(style))
    .flatMap(([, , style]) => [...needed].filter((form) => !`|${style}`.includes(`|${form}=`)));
}

/** Everything in which a catalogue falls short of the English one. The build fails on any. */
export function faultsOf({ locale, messages }: Catalogue): string[] {
  const faults = Object.keys(messages)
    .filter((key) => !(key in en.messages))
    .map((key) => `"${key}" is not a message`);
  for (const [key, english] of Object.entries(en.messages)) {
    const text = messages[key as keyof typeof messages];
    if (!text) faults.push(`"${key}" is missing`);
    else if (placeholdersOf(text) !== placeholdersOf(english))
      faults.push(`"${key}" must have ${placeholdersOf(english) || 'no placeholder'}`);
    else faults.push(...missingForms(text, locale).map((form) => `"${key}" lacks the plural form "${form}"`));
  }
  return faults.map((fault) => `${locale}: ${fault}`);
}
