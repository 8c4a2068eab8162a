import type { Options } from '../contracts/options.ts';
import { addMessage, type Issue, type Messages } from '../contracts/result.ts';
import type { Language } from '../messages/choose-locale.ts';
import { fieldName, render } from '../messages/render.ts';
import { compile, type Refer } from './compile.ts';
import type { Cause } from './plan.ts';
import type { Fault, Key } from './run.ts';

/** Adds a message to the errors, and gives its issue. */
type Reporter = (errors: Messages, message: string) => Issue;

/** What is kept of a cause whose field has a fixed path, since it says the same each time. */
export interface Rendered {
  language: Language;
  message: string;
  /** Made when the cause comes up again, for some are made for one failure. */
  reporter: Reporter | undefined;
}

/** A key that is written out is set several times as quickly as one in a variable. */
function reporterOf(cause: Cause, jit: boolean): Reporter {
  const path = cause.node.path as Key[];
  const field = fieldName(path);
  const { rule, params } = cause;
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

/** A path with an index, a check's own words or a call's options may change what a fault says. */
const isFixed = ({ path, text }: Fault, call: Options | undefined): boolean =>
  path === undefined && text === undefined && call === undefined;

function reportInFull(fault: Fault, errors: Messages, language: Language, call: Options | undefined): Issue {
  const { cause } = fault;
  const path = fault.path ?? (cause.node.path.slice() as Key[]);
  const message = render(fault, path, language, call);
  const translate = call?.translate ?? cause.scope.options.translate;
  const issue = { field: fieldName(path), path, rule: cause.rule, params: cause.params, message };
  if (translate) issue.message = translate(issue, language.tag) ?? message;
  else if (isFixed(fault, call)) cause.rendered = { language, message, reporter: cause.rendered?.reporter };
  addMessage(errors, issue.field, issue.message);
  return issue;
}

const isSame = (a: Language, b: Language): boolean => a === b || (a.catalogue === b.catalogue && a.tag === b.tag);

/** Turns a fault into an issue, and adds its message to `errors`. */
export function report(
  fault: Fault,
  errors: Messages,
  language: Language,
  call: Options | undefined,
  jit: boolean,
): Issue {
  const { rendered } = fault.cause;
  if (rendered === undefined || !isFixed(fault, call) || !isSame(rendered.language, language)) {
    return reportInFull(fault, errors, language, call);
  }
  rendered.reporter ??= reporterOf(fault.cause, jit);
  return rendered.reporter(errors, rendered.message);
}
