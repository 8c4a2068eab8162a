// What `formgate` and the Node entry points export alike.

export { field } from './api/builder.ts';
export { rule } from './api/classes.ts';
export type { Collector } from './api/collector.ts';
export { always, lazy, transform, when } from './api/combinators.ts';
export { anyOf, keys, tuple, variant } from './api/shapes.ts';
export { isValidationError, RulesetError, ValidationError } from './contracts/errors.ts';
export type { CheckFunc, CheckRequest, Options } from './contracts/options.ts';
export type { Failure, Issue, Messages, Result, Success } from './contracts/result.ts';
export { htmlAttributes } from './export/html-attributes.ts';
export { toJsonSchema } from './export/json-schema.ts';
export { toOpenApi } from './export/open-api.ts';
export type { OpenApiOperation } from './export/open-api-types.ts';
export type { Catalogue } from './messages/catalogue.ts';
export type { Builder } from './types/builder.ts';
export type { RuleDecorator } from './types/classes.ts';
export type { AnyOf, Definition, FieldRules, Keys, Lazy, Transform, Tuple, Variant, When } from './types/notation.ts';
export type { Infer, Ruleset, RulesetMaker } from './types/ruleset.ts';
export type { UploadedFile } from './values/files.ts';
