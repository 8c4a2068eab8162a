import { isNativeError } from 'node:util/types';

function describe(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return 'an object';
  }
}

/** Express would take `undefined` or `'route'` for leave to go on, and Koa wants an Error. */
export function asError(thrown: unknown): Error {
  // Under Jest, Node's own errors are of another realm.
  if (thrown instanceof Error || isNativeError(thrown)) return thrown;
  return new Error(`a validation function threw ${describe(thrown)}`, { cause: thrown });
}
