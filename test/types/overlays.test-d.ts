import {
  checkValue,
  collector,
  field,
  model,
  type Ruleset,
  rule,
  ruleset,
  transform,
  type UploadedFile,
  when,
} from 'formgate';
import { z } from 'zod';
import { dataOf, exactly } from './exactly.js';

// Rules from several places on one field.

// A `when` with one branch
exactly<{ a: string; c?: string }>()(dataOf(ruleset([{ a: 'required' }, when('a', { c: 'required' })])));
exactly<{ c?: number }>()(dataOf(ruleset(when((data) => data.a > 1, { c: 'required|int' }))));
exactly<{ c?: number }>()(dataOf(ruleset([when('a', { c: 'int' }, undefined)])));
exactly<{ b?: string; c?: number }>()(dataOf(ruleset([when('a', [{ b: '' }, when('b', { c: 'int' })])])));
// @ts-expect-error misspelt in a branch
ruleset([{ a: 'required' }, when('a', { c: 'requird' })]);

// A ruleset under later entries
const withId = ruleset({ id: 'required' });
exactly<{ id: number }>()(dataOf(ruleset([withId, { id: 'int' }])));
exactly<{ id: number }>()(dataOf(ruleset([{ id: 'int' }, withId])));
exactly<{ id: number }>()(dataOf(ruleset([withId, ruleset({ id: 'int' })])));
exactly<{ id: Date }>()(dataOf(ruleset([withId, { param: 'id', check: 'toDate' }])));
exactly<{ id: number[] }>()(dataOf(ruleset([withId, { 'id.*': 'int' }])));
exactly<{ id: string | number }>()(dataOf(ruleset([withId, when('a', { id: 'int' })])));
exactly<{ a?: { id: number } }>()(dataOf(ruleset({ a: withId, 'a.id': 'int' })));
exactly<{ id?: 1 | 2 }>()(dataOf(ruleset([ruleset({ id: 'in:1,2' }), { id: 'int' }])));
exactly<{ id?: string }>()(dataOf(ruleset([ruleset({ id: transform(String) }), { id: 'int' }])));
exactly<{ id: string }>()(dataOf(ruleset([ruleset({ id: 'nullable' }), { id: 'required' }])));
exactly<{ a?: { b: string } }>()(dataOf(ruleset([ruleset({ 'a.b': 'required' }), { a: 'object' }])));

// The same, where only its data is known
declare const written: Ruleset<{ id: string; note: string | null }>;
exactly<{ id: string | number; note: string | null }>()(dataOf(ruleset([written, { id: 'int', note: 'trim' }])));
class Named {
  @rule('required') id!: string;
}
exactly<{ id: string; b?: number }>()(dataOf(ruleset([model(Named), { b: 'int' }])));
declare const either: boolean;
const oneOfTwo = ruleset({ a: either ? withId : ruleset({ n: 'required|int' }) });
exactly<{ a?: { id: string } | { n: number } }>()(dataOf(oneOfTwo));

// `skip` turns off later entries too
exactly<{ a?: string }>()(dataOf(ruleset([{ a: 'skip' }, { a: 'required|int' }])));
exactly<{ a: number }>()(dataOf(ruleset([{ a: 'required|int' }, { a: 'skip' }])));
exactly<{ a?: string }>()(dataOf(ruleset([ruleset({ a: 'skip' }), { param: 'a', check: 'required|int' }])));
exactly<{ id?: string }>()(dataOf(ruleset([{ id: field().skip() }, withId])));
exactly<{ a?: unknown }>()(dataOf(ruleset([when('b', { a: 'skip' }), { a: 'required|int' }])));
exactly<{ a?: { b?: unknown } }>()(dataOf(ruleset({ a: ruleset({ b: 'skip' }), 'a.b': 'required|int' })));

// An output filter passes over what a schema leaves empty
const length = transform((text: string) => text.length);
exactly<{ a?: number | null; b: number | null; c?: number; d: number }>()(
  dataOf(
    ruleset({
      a: [z.string().nullable(), length],
      b: ['required', z.string().transform((text) => text || null), length],
      c: ['required', z.string().transform((text) => text || undefined), length],
      d: ['required', z.string(), length],
    }),
  ),
);

// A file stays what it was in the input
declare const file: File;
declare const upload: UploadedFile;
const withFiles = ruleset({ a: 'required|file', 'b.*.c': 'file' });
type Holding<Given> = { a: Given; b?: { c?: Given }[] };
exactly<Holding<File>>()(withFiles.parse({ a: file }));
exactly<Holding<File>>()(withFiles.parse({ b: [{ c: file }] }));
exactly<Holding<File>>()(withFiles.parse(new Map([['a', file]])));
exactly<Holding<File>>()(withFiles.parse((name: string) => new FormData().get(name)));
exactly<Holding<File>>()(withFiles.parse(Object.fromEntries(new FormData())));
exactly<Holding<UploadedFile>>()(withFiles.parse({ a: upload }));
exactly<Holding<File | UploadedFile>>()(withFiles.parse({ a: upload, b: [{ c: file }] }));
exactly<File | undefined>()(checkValue(file, 'file').data);
exactly<File | undefined>()(collector().check(file, 'photo', 'file').data);
exactly<UploadedFile | undefined>()(checkValue(upload, 'file', {}).data);
