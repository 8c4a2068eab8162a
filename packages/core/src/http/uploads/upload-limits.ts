import type { ReadLimits } from '../../contracts/route-options.ts';
import { childrenOf, variantsOf } from '../../plan/inspect-plan.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { oncePer } from '../../values/remembering.ts';
import type { ReadSettings } from '../settings/settings.ts';

/** The `maxSize` of each file field; of one in several branches, the largest. */
const maxSizesOf = oncePer((root: PlanNode): number[] => {
  const sizes = new Map<string, number>();
  const seen = new Set<PlanNode>();
  const visit = (node: PlanNode, levels: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const name = `${levels} ${JSON.stringify(node.site.path)}`;
    if (node.kind === 'file' && node.most) sizes.set(name, Math.max(node.most.count, sizes.get(name) ?? 0));
    for (const inner of childrenOf(node).flatMap(variantsOf)) visit(inner, levels);
    if (node.kind === 'lazy' && levels < 3) for (const inner of variantsOf(node.load())) visit(inner, levels + 1);
  };
  for (const node of variantsOf(root)) visit(node, 0);
  return [...sizes.values()];
});

/** The limits for a multipart body: a field whose `maxSize` is above `file` widens the default `upload`. */
export function uploadLimits({ limits, isUploadLimitSet }: ReadSettings, root: PlanNode): ReadLimits {
  if (isUploadLimitSet) return limits;
  const more = maxSizesOf(root).reduce((sum, size) => (size > limits.file ? sum + size : sum), 0);
  return more ? { ...limits, upload: limits.upload + more } : limits;
}
