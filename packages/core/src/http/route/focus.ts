import type { Key } from '../../contracts/path.ts';
import { splitFormKey } from '../../input/form-key.ts';
import { type Place, type PlaceKey, pathAt, TOP } from '../../run/place.ts';
import type { Focus } from '../../run/run.ts';
import { broken, type Refusal } from '../settings/refusal.ts';
import type { Part, RouteRules } from './route.ts';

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
  const asUtf8 = Buffer.from(header, 'latin1').toString();
  for (const written of (asUtf8.includes('\ufffd') ? header : asUtf8).split(',')) {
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

/** Where a path stands: at or inside a field that was asked about, or else on the way to those in the list. */
type Standing = 'inside' | readonly Asked[];

function step(from: Standing, key: Key): Standing {
  let standing = from;
  // A key may have dots of its own, which a path in the errors does not mark.
  for (let [text, start] = [String(key), 0]; standing !== 'inside' && standing.length > 0 && start >= 0; ) {
    const dot = text.indexOf('.', start);
    const names = new Set([text.slice(start, dot < 0 ? undefined : dot), ANY]);
    const next: Asked[] = standing.flatMap(({ inside }) => [...names].flatMap((name) => inside.get(name) ?? []));
    standing = next.some(({ isWhole }) => isWhole) ? 'inside' : next;
    start = dot < 0 ? -1 : dot + 1;
  }
  return standing;
}

/** A whole route's fields go by their part, as in its errors. Those of a GET form may leave that out. */
function standingOf(asked: Asked, { isWhole, main }: RouteRules, part: Part): Standing {
  if (!isWhole || part.place === 'body') return [asked];
  const standing = step([asked], part.place);
  return part === main && standing !== 'inside' ? [asked, ...standing] : standing;
}

/** Limits the check of one part to the fields that were asked about. */
export function focusFor(asked: Asked, route: RouteRules, part: Part): Focus {
  const known = new WeakMap<Place, Standing>([[TOP, standingOf(asked, route, part)]]);
  function standingAt(parent: Place, key: PlaceKey): Standing {
    const outer = known.get(parent) ?? standingAt(parent.parent, parent.key);
    known.set(parent, outer);
    if (key === undefined || outer === 'inside' || outer.length === 0) return outer;
    return step(outer, pathAt(parent, key).path.at(-1) as Key);
  }
  return {
    runs({ kind }, parent, key) {
      const standing = standingAt(parent, key);
      // A Standard Schema cannot be asked about only some of its fields.
      return kind !== 'onValid' && (standing === 'inside' || (standing.length > 0 && kind === 'schemas'));
    },
    reports({ template, node, parent, key, below = [] }) {
      const { rule } = template;
      // Without its tag, none of a variant's other fields can be checked.
      const standing = below.reduce(step, standingAt(parent, rule === 'variant' ? undefined : key));
      const isInTheWay =
        template === node.conversion.wrongType || rule === 'required' || rule === 'depth' || rule === 'variant';
      return standing === 'inside' || (standing.length > 0 && isInTheWay);
    },
  };
}
