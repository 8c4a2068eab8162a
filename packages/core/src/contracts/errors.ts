import { isError } from '../values/realms.ts';
import type { Issue, Messages } from './result.ts';

const VALIDATION_ERROR = Symbol.for('formgate.ValidationError');

/** A mistake in the rules or their options. The message names the field, the fault and the fix. */
export class RulesetError extends Error {
  override name = 'RulesetError';
}

/** Thrown by `parse` and `parseAsync`. Its message holds every error on one line. */
export class ValidationError extends Error {
  override name = 'ValidationError';
  readonly errors: Messages;
  readonly issues: Issue[];

  constructor(errors: Messages, issues: Issue[]) {
    super(issues.map((issue) => `${issue.field}: ${issue.message}`).join('; '));
    this.errors = errors;
    this.issues = issues;
    Object.defineProperty(this, VALIDATION_ERROR, { value: true });
  }
}

/** Like `instanceof ValidationError`, but also true across the ESM and CommonJS builds. */
export function isValidationError(error: unknown): error is ValidationError {
  return isError(error) && VALIDATION_ERROR in error;
}

/** Runs `make`, and puts `place` in front of any RulesetError that it throws. */
export function at<T>(place: string | (() => string), make: () => T): T {
  try {
    return make();
  } catch (error) {
    if (error instanceof RulesetError)
      throw new RulesetError(`${typeof place === 'string' ? place : place()}: ${error.message}`);
    throw error;
  }
}
