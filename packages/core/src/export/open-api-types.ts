// biome-ignore-all lint/suspicious/noExplicitAny: libraries' types for OpenAPI differ, and nothing narrower fits them all
import type { JsonSchema } from '../contracts/rule.ts';

/** Part of an OpenAPI 3.1 operation. It can be assigned to any library's type for one. */
export type OpenApiOperation = {
  requestBody?: any;
  parameters?: any[];
  responses: Record<string, any>;
};

export interface OpenApiParameter extends JsonSchema {
  name: string;
  in: 'query' | 'path' | 'header' | 'cookie';
  required: boolean;
}

export interface OpenApiBody extends JsonSchema {
  required: boolean;
  content: JsonSchema;
}
