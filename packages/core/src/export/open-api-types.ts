import type { JsonSchema } from '../contracts/rule.ts';

/** Part of an OpenAPI 3.1 operation. */
export interface OpenApiOperation {
  requestBody?: JsonSchema;
  parameters?: JsonSchema[];
  responses: JsonSchema;
}

export interface OpenApiParameter extends JsonSchema {
  name: string;
  in: 'query' | 'path' | 'header' | 'cookie';
  required: boolean;
}

export interface OpenApiBody extends JsonSchema {
  required: boolean;
  content: JsonSchema;
}

/** Exact enough to be assigned to the usual types for OpenAPI. */
export interface DescribedOperation extends OpenApiOperation {
  requestBody?: OpenApiBody;
  parameters?: OpenApiParameter[];
}
