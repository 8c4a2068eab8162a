import { isError } from '../../values/realms.ts';

function describe(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return 'an object';
  }
}

/** Express would take `undefined` or `'route'` for leave to go on, and Koa wants an Error. */
export function asError(thrown: unknown): Error {
  if (isError(thrown)) return thrown;
  return new Error(`a validation function threw ${describe(thrown)}`, { cause: thrown });
}
