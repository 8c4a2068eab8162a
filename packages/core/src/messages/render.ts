import type { Label, Options } from '../contracts/options.ts';
import { EACH, type Key, type Path, parsePath } from '../contracts/path.ts';
import { WHOLE_INPUT } from '../contracts/result.ts';
import { ruleKey } from '../rules/registry.ts';
import { readField } from '../values/records.ts';
import { clip } from '../values/text.ts';
import { en, type MessageKey } from './catalogue.ts';
import { type Language, matchTag } from './choose-locale.ts';
import type { IssueDescription, Layer, Layers } from './description.ts';
import { fill } from './template.ts';

// Clients choose keys, and schemas repeat them in messages. These bound the size of a reply.
const LONGEST_FIELD = 200;
const LONGEST_TEXT = 1000;

export const fieldName = (path: readonly Key[]): string =>
  path.length ? clip(path.map((key) => String(key).slice(0, LONGEST_FIELD + 1)).join('.'), LONGEST_FIELD) : WHOLE_INPUT;

/** The call's options, then `inline`, which stands for what was written beside the rule, then the rulesets'. */
function search<T>(
  scope: Layers,
  call: Options | undefined,
  inline: T | undefined,
  find: (layer: Layer) => T | undefined,
): T | undefined {
  let found =
    (call && find({ options: call, depth: 0, outer: true })) ??
    find({ options: scope.call, depth: 0, outer: true }) ??
    inline;
  for (const layer of scope.own) found ??= find(layer);
  for (const layer of scope.defaults) found ??= find(layer);
  return found;
}

/** The entries of a table whose paths fit, an exact one before any with `*`. */
function atPath<T>(
  table: Readonly<Record<string, T>> | undefined,
  path: readonly Key[],
  layer: Layer,
  offset: number,
): T[] {
  if (!table) return [];
  const keys = path.slice(layer.depth + (layer.outer ? 0 : offset));
  const exact = readField(table, keys.length ? keys.join('.') : '') ?? (keys.length ? undefined : table[WHOLE_INPUT]);
  const patterns = Object.keys(table).filter((written) => {
    const pattern = /[*\\]/.test(written) && parsePath(written);
    return (
      pattern && pattern.length === keys.length && pattern.every((key, i) => key === EACH || key === String(keys[i]))
    );
  });
  return [...(exact === undefined ? [] : [exact as T]), ...patterns.map((written) => table[written])];
}

function byRule(table: Readonly<Record<string, string>> | undefined, rule: string): string | undefined {
  return table && Object.entries(table).findLast(([name]) => ruleKey(name) === ruleKey(rule))?.[1];
}

function inLanguage(label: Label | undefined, tag: string): string | undefined {
  if (typeof label !== 'object') return label;
  const tags = Object.keys(label);
  return label[matchTag(tag, tags) ?? matchTag('en', tags) ?? ''];
}

export function render(issue: IssueDescription, language: Language, call?: Options): string {
  const { template, subject, path, offset, text } = issue;
  const { scope, rule, params } = template;
  const { catalogue, tag } = language;
  const isOwn = path.length === offset + subject.path.length;

  const labelOf = (keys: readonly Key[], inline?: Label): string =>
    search(subject.scope, call, inLanguage(inline, tag), (layer) =>
      inLanguage(atPath(layer.options.labels, keys, layer, offset)[0], tag),
    ) ?? (keys.length ? fieldName(keys) : (catalogue.messages.input ?? en.messages.input));
  const otherLabel = (written: unknown): unknown => {
    const other = template.others?.get(written as string);
    const concrete = (keys: Path): Key[] => [
      ...path.slice(0, offset),
      ...keys.map((key, i) => key ?? path[offset + i]),
    ];
    return other ? labelOf(concrete(other.path), other.label) : written;
  };
  const lookUp = (placeholder: string): unknown => {
    if (placeholder === 'field') {
      const label = labelOf(path, isOwn ? subject.label : undefined);
      return subject.isKey ? fill(catalogue.messages.key ?? en.messages.key, () => label, catalogue) : label;
    }
    const name = (readField(template.synonyms ?? {}, placeholder) as string | undefined) ?? placeholder;
    const value = readField(params, name);
    return /^others?$/.test(name) && value ? [value].flat().map(otherLabel) : value;
  };

  const inline = template.message ?? (isOwn ? byRule(subject.messages, rule) : undefined);
  const custom =
    search(scope, call, inline, (layer) =>
      atPath(rule === 'issues' ? undefined : layer.options.fieldMessages, path, layer, offset)
        .map((entry) => (typeof entry === 'string' ? entry : byRule(entry, rule)))
        .find((message) => message !== undefined),
    ) ??
    (text !== undefined && rule === 'custom'
      ? undefined
      : search(scope, call, undefined, (layer) => byRule(layer.options.messages, rule)));
  if (custom === undefined && text !== undefined) return clip(text, LONGEST_TEXT);
  const key = template.key as MessageKey;
  const source = custom !== undefined || catalogue.messages[key] ? catalogue : en;
  return fill(custom ?? source.messages[key] ?? catalogue.messages.custom ?? en.messages.custom, lookUp, source);
}
