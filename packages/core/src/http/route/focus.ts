import { isUtf8 } from 'node:buffer';
import type { Key } from '../../contracts/path.ts';
import { splitFormKey } from '../../input/form-key.ts';
import { pathAt } from '../../run/place.ts';
import type { Focus } from '../../run/run.ts';
import { broken, type Refusal } from '../settings/refusal.ts';

/** A header holds some thousand names, and each value of the input is held against those that have a `*`. */
const MOST_PATTERNS = 32;

/** The fields that were asked about, as a tree of their keys. */
export interface Asked {
  isWhole: boolean;
  inside: Map<string, Asked>;
}

const ANY = '*';

/** Reads `Precognition-Validate-Only`: paths as in errors or as in a form, where `*` or `[]` is any item. */
export function readAsked(header: string): Asked | Refusal {
  const root: Asked = { isWhole: false, inside: new Map() };
  let patterns = 0;
  // Node reads a header as Latin-1, which is what browsers send. Other clients send UTF-8.
  const bytes = Buffer.from(header, 'latin1');
  for (const written of (isUtf8(bytes) ? bytes.toString() : header).split(',')) {
    let name = written.trim();
    try {
      // Our own client escapes each name.
      name = decodeURIComponent(name);
    } catch {}
    const keys = splitFormKey(name, 1000).map((key) => String(key ?? ANY));
    if (name.endsWith('[]')) keys.pop();
    if (keys.includes(ANY) && ++patterns > MOST_PATTERNS)
      return broken(`Precognition-Validate-Only has more than ${MOST_PATTERNS} names with a "*"`);
    let node = root;
    for (const key of keys) {
      if (!node.inside.has(key)) node.inside.set(key, { isWhole: false, inside: new Map() });
      node = node.inside.get(key) as Asked;
    }
    node.isWhole = true;
  }
  return root;
}

/** Whether a path is at or inside one that was asked about, or leads to one. */
function placeOf(asked: Asked, path: readonly Key[]): 'inside' | 'above' | undefined {
  let nodes = [asked];
  // A key may have dots of its own, which a path in the errors does not mark.
  for (const key of path.flatMap((each) => String(each).split('.'))) {
    nodes = nodes.flatMap(({ inside }) => [...new Set([key, ANY])].flatMap((name) => inside.get(name) ?? []));
    if (nodes.length === 0) return undefined;
    if (nodes.some(({ isWhole }) => isWhole)) return 'inside';
  }
  return 'above';
}

/** Limits a check to the fields that were asked about. `prefix` is what the paths of its part start with. */
export function focusOn(asked: Asked, prefix: readonly Key[]): Focus {
  return {
    runs({ kind }, parent, key) {
      const place = placeOf(asked, [...prefix, ...pathAt(parent, key).path]);
      // A Standard Schema cannot be asked about only some of its fields.
      return kind !== 'onValid' && (place === 'inside' || (place === 'above' && kind === 'schemas'));
    },
    reports({ template, node, parent, key, below = [] }) {
      const place = placeOf(asked, [...prefix, ...pathAt(parent, key).path, ...below]);
      const isInTheWay = template === node.conversion.wrongType || ['required', 'depth'].includes(template.rule);
      return place === 'inside' || (place === 'above' && isInTheWay);
    },
  };
}
