import type { Path } from '../contracts/path.ts';
import type { RuleSpecOf, ShapeSpec } from './spec.ts';
import { writeField, writeRule } from './write-json.ts';

/** The JSON of a shape on the field at `path`. */
export function writeShape(spec: RuleSpecOf<ShapeSpec['kind']>, path: Path): object {
  const { message } = spec;
  if (spec.kind === 'variant') {
    const branches = spec.parts.map((part, index) => ({ id: spec.names[index], ...writeRule(part.rules[0], part) }));
    return { variant: spec.tag, branches, message };
  }
  const parts = spec.parts.map((part) => writeField({ ...part, path }));
  return { [spec.kind]: spec.kind === 'keys' ? parts[0] : parts, message };
}
