import type { Row } from './turns.ts';

const [WIDTH, LEFT, TOP, LINE, SPAN] = [900, 470, 44, 24, 380];

/** A bar for each ratio, with a line where the rival stands. */
export function chartOf(rows: Row[]): string {
  const most = Math.max(...rows.map(({ ratio }) => ratio));
  const x = (ratio: number): number => Math.round(LEFT + (ratio / most) * SPAN);
  const bottom = TOP + rows.length * LINE;
  const bars = rows.map(({ measure, against, ratio }, index) => {
    const y = TOP + index * LINE;
    return [
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${measure.replaceAll('`', '')} <tspan fill="#667">vs ${against.replaceAll('`', '')}</tspan></text>`,
      `<rect x="${LEFT}" y="${y + 2}" width="${x(ratio) - LEFT}" height="16" fill="${ratio < 1 ? '#e8a05c' : '#6db3a0'}"/>`,
      `<text x="${x(Math.max(ratio, 1)) + 6}" y="${y + 14}">${ratio.toFixed(2)}×</text>`,
    ].join('');
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12" fill="#223">
<title>Formgate's speed as a multiple of its rival's</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${WIDTH / 2}" y="22" text-anchor="middle" font-size="14">Formgate's speed as a multiple of its rival's. Dashed line: equal.</text>
${bars.join('\n')}
<path d="M${x(1)} ${TOP - 6}V${bottom}" stroke="#223" stroke-dasharray="3 3"/>
</svg>
`;
}
