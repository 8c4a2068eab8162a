import { inputSchemaOf } from '../../export/foreign-schema.ts';
import { topNames } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { type Fields, isPlain, isRecord, readField } from '../../values/records.ts';
import type { Input } from './gather-input.ts';

const hasRules = (root: PlanNode, name: string): boolean =>
  topNames(root).has(name) || (root.kind === 'foreign' && Object.hasOwn(inputSchemaOf(root).properties ?? {}, name));

/** Takes the fields of the `keep` option out of an input, and gives those that are text. One that has rules stays. */
export function takeKept(input: Input, names: readonly string[], root: PlanNode): Fields | undefined {
  const sent = input.value;
  if (!isRecord(sent)) return undefined;
  const found = names.filter((name) => readField(sent, name) !== undefined && !hasRules(root, name));
  if (found.length === 0) return undefined;
  const rest = { ...sent };
  for (const name of found) delete rest[name];
  input.value = rest;
  return Object.fromEntries(found.filter((name) => typeof sent[name] === 'string').map((name) => [name, sent[name]]));
}

/** What later middleware finds in the body. An instance is not copied, since it may have private fields. */
export function withKept(data: unknown, kept: Fields | undefined): unknown {
  if (kept === undefined || !isRecord(data)) return data;
  return isPlain(data) ? { ...kept, ...data } : Object.assign(data, { ...kept, ...(data as Fields) });
}
