import type { Infer } from 'formgate';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the argument's type is the very type given: not wider, not narrower, and no intersection. */
export declare function exactly<Wanted>(): <Found>(
  found: Found & (Same<Wanted, Found> extends true ? unknown : { wanted: Wanted }),
) => void;

export declare function dataOf<Rules>(rules: Rules): Infer<Rules>;
