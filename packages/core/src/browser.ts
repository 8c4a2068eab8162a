export { type BoundForm, bindForm } from './browser/bind-form.ts';
export type { Failure, Issue, Messages, Result, Success } from './contracts/result.ts';
