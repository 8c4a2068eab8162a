import { isContainer } from '../plan/inspect-plan.ts';
import type { ContainerNode, PlanNode } from '../plan/nodes.ts';
import { TEXTUAL } from '../rules/definition.ts';
import type { FieldType } from '../values/convert.ts';
import { readField } from '../values/records.ts';
import { isBlank, isEmpty, trimFormatIfText, trimIfText } from '../values/text.ts';
import type { Refer } from './compile.ts';

// How generated code names a value, and tells that it has its field's type.

/** A container that the code is inside. */
export interface Holder {
  node: ContainerNode;
  outer: Holder | undefined;
  /** The variable that has its input. */
  sent: string;
  /** An expression for its place, which makes that if need be. */
  place: string;
  placeAnew: string;
  path: Value['path'];
}

/** A value in generated code. */
export interface Value {
  node: PlanNode;
  /** Its variable. */
  name: string;
  holder: Holder | undefined;
  /** Expressions for its parent's place and its key. */
  at: string;
  /** The same with places of its own, for a closure: sharing the walk's variables would slow every use of them. */
  atAnew: string;
  /** An expression for its path as text, where that follows from the function's own variables. */
  path: string | undefined;
  refer: Refer;
}

export const quote = (key: string): string => JSON.stringify(key);

export const emitRead = (holder: string, key: string, refer: Refer): string =>
  key in Object.prototype ? `${refer(readField)}(${holder}, ${quote(key)})` : `${holder}[${quote(key)}]`;

const isVisible = (text: string, index: string): string => `(${text}.charCodeAt(${index}) - 33 >>> 0) < 94`;
const startsVisibly = (name: string): string => `${name}.length > 0 && ${isVisible(name, '0')}`;
export const isText = (name: string): string => `typeof ${name} === 'string' && ${startsVisibly(name)}`;
const isTrimmed = (name: string): string => `${isText(name)} && ${isVisible(name, `${name}.length - 1`)}`;

/** For a type, a condition under which a variable is not empty and converts to itself. */
export const AS_SENT: Partial<Record<FieldType, (name: string) => string>> = {
  text: isText,
  date: isTrimmed,
  int: (name) => `typeof ${name} === 'number' && (${name} | 0) === ${name}`,
  number: (name) => `typeof ${name} === 'number' && ${name} - ${name} === 0`,
  boolean: (name) => `(${name} === true || ${name} === false)`,
  array: (name) => `Array.isArray(${name})`,
  object: (name) => `typeof ${name} === 'object' && ${name} !== null && ${name}.constructor === Object`,
};

/** A condition under which a variable is a field's converted value as it stands. */
export function emitIsReady(node: PlanNode, name: string): string | undefined {
  const { filter } = node.conversion;
  if (node.kind !== 'scalar' && !isContainer(node)) return undefined;
  if (filter === undefined) return AS_SENT[node.field.type]?.(name);
  return filter === trimIfText || filter === trimFormatIfText
    ? (node.field.type === 'text' ? isTrimmed : AS_SENT[node.field.type])?.(name)
    : undefined;
}

/** A condition under which a variable has, or has just been given, a field's converted value. */
export function emitConverts(node: PlanNode, name: string, refer: Refer): string {
  const { filter, convert } = node.conversion;
  const isReady = emitIsReady(node, name);
  // Most other text starts with a letter that is not ASCII. A number for a text field is rare, and is left to the closures.
  if (node.field.type === 'text' && !filter)
    return `typeof ${name} === 'string' && (${startsVisibly(name)} || !${refer(isBlank)}(${name}))`;
  const filtered = filter ? `${refer(filter)}(${name})` : name;
  // Of what is empty, only blank text converts, and only to text.
  const isTextual = TEXTUAL.includes(node.field.type);
  const converted = isTextual
    ? `!${refer(isEmpty)}(read = ${filtered}) && (read = ${refer(convert)}(read))`
    : `(read = ${refer(convert)}(${filtered}))`;
  return `${isReady ? `${isReady} || ` : ''}${converted} !== undefined && (${name} = read, true)`;
}
