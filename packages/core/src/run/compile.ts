/** Gives generated code a name for a value. Nothing of a rule but a field's key, as JSON, is ever written out. */
export type Refer = (value: unknown) => string;

/** A fact about the platform, found out once. Each attempt under a Content-Security-Policy is reported. */
let isForbidden = false;

/** Makes a function from the text that `emit` gives. `undefined` where generating code is forbidden. */
export function compile<F>(emit: (refer: Refer) => string): F | undefined {
  if (isForbidden) return undefined;
  const names = new Map<unknown, string>();
  const text = emit((value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value) as string;
  });
  // The parentheses have the function parsed once, not twice. Without the random comment, equal sources would share one
  // compiled function, which could then inline none of their tests.
  const source = `'use strict'; return (${text}\n) // ${Math.random()}`;
  try {
    // A field inside may just have found out.
    return isForbidden ? undefined : new Function(...names.values(), source)(...names.keys());
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    isForbidden = true;
    return undefined;
  }
}
