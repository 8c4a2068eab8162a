import { oneOf } from '../contracts/check-options.ts';
import type { Options } from '../contracts/options.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import type { Definition } from '../types/notation.ts';
import { checkerOf } from './outline.ts';
import { schemaDocument } from './standard-schema.ts';

export interface JsonSchemaOptions extends Options {
  /** The canonical JSON that the rules accept, or the data that they give. @default 'input' */
  io?: 'input' | 'output';
}

/** The rules as JSON Schema, draft 2020-12. What a schema cannot say is left out. */
export function toJsonSchema(rules: Definition, options: JsonSchemaOptions = {}): Record<string, JsonSchema[string]> {
  return schemaDocument(checkerOf(rules, options, { io: oneOf('input', 'output') }), options.io ?? 'input');
}
