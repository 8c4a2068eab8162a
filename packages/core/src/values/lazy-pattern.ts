/**
 * For a pattern with `\p{…}`. V8 loads a literal's Unicode tables as it parses the file, which for all of them took
 * longer than the rest of the import.
 */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
