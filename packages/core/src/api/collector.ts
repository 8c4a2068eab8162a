import type { Options } from '../contracts/options.ts';
import { addMessage, type Issue, type Messages, WHOLE_INPUT } from '../contracts/result.ts';
import type { Settings } from '../notation/spec.ts';
import type { FieldRules } from '../types/notation.ts';
import type { CheckedRules, ValueResult } from '../types/ruleset.ts';
import { checkNamed } from './check-value.ts';

/** Gathers the errors of checks that are made one by one. */
export interface Collector {
  /** Checks a value as the field `name`, and keeps any errors. */
  check<const Rules extends FieldRules, Value = unknown>(
    value: Value,
    name: string,
    rules: CheckedRules<Rules>,
  ): ValueResult<Rules, Options, Value>;
  /** Adds an error of your own. */
  add(name: string, message: string): void;
  hasErrors(): boolean;
  readonly errors: Messages;
  readonly issues: Issue[];
}

export function makeCollector(options: Options, defaults: Settings): Collector {
  const errors: Messages = {};
  const issues: Issue[] = [];
  const keep = (issue: Issue): void => {
    issues.push(issue);
    addMessage(errors, issue.field, issue.message);
  };
  // A class's `validate` gets its ruleset's options, whose scenes are not about single values.
  const shared = { ...defaults, scenes: undefined, scene: undefined, onValid: undefined };
  return {
    errors,
    issues,
    check(value, name, rules) {
      const result = checkNamed(value, name || WHOLE_INPUT, rules, options, shared);
      result.issues.forEach(keep);
      return result as never;
    },
    add(name, message) {
      const isWhole = name === '' || name === WHOLE_INPUT;
      keep({
        field: isWhole ? WHOLE_INPUT : name,
        path: isWhole ? [] : name.split('.'),
        rule: 'custom',
        params: {},
        message,
      });
    },
    hasErrors: () => issues.length > 0,
  };
}
