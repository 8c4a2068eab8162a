import type { Options } from '../contracts/options.ts';
import { type Catalogue, en } from './catalogue.ts';

export interface Language {
  /** What `translate` and labels go by. */
  tag: string;
  catalogue: Catalogue;
  /** For Content-Language. Nothing where `translate` or the app's own messages may be in any language. */
  announced?: string;
  /** Another Accept-Language could have given another language. */
  varies: boolean;
}

/** The tags of an Accept-Language header, most wanted first. */
function wantedTags(header: string): string[] {
  return header
    .split(',', 32)
    .map((range) => {
      const [tag, ...params] = range.split(';', 3).map((part) => part.trim());
      const weight = params.find((param) => /^q\s*=/i.test(param))?.split('=')[1];
      return { tag: tag.replaceAll('_', '-'), weight: weight === undefined ? 1 : Number(weight) };
    })
    .filter(({ tag, weight }) => weight > 0 && /^[a-z]{2,8}(?:-[a-z\d]{1,8}){0,4}$/i.test(tag))
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

/** A tag's language; for Chinese with its script, which a region implies. */
function family(tag: string): string {
  const [language, ...rest] = tag.toLowerCase().split('-');
  if (language !== 'zh') return language;
  return !rest.includes('hans') && rest.some((part) => /^(?:hant|tw|hk|mo)$/.test(part)) ? 'zh-hant' : 'zh';
}

/** The offered tag that suits a wanted one: itself, or else the plainest of the same language. */
export function matchTag(wanted: string, offered: readonly string[]): string | undefined {
  const kin = offered.filter((tag) => family(tag) === family(wanted));
  const lower = `${wanted.toLowerCase()}-`;
  const within = kin.filter((tag) => lower.startsWith(`${tag.toLowerCase()}-`)).sort((a, b) => b.length - a.length);
  return within[0] ?? kin[0];
}

export function chooseLanguage({ locale, locales, translate }: Options, raw: unknown, acceptLanguage = ''): Language {
  const catalogues = [...Object.values(locales ?? {}), en];
  const chosen = typeof locale === 'function' ? locale(raw) : locale;
  const wanted = wantedTags(String(chosen ?? acceptLanguage));
  const varies = chosen === undefined && (catalogues.length > 1 || translate !== undefined);
  const offered = catalogues.map((catalogue) => catalogue.locale);
  const tag = wanted.map((one) => matchTag(one, offered)).find(Boolean) ?? 'en';
  const catalogue = catalogues.find((one) => one.locale === tag) ?? en;
  // With no catalogue to go by, `translate` and labels still learn what was asked for.
  const isOpen = chosen === undefined ? translate !== undefined && !locales : catalogue === en;
  const announced = catalogues.length > 1 && !(isOpen && translate) ? tag : undefined;
  return { tag: isOpen ? (wanted[0] ?? tag) : tag, catalogue, announced, varies };
}
