/** A value as it is after a trip through JSON, with a bigint as text. Throws if it holds itself. */
export function toJsonValue(value: unknown): unknown {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch {
    // A replacer makes it several times slower, so it is only for data that needs one.
    text = JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? String(inner) : inner));
  }
  return text && JSON.parse(text);
}
