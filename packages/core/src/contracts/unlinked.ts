import { RulesetError } from './errors.ts';

function refuse(): never {
  throw new RulesetError(
    'these rules have a when(), a lazy() or a shape from another copy of formgate; bundle only one',
  );
}

/**
 * A layer's way to its code for `when`, `lazy` and the shapes. `api/link.ts` fills it in, so that a bundle that has no
 * use for one of them can leave its code out.
 */
export const unlinked = <Parts>(): Parts => Object.create(new Proxy({}, { get: refuse }));
