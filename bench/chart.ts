import type { Result } from './figures.ts';

const WIDTH = 720;
const BAR = { left: 150, longest: 470, height: 16, pitch: 22 };
const HEADING = 34;
const PANEL = HEADING + 3 * BAR.pitch;
const TOP = 34;

const whole = (value: number): string => value.toLocaleString('en');

function drawPanel({ name, players, wild, npcs, tickMs, baseline }: Result, index: number): string[] {
  const bars = [
    { label: 'Tallgrass, mean', ms: tickMs.mean, colour: '#2f7d32' },
    { label: 'Tallgrass, p99', ms: tickMs.p99, colour: '#94c796' },
    { label: 'Baseline, mean', ms: baseline.tickMs.mean, colour: '#8a8f98' },
  ];
  const longest = Math.max(...bars.map(({ ms }) => ms));
  const top = TOP + index * PANEL;
  return [
    `<text x="20" y="${top + 24}"><tspan font-weight="bold">${name}</tspan>: ${whole(players)} players, ${whole(wild)} wild Pokémon, ${whole(npcs)} NPCs</text>`,
    ...bars.flatMap(({ label, ms, colour }, row) => {
      const [y, length] = [top + HEADING + row * BAR.pitch, Math.max(1, Math.round((BAR.longest * ms) / longest))];
      return [
        `<text x="${BAR.left - 10}" y="${y + 13}" text-anchor="end" fill="#555">${label}</text>`,
        `<rect x="${BAR.left}" y="${y}" width="${length}" height="${BAR.height}" rx="2" fill="${colour}"/>`,
        `<text x="${BAR.left + length + 6}" y="${y + 13}">${ms.toFixed(ms < 0.1 ? 3 : 2)} ms</text>`,
      ];
    }),
  ];
}

/** An SVG with a panel of bars for each scenario. */
export function drawChart(results: readonly Result[]): string {
  const height = TOP + results.length * PANEL + 16;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#1b1f23">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="20" y="26" font-size="15" font-weight="bold">Server time per tick. Shorter is better; each scenario has its own scale.</text>',
    ...results.flatMap(drawPanel),
    '</svg>\n',
  ].join('\n');
}
