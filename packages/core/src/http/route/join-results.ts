import { addMessage, type Issue, type Messages, type Result, WHOLE_INPUT } from '../../contracts/result.ts';
import type { Source } from '../../contracts/route-options.ts';
import type { Fields } from '../../values/records.ts';
import type { Part } from './route.ts';

function inPart(issue: Issue, source: Source): Issue {
  if (source === 'body') return issue;
  const field = issue.field === WHOLE_INPUT && issue.path.length === 0 ? source : `${source}.${issue.field}`;
  return { ...issue, field, path: [source, ...issue.path] };
}

/** One result for a whole route. The body's errors keep their paths, and those of another part start with its name. */
export function joinResults(parts: readonly Part[], results: readonly Result<unknown>[]): Result<unknown> {
  const data: Fields = {};
  const errors: Messages = {};
  const issues: Issue[] = [];
  for (let i = 0; i < results.length; i++) {
    const { place } = parts[i];
    data[place] = results[i].data;
    for (const issue of results[i].issues) issues.push(inPart(issue, place));
  }
  for (const { field, message } of issues) addMessage(errors, field, message);
  return { ok: issues.length === 0, data, errors, issues } as Result<unknown>;
}
