import type { Options } from '../contracts/options.ts';
import type { Key } from '../contracts/path.ts';
import { addMessage, type Issue, type Messages } from '../contracts/result.ts';
import type { Language } from '../messages/choose-locale.ts';
import type { IssueDescription, IssueTemplate, Subject } from '../messages/description.ts';
import { fieldName, render } from '../messages/render.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { compile, type Refer } from './compile.ts';
import { linked } from './linked.ts';
import { compareOrders, orderAt, pathAt } from './place.ts';
import type { RawIssue, Run } from './run.ts';

/** Adds a message to the errors, and gives its issue. */
type Reporter = (errors: Messages, message: string) => Issue;

/** What is kept of a way to fail whose field has a fixed path, since it says the same each time. */
interface Rendered {
  subject: Subject;
  language: Language;
  message: string;
  /** Made when it comes up again, for some templates are made for one failure. */
  reporter: Reporter | undefined;
}

const RENDERED = Symbol('rendered');

/** A property is found several times as quickly as a WeakMap's entry. */
type Remembering = IssueTemplate & { [RENDERED]?: Rendered };

/** A key that is written out is set several times as quickly as one in a variable. */
function reporterOf({ rule, params }: IssueTemplate, path: readonly Key[], jit: boolean): Reporter {
  const field = fieldName(path);
  const emit = (refer: Refer): string => `function report(errors, message) {
    const messages = errors[${JSON.stringify(field)}];
    if (messages === undefined) errors[${JSON.stringify(field)}] = [message];
    else messages.push(message);
    return { field: ${refer(field)}, path: ${JSON.stringify(path)}, rule: ${refer(rule)}, params: ${refer(params)}, message };
  }`;
  const generated = jit && !(field in Object.prototype) ? compile<Reporter>(emit) : undefined;
  if (generated) return generated;
  return (errors, message) => {
    addMessage(errors, field, message);
    return { field, path: path.slice(), rule, params, message };
  };
}

export function describeIssue({ template, node, parent, key, below = [], text, reasons }: RawIssue): IssueDescription {
  const { path, offset } = node.site.isFixed ? { path: node.site.path as Key[], offset: 0 } : pathAt(parent, key);
  return {
    template,
    subject: node.site,
    path: [...path, ...below],
    offset,
    text,
    reasons: reasons?.map(describeIssue),
  };
}

/** The message of `anyOf` is made of those of its branches. */
export function withReasons(
  { template, reasons = [] }: IssueDescription,
  language: Language,
  call?: Options,
): IssueTemplate {
  return { ...template, params: { reasons: [...new Set(reasons.map((reason) => render(reason, language, call)))] } };
}

/** Puts an issue into words, and adds its message to `errors`. */
export function reportInFull(
  description: IssueDescription,
  errors: Messages,
  language: Language,
  call: Options | undefined,
): Issue {
  const { path } = description;
  const template = description.reasons ? linked.withReasons(description, language, call) : description.template;
  const message = render({ ...description, template }, language, call);
  const issue = { field: fieldName(path), path: path as Key[], rule: template.rule, params: template.params, message };
  issue.message = (call?.translate ?? template.scope.options.translate)?.(issue, language.tag) ?? message;
  addMessage(errors, issue.field, issue.message);
  return issue;
}

const isSame = (a: Language, b: Language): boolean => a === b || (a.catalogue === b.catalogue && a.tag === b.tag);

export function report(
  raw: RawIssue,
  errors: Messages,
  language: Language,
  call: Options | undefined,
  jit: boolean,
): Issue {
  if (IS_COMPACT) return reportInFull(describeIssue(raw), errors, language, call);
  const template: Remembering = raw.template;
  const subject = raw.node.site;
  // A path with an index, a check's own words or a call's options may change what an issue says.
  const isFixed =
    subject.isFixed && raw.below === undefined && raw.text === undefined && !raw.reasons && call === undefined;
  const rendered = template[RENDERED];
  if (isFixed && rendered?.subject === subject && isSame(rendered.language, language)) {
    rendered.reporter ??= reporterOf(template, subject.path as Key[], jit);
    return rendered.reporter(errors, rendered.message);
  }
  const issue = reportInFull(describeIssue(raw), errors, language, call);
  if (isFixed && !template.scope.options.translate) {
    const reporter = rendered?.subject === subject ? rendered.reporter : undefined;
    // Not enumerable, so that a template made from this one does not take it along.
    Object.defineProperty(template, RENDERED, {
      value: { subject, language, message: issue.message, reporter },
      configurable: true,
    });
  }
  return issue;
}

/** An unknown key comes after all that has rules in its object. */
const orderOf = ({ template, node, parent, key, below }: RawIssue): number[] =>
  orderAt(node, parent, key, below && template.rule === 'unknown' ? node.site.lastRank + 0.5 : undefined);

/** The order of the first of a run's errors so far. */
export function earliestOrder(run: Run): number[] {
  const workspace = run.open();
  const known = workspace.earliest;
  if (known && known.upTo === run.last) return known.order;
  let order = known?.order ?? [Infinity];
  for (let issue = known ? known.upTo?.next : run.first; issue; issue = issue.next) {
    const other = orderOf(issue);
    if (compareOrders(other, order) < 0) order = other;
  }
  workspace.earliest = { order, upTo: run.last };
  return order;
}

/**
 * Links the first `limit` issues that a walk without promises would have found, in the order of the rules. So neither
 * which are reported nor their order depends on timing.
 */
export function sortIssues(first: RawIssue, limit: number): RawIssue {
  const all: RawIssue[] = [];
  for (let issue: RawIssue | undefined = first; issue; issue = issue.next) all.push(issue);
  const found = all.sort((a, b) => a.turn - b.turn).slice(0, limit);
  const sorted = found
    .map((issue) => ({ issue, order: orderOf(issue) }))
    .sort((a, b) => compareOrders(a.order, b.order));
  sorted.forEach(({ issue }, index) => {
    issue.next = sorted[index + 1]?.issue;
  });
  return sorted[0].issue;
}
