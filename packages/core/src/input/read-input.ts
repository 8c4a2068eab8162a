import { fieldsOf, formsOf, isComposite, variantsOf } from '../plan/inspect-plan.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { isUntouched } from '../values/files.ts';
import { nestForm, type Pair, TOO_DEEP } from './nest-form.ts';
import { noInput } from './shape-form.ts';

/** Outside a request there is no 413 to give, so a key past this depth makes the input of the wrong shape. */
const MOST_LEVELS = 256;

/** Asks a getter for each field by its dotted name, and for the fields inside one that it does not have. */
function ask(getter: (name: string) => unknown, root: PlanNode): Pair[] {
  const pairs = new Map<string, Pair>();
  const seen = new Set<PlanNode>();
  const visit = (node: PlanNode): void => {
    if (node.kind === 'choice') node.branches.flatMap(variantsOf).forEach(visit);
    for (const child of fieldsOf(node).flatMap(variantsOf)) {
      if (seen.has(child)) continue;
      seen.add(child);
      const [name, ...below] = child.site.path as string[];
      const dotted = child.site.path.join('.');
      const value = pairs.has(dotted) ? undefined : (getter(dotted) ?? undefined);
      // `getAll` gives an array for every name.
      const isList = Array.isArray(value) && child.field.type !== 'array' && child.field.type !== 'any';
      const given = isList && value.length < 2 ? value[0] : value;
      if (given !== undefined && !(Array.isArray(given) && given.length === 0)) pairs.set(dotted, [name, given, below]);
      else if (!pairs.has(dotted)) visit(child);
    }
  };
  const forms = formsOf(root);
  const [first] = forms;
  forms.forEach(visit);
  for (const name of first.site.plan.referenced) {
    const value = first.site.plan.declared.some((path) => `${path}.`.startsWith(`${name}.`)) ? undefined : getter(name);
    if (value !== undefined && value !== null) pairs.set(name, [name, value]);
  }
  return [...pairs.values()];
}

/** Turns each kind of input that is not a plain object into plain data. */
export function readInput(input: unknown, root: PlanNode): { value: unknown; isForm: boolean } {
  if (input === undefined)
    return { value: root.field.type === 'any' && !isComposite(root) ? input : noInput(root), isForm: false };
  let pairs: Pair[];
  if (typeof input === 'function') pairs = ask(input as (name: string) => unknown, root);
  else {
    // By tag, since naming FormData makes Node load all of fetch.
    const tag = (input as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag];
    if (tag !== 'FormData' && tag !== 'URLSearchParams') {
      return { value: input, isForm: input !== undefined && input === globalThis.process?.env };
    }
    pairs = Array.from(input as FormData, ([name, value]) => [name, isUntouched(value) ? undefined : value]);
  }
  const value = nestForm(pairs, root, MOST_LEVELS);
  return { value: value === TOO_DEEP ? null : (value ?? noInput(root)), isForm: true };
}
