// biome-ignore lint/suspicious/noExplicitAny: each library has its own kinds of input and result
export type Any = any;

export type Check = (input: Any) => Any;

/** A library, set up as its docs say to report every error with a message and to strip unknown keys. */
export interface Contender {
  /** `fromText` converts numbers and booleans, as a form needs. */
  signup(variant: number, fromText: boolean): Check;
  order(): Check;
  /** Nothing for a valid input. */
  errorsOf(result: Any): readonly Any[] | undefined;
  messageOf(error: Any): string;
  /** The path of the field, with dots. */
  fieldOf(error: Any): string;
  dataOf(result: Any, input: Any): unknown;
  isAsync?: boolean;
}
