import { BarChart, type BarSeriesOption } from 'echarts/charts';
import { GridComponent, TitleComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import type { Result } from './figures.ts';

const TOP = 44;
const PANEL_HEIGHT = 104;

const BARS = [
  { label: 'Tallgrass, mean', color: '#2f7d32', of: ({ tickMs }: Result): number => tickMs.mean },
  { label: 'Tallgrass, p99', color: '#94c796', of: ({ tickMs }: Result): number => tickMs.p99 },
  { label: 'Baseline, mean', color: '#8a8f98', of: ({ baseline }: Result): number => baseline.tickMs.mean },
];

function headingOf({ name, players, wild, npcs }: Result): string {
  const whole = (value: number): string => value.toLocaleString('en');
  return `${name}: ${whole(players)} players, ${whole(wild)} wild Pokémon, ${whole(npcs)} NPCs`;
}

function barsOf(result: Result, panel: number): BarSeriesOption {
  return {
    type: 'bar',
    xAxisIndex: panel,
    yAxisIndex: panel,
    data: BARS.map(({ color, of }) => ({ value: Number(of(result).toPrecision(2)), itemStyle: { color } })),
    label: { show: true, position: 'right', formatter: '{c} ms' },
  };
}

/** An SVG with a panel of bars for each scenario. */
export function drawChart(results: readonly Result[]): string {
  use([BarChart, GridComponent, TitleComponent, SVGRenderer]);
  const topOf = (panel: number): number => TOP + panel * PANEL_HEIGHT;
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 720, height: topOf(results.length) });
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    title: [
      {
        text: 'Server time per tick. Each scenario has its own scale.',
        left: 16,
        top: 10,
        textStyle: { fontSize: 16 },
      },
      ...results.map((result, panel) => ({
        text: headingOf(result),
        left: 16,
        top: topOf(panel),
        textStyle: { fontSize: 13 },
      })),
    ],
    grid: results.map((_, panel) => ({ left: 130, right: 80, top: topOf(panel) + 26, height: 66 })),
    xAxis: results.map((_, gridIndex) => ({ gridIndex, show: false, max: 'dataMax' })),
    yAxis: results.map((_, gridIndex) => ({ gridIndex, inverse: true, data: BARS.map(({ label }) => label) })),
    series: results.map(barsOf),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
