import { oncePer } from '../values/remembering.ts';

let count = 0;

/** A number for an object or a function, so that it can be part of a key that is text. */
export const idOf: (value: object) => number = oncePer(() => ++count);
