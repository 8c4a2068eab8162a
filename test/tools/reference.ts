// The rule reference, from the definitions and their doc comments.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Rule } from '../../packages/core/src/contracts/rule.ts';
import { RULES } from '../../packages/core/src/rules/registry.ts';

export const REFERENCE = new URL('../../docs/reference.md', import.meta.url);

const FAMILIES: Record<string, string> = {
  presence: 'Presence',
  selection: 'Whether the rules apply',
  types: 'Types',
  size: 'Size',
  comparison: 'Comparison',
  'cross-field': 'Against another field',
  text: 'Text',
  email: 'Email',
  urls: 'URLs',
  hosts: 'Hosts and addresses',
  encodings: 'Encodings',
  identifiers: 'Identifiers',
  dates: 'Dates',
  files: 'Files and paths',
  server: 'Server only',
  filters: 'Filters',
};

/** `@example <rules> => <good> gives <data>, not <bad>`, where any but the rules may be left out. */
export interface Example {
  rules: string;
  good?: string;
  gives?: string;
  bad?: string;
}

export interface Documented {
  rule: Rule;
  family: string;
  summary: string;
  example: Example;
}

function readExample(name: string, text = ''): Example {
  const match = /^(.+?) => (?:(?!not )(.+?)(?: gives (.+?))?)?(?:(?:, )?not (.+))?$/.exec(text);
  if (!match) throw new Error(`the rule "${name}" needs "@example <rules> => <good>, not <bad>" in its doc comment`);
  const [, rules, good, gives, bad] = match;
  return { rules, good, gives, bad };
}

function readFamily(family: string): Documented[] {
  const text = readFileSync(new URL(`../../packages/core/src/rules/${family}.ts`, import.meta.url), 'utf8');
  const found: Documented[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isPropertyAssignment(node) && node.initializer.getText().startsWith('define(')) {
      const name = node.name.getText();
      const comment = text.slice(node.getFullStart(), node.getStart()).replace(/^\s*\/\*\*|\*\/\s*$|^\s*\* /gm, '');
      const [summary, example] = comment.split(/\s@example /).map((part) => part.trim().replaceAll('\n', ' '));
      found.push({ rule: RULES[name as keyof typeof RULES], family, summary, example: readExample(name, example) });
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(family, text, ts.ScriptTarget.Latest, true));
  return found;
}

export const documented: Documented[] = Object.keys(FAMILIES).flatMap(readFamily);

const code = (text: string): string => `\`${text}\``;

function usage({ name, params }: Rule): string {
  return Object.entries(params).reduce((text, [param, spec], index) => {
    const written = `${index ? ',' : ':'}${param}${/[+*]$/.test(spec) ? '…' : ''}`;
    return text + (/[?*]$/.test(spec) ? `[${written}]` : written);
  }, name);
}

function row({ rule, summary, example: { rules, good, gives, bad } }: Documented): string {
  const names = code(usage(rule)) + (rule.aliases ? `<br>(${rule.aliases.map(code).join(', ')})` : '');
  const passes = good ? code(good) + (gives ? ` → ${code(gives)}` : '') : '';
  const cells = [names, summary, code(rules), passes, bad ? code(bad) : ''];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

export function referencePage(): string {
  const titles = Object.values(FAMILIES);
  const sections = Object.entries(FAMILIES).map(([family, title]) => {
    const rows = documented.filter((entry) => entry.family === family).map(row);
    return `## ${title}\n\n| Rule | Meaning | Example | Passes | Fails |\n| --- | --- | --- | --- | --- |\n${rows.join('\n')}\n`;
  });
  return `<!-- Written by \`npm run docs\` from packages/core/src/rules. Edit the doc comments there. -->

# Rule reference

${titles.map((title) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`).join(' · ')}

Other names are in round brackets. Names ignore letter case and underscores, and a check's name may start with \`is\`, so
\`min_len\` and \`isEmail\` work too. A parameter in square brackets is optional, and \`…\` marks a list. Parameters go by
these names in the list notation's \`options\` and in [messages](messages.md). [Writing rules](rules.md) says how rules
combine.

In the examples, \`other\` is a field that holds \`"b"\`, \`count\` an integer field that holds 5, \`absent\` and \`tags\` were not
sent, and the field's confirmation holds \`"c"\`. \`a.png\` is a picture of 4 by 3 pixels, and \`large.txt\` has 2 kB of text.

${sections.join('\n')}`;
}
