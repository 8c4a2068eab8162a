import { IS_COMPACT } from './compact.ts';

let salt: number | undefined;

/**
 * Stands for a client's value in a Set or a Map. V8 seeds its hash of a text but not of a number, so a list of chosen
 * numbers would all share one bucket.
 */
export const hashKey: (value: unknown) => unknown = IS_COMPACT
  ? (value) => value
  : (value) => {
      if (typeof value === 'string') return value.charCodeAt(0) === 0 ? `\0${value}` : value;
      if (typeof value === 'bigint') return `\0${value}n`;
      if (typeof value !== 'number') return value;
      salt ??= (Math.random() * 2 ** 32) | 0;
      return (value | 0) === value ? Math.imul(value ^ salt, salt | 1) : `\0${value}`;
    };
