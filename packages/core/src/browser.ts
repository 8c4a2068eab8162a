export type { LiveOptions } from './browser/ask-server.ts';
export { type BindOptions, type BoundForm, bindForm } from './browser/bind-form.ts';
export { liveForm } from './browser/live-form.ts';
export type { WatchedForm } from './browser/watch-form.ts';
export type { Failure, Issue, Messages, Result, Success } from './contracts/result.ts';
