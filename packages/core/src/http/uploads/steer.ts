import { formsOf, type PlanNode, sourceOf } from '../../engine/plan.ts';
import type { FormSegment } from '../../input/form-key.ts';
import { isIndex } from '../../input/nest-form.ts';
import { isJsonType } from '../body/header-value.ts';

/** What the rules make of a file, weakest claim first. */
const USES = [
  // No rule names it.
  'ignore',
  // Its field cannot be a file, or unknown fields are rejected: it is only there to fail.
  'refuse',
  // Its field is an object or an array, and it holds their JSON.
  'json',
  // A Standard Schema takes it, as a web File.
  'web',
  'upload',
] as const;

export interface Fate {
  use: (typeof USES)[number];
  /** Its field has the type `file`. */
  asked: boolean;
  /** The largest `maxSize` among the fields that it may be. */
  most: number;
  /** One of those fields has no `maxSize`, so `limits.file` applies. */
  isOpen: boolean;
  needsDimensions: boolean;
}

export const holdsJson = (type: string | undefined, filename: string | undefined): boolean =>
  isJsonType(type ?? '') || /\.json$/i.test(filename ?? '');

export const isStored = ({ use }: Fate): boolean => use !== 'ignore' && use !== 'refuse';

/** Follows a part's keys through the rules, into every branch that a `when` might take. */
export function fateOf(root: PlanNode, keys: readonly FormSegment[], isJson: boolean): Fate {
  const fate: Fate = { use: 'ignore', asked: false, most: -1, isOpen: false, needsDimensions: false };

  function claim(use: Fate['use'], most?: number): void {
    if (USES.indexOf(use) > USES.indexOf(fate.use)) fate.use = use;
    if (most !== undefined) fate.most = Math.max(fate.most, most);
    else if (use === 'upload' || use === 'web') fate.isOpen = true;
  }

  function arrive(node: PlanNode, visitItem: (item: PlanNode) => void): void {
    if (node.type === 'file') {
      fate.asked = true;
      fate.needsDimensions ||= node.rules.some(({ rule }) => rule.reads === 'dimensions');
      claim(node.tail?.schemas.length ? 'web' : 'upload', node.most?.count);
    } else if (node.type === 'array' || node.type === 'object') {
      if (isJson) claim('json');
      else if (node.type === 'object') claim('refuse');
      // One value given to an array is an array of one.
      if (node.type === 'array' && node.each) visitItem(node.each);
      else if (node.type === 'array' && !isJson) claim('upload');
    } else claim(node.type === 'any' ? 'upload' : 'refuse');
  }

  // The branches of nested `when`s lead to the same fields many times over.
  const seen: PlanNode[][] = [];

  function visit(field: PlanNode, depth: number): void {
    for (const node of formsOf(field)) {
      seen[depth] ??= [];
      if (seen[depth].includes(node)) continue;
      seen[depth].push(node);
      const isKeptWhole = !node.shaped && /any|array|object/.test(node.type);
      if (isKeptWhole && node.tail?.schemas.length) claim('web');
      else if (depth === keys.length) arrive(node, (item) => visit(item, depth));
      else if (!node.shaped) claim(isKeptWhole ? 'upload' : 'refuse');
      else {
        const key = keys[depth];
        const isItem = node.type === 'object' || key === null || isIndex(String(key));
        const inner =
          [...node.children.values()].find((child) => sourceOf(child) === String(key)) ??
          (isItem ? node.each : undefined);
        if (inner) visit(inner, depth + 1);
        else if (node.type === 'array' || node.unknown === 'reject') claim('refuse');
      }
    }
  }

  visit(root, 0);
  return fate;
}
