import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { RulesetError } from '../contracts/errors.ts';
import type { Result } from '../contracts/result.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import type { Checker } from '../run/checker.ts';
import { describePlan } from './describe-field.ts';

const DIALECTS = new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
]);

export function schemaDocument(checker: Checker, io: 'input' | 'output', target = 'draft-2020-12'): JsonSchema {
  if (!DIALECTS.has(target))
    throw new RulesetError(`cannot write a "${target}" schema; use "draft-2020-12" or "draft-07"`);
  return { $schema: DIALECTS.get(target), ...describePlan(checker.outline, { io, target, files: io === 'output' }) };
}

function toStandard(result: Result<unknown>): StandardSchemaV1.Result<unknown> {
  return result.ok ? { value: result.data } : { issues: result.issues };
}

export function standardProps(
  checker: Checker,
  check: (input: unknown) => Result<unknown> | Promise<Result<unknown>>,
): StandardSchemaV1.Props & StandardJSONSchemaV1.Props {
  return {
    version: 1,
    vendor: 'formgate',
    validate(input) {
      const result = check(input);
      return result instanceof Promise ? result.then(toStandard) : toStandard(result);
    },
    jsonSchema: {
      input: (options) => schemaDocument(checker, 'input', options?.target),
      output: (options) => schemaDocument(checker, 'output', options?.target),
    },
  };
}
