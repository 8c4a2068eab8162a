/** Messages by the path of their field. `_request` holds those about the input as a whole. */
export type Messages = Record<string, string[]>;

export interface Issue {
  /** The path as text, such as `items.2.qty`. */
  field: string;
  path: (string | number)[];
  /** The rule's first name, whichever name was written. */
  rule: string;
  params: Readonly<Record<string, unknown>>;
  message: string;
}

export type Success<T> = { ok: true; data: T; errors: Record<string, never>; issues: [] };

/** `data` holds the top-level fields that passed. */
export type Failure<T> = { ok: false; data: Partial<T>; errors: Messages; issues: Issue[] };

export type Result<T> = Success<T> | Failure<T>;

export const WHOLE_INPUT = '_request';

export function addMessage(errors: Messages, field: string, message: string): void {
  const messages = errors[field];
  if (messages === undefined) errors[field] = [message];
  else if (Array.isArray(messages)) messages.push(message);
  // The field is called "constructor", "__proto__" or the like.
  else Object.defineProperty(errors, field, { value: [message], enumerable: true, writable: true, configurable: true });
}
