import type { RouteName } from './routes.ts';

export type Input = Record<string, unknown>;

export type Check<Result = unknown> = (input: Input) => Result | Promise<Result>;

/** A library, set up as its docs say to report every error with a message and to strip unknown keys. */
export interface Contender<Result = unknown, Issue = unknown> {
  /** `fromText` converts numbers and booleans, as a form needs. */
  signup(variant: number, fromText: boolean): Check<Result>;
  order(): Check<Result>;
  /** Those that the library has a way to say. */
  routes: Partial<Record<RouteName, () => Check<Result>>>;
  /** Nothing for a valid input. */
  errorsOf(result: Result): readonly Issue[] | undefined;
  messageOf(error: Issue): string;
  /** The path of the field, with dots. */
  fieldOf(error: Issue): string;
  dataOf(result: Result, input: Input): unknown;
  isAsync?: boolean;
}
