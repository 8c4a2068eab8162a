import { inputSchemaOf } from '../../export/foreign-schema.ts';
import { type List, SENT_KEYS } from '../../input/nest-form.ts';
import { eachOf, formsOf, isContainer } from '../../plan/inspect-plan.ts';
import type { PlanNode, Slot } from '../../plan/nodes.ts';
import { isFile } from '../../values/files.ts';
import { type Fields, isRecord, readField } from '../../values/records.ts';
import { isBlank } from '../../values/text.ts';
import { isSecret, SECRET_NAME, secretNamesOf } from './secret-names.ts';

// A failure's `input`: what was sent for the fields that have rules, without files and passwords.

/** Where no rule can say which field repeats a password, as with a CheckFunc or a Standard Schema, its name must. */
const CONFIRMING = /confirm|repeat|retype|again|verif/i;

/** Gaps in a form's indexes are kept, so that an item is where its errors say. A client may not make many. */
const MOST_GAPS = 1000;

/** What all the branches that a value might take say of it. */
class Outline {
  private readonly nodes: PlanNode[];
  private readonly inside = new Map<string | undefined, Outline | undefined>();
  /** Some branch takes it as it is, whatever is inside. */
  readonly isOpen: boolean;
  /** The fields of its Standard Schemas, if those say. */
  private readonly foreignNames: Set<string> | undefined;

  constructor(private readonly slots: Slot[]) {
    this.nodes = [...new Set(slots.flatMap((slot) => formsOf(slot)))];
    const open = this.nodes.filter(({ kind }) => kind === 'kept' || kind === 'foreign');
    this.isOpen = open.length > 0;
    const schemas = open.map(inputSchemaOf);
    const isListed = schemas.every(({ properties, additionalProperties }) => properties && !additionalProperties);
    this.foreignNames = isListed ? new Set(schemas.flatMap(({ properties }) => Object.keys(properties))) : undefined;
  }

  get isHidden(): boolean {
    return this.nodes.length > 0 && (this.nodes.some(isSecret) || this.nodes.every(({ kind }) => kind === 'file'));
  }

  /** It may be text that no rule ties to another field. */
  get isFreeText(): boolean {
    const isFree = ({ kind, field, checks }: PlanNode): boolean =>
      (field.type === 'text' || kind === 'kept' || kind === 'foreign') &&
      !checks.some(({ template }) => template.rule === 'eqField' || template.rule === 'in');
    return this.nodes.length === 0 || this.nodes.some(isFree);
  }

  get isList(): boolean {
    return this.nodes.length > 0 && this.nodes.every(({ field }) => field.type === 'array');
  }

  get hasFields(): boolean {
    return this.nodes.some(isContainer);
  }

  /** `undefined` for a key that has no rules. */
  at(key: string): Outline | undefined {
    if (this.slots.length === 0) return this;
    const name = this.nodes.some((node) => 'byName' in node && (node.byName.has(key) || node.withheld.has(key)))
      ? key
      : undefined;
    if (!this.inside.has(name)) {
      const slots = this.nodes.flatMap((node) => {
        const named = 'byName' in node && name !== undefined && (node.byName.get(name) ?? node.withheld.has(name));
        return named === true ? [] : named || (eachOf(node) ?? []);
      });
      this.inside.set(name, slots.length > 0 ? new Outline(slots) : undefined);
    }
    return this.inside.get(name) ?? (this.foreignNames?.has(key) === false ? undefined : ANYTHING);
  }
}

const ANYTHING = new Outline([]);

export function sentInput(root: PlanNode, sent: unknown, isForm: boolean): Fields {
  let gaps = MOST_GAPS;
  const secrets = secretNamesOf(root);
  const isSecretName = (key: string): boolean => secrets.has(key) || SECRET_NAME.test(key);

  function copyList(list: List, outline: Outline): unknown[] {
    const sentKeys = list[SENT_KEYS];
    const missing = sentKeys ? Number(sentKeys.at(-1)) + 1 - list.length : 0;
    const keys = missing <= gaps ? sentKeys : undefined;
    if (keys) gaps -= missing;
    const items: unknown[] = [];
    list.forEach((item, i) => {
      const index = Number(keys?.[i] ?? i);
      // Several values for a field that takes one.
      const shown = copy(item, outline.hasFields || outline.isOpen ? outline.at(`${index}`) : outline);
      if (shown !== undefined) items[index] = shown;
    });
    return items;
  }

  function copy(value: unknown, outline: Outline | undefined): unknown {
    if (outline === undefined || outline.isHidden || isFile(value)) return undefined;
    if (Array.isArray(value)) return copyList(value, outline);
    if (isRecord(value)) {
      const keys = Object.keys(value);
      const hasSecret = keys.some(isSecretName);
      const mayRepeat = (key: string): boolean =>
        hasSecret && CONFIRMING.test(key) && outline.at(key)?.isFreeText === true;
      const entries = keys
        .filter((key) => key !== '__proto__' && !isSecretName(key) && !mayRepeat(key))
        .map((key) => [key, copy(readField(value, key), outline.at(key))]);
      return Object.fromEntries(entries.filter(([, shown]) => shown !== undefined));
    }
    if (typeof value !== 'string' || isBlank(value)) return value;
    // JSON in a form's field is shown again only as far as it may be.
    if ((outline.hasFields || outline.isOpen) && /^\s*[[{]/.test(value)) return copyJson(value, outline);
    return isForm && outline.isList ? copyList([value], outline) : value;
  }

  function copyJson(text: string, outline: Outline): string | undefined {
    try {
      const parsed: unknown = JSON.parse(text);
      const shown = JSON.stringify(copy(parsed, outline));
      return shown === JSON.stringify(parsed) ? text : shown;
    } catch {
      return SECRET_NAME.test(text) || [...secrets].some((name) => text.includes(name)) ? undefined : text;
    }
  }

  const input = copy(sent, new Outline([root]));
  return typeof input === 'object' && input !== null ? (input as Fields) : {};
}
