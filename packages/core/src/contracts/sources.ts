import type { Shape } from './check-options.ts';

export type Source = 'body' | 'query' | 'params' | 'headers';

const SOURCES: readonly unknown[] = ['body', 'query', 'params', 'headers'];

export const FROM_SHAPE: Shape = [
  (from) => [from].flat().length > 0 && [from].flat().every((source) => SOURCES.includes(source)),
  '"body", "query", "params", "headers" or a list of them',
];
