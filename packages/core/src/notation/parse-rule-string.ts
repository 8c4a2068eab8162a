import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import { literalLength } from '../rules/params.ts';
import { builtIn } from './bind-call.ts';
import { isKnown } from './rule-names.ts';
import type { RuleCall } from './spec.ts';

type Separators = Required<NonNullable<Options['separators']>>;

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

/** The pattern at the start of `text`: up to its closing slash and flags, or else all of it. */
function takePattern(text: string, marks: Separators, options: Options): string {
  const length = literalLength(text);
  const after = text.slice(length).trimStart();
  if (length && (after === '' || after.startsWith(marks.rule))) return text.slice(0, length);
  const pieces = text.split(marks.rule);
  for (let i = 1; i < pieces.length; i++) {
    const name = pieces[i].split(marks.param)[0].trim();
    if (name.length > 1 && isKnown(name, options) && isPattern(pieces.slice(0, i).join(marks.rule))) {
      throw new RulesetError(
        `a bare pattern takes the rest of the string, so "${name}" would be part of it; write the pattern as /…/`,
      );
    }
  }
  return text;
}

/** Reads `required|between:1,10` into calls. How a rule's parameters are split depends on the rule. */
export function parseRuleString(text: string, options: Options): RuleCall[] {
  const { rule = '|', param = ':', list = ',' } = options.separators ?? {};
  if (rule === param || rule === list) throw new RulesetError('the "rule" separator must differ from the other two');
  const calls: RuleCall[] = [];
  for (let start = 0; start < text.length; ) {
    let end = text.indexOf(rule, start);
    if (end < 0) end = text.length;
    const piece = text.slice(start, end);
    const colon = piece.indexOf(param);
    const name = (colon < 0 ? piece : piece.slice(0, colon)).trim();
    let args: string[] = [];
    if (colon >= 0) {
      const from = start + colon + param.length;
      const written = text.slice(from, end);
      const [only, ...more] = Object.values(builtIn(name, options)?.params ?? {});
      if (only === 'pattern') {
        args = [takePattern(text.slice(from), { rule, param, list }, options)];
        end = text.indexOf(rule, from + args[0].length);
        if (end < 0) end = text.length;
      } else if (more.length === 0 && /^(?:text|raw|value|bound)\??$/.test(only)) {
        // Spaces around the separator are layout; any others belong to the text.
        args = [/\s/.test(text.charAt(end + rule.length)) ? written.trim() : written];
      } else if (written.trim() !== '') args = written.split(list).map((arg) => arg.trim());
    }
    if (name !== '' || colon >= 0) calls.push({ kind: 'call', name, args });
    start = end + rule.length;
  }
  return calls;
}
