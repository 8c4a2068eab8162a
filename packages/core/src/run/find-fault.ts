import { en } from '../messages/catalogue.ts';
import type { Language } from '../messages/choose-locale.ts';
import { render } from '../messages/render.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { TOP } from './place.ts';
import { type RawIssue, Run, type RunSettings } from './run.ts';
import { bodyOf } from './walk.ts';

const ENGLISH: Language = { tag: 'en', catalogue: en, varies: false };
const SETTINGS: RunSettings = {
  limit: 1,
  stopsAtFirst: false,
  jit: false,
  looksBack: false,
  io: undefined,
  languageFor: () => ENGLISH,
};

/** For a programmer's error: why a default does not pass its field's built-in rules, if it does not. */
export function findFault(node: PlanNode, value: unknown): string | undefined {
  const reader = new Run({ wait: false, isAlone: true }, SETTINGS, value, true);
  bodyOf(node.kind === 'foreign' ? { ...node, kind: 'kept' } : node, false)(value, TOP, undefined, reader);
  // What a Standard Schema inside it says is an error of each input, as a CheckFunc's is.
  if (!reader.first || reader.first.template.rule === 'schema') return undefined;
  const inWords = ({ template, node: failed, below = [] }: RawIssue): string => {
    const path = [...failed.site.path.map((key) => key ?? '*'), ...below];
    return render({ template, subject: failed.site, path, offset: 0 }, ENGLISH);
  };
  return (reader.first.reasons ?? [reader.first]).map(inWords).join(', or ');
}
