export { type BoundForm, bindForm } from './browser/bind-form.ts';
