import { html } from "hono/html";
import { type Content, figure, type Html } from "./parts.ts";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 210, 56, 24, 22, 30];

/** A level stretch of a chart. Numbers here only place ink; what is shown is `label`. */
export interface Step {
  from: number;
  to: number;
  value: number;
  label: string;
  className?: string;
  place?: string;
}

interface Chart {
  title: string;
  steps: Step[];
  ticks: [at: number, label: string][];
  limits?: [value: number, label: string][];
}

/** A round number at or above the largest value. */
function ceilingOf(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most || 1));
  return ([1, 1.2, 1.6, 2, 3, 4, 6, 8, 10].find((step) => step * power >= most) ?? 10) * power;
}

/** Values that hold over ranges: bands, days or months. */
export function stepChart({ title, steps, ticks, limits = [] }: Chart): Content {
  if (steps.length === 0) return null;
  const [least, most] = [Math.min(...steps.map(({ from }) => from)), Math.max(...steps.map(({ to }) => to))];
  const top = ceilingOf(Math.max(...steps.map(({ value }) => value), ...limits.map(([value]) => value)));
  const x = (at: number): number =>
    Math.round((LEFT + ((at - least) / (most - least || 1)) * (WIDTH - LEFT - RIGHT)) * 10) / 10;
  const y = (value: number): number =>
    Math.round((HEIGHT - BOTTOM - (value / top) * (HEIGHT - TOP - BOTTOM)) * 10) / 10;
  const level = (value: number, className: string): Html =>
    html`<line class="${className}" x1="${LEFT}" x2="${WIDTH - RIGHT}" y1="${y(value)}" y2="${y(value)}"/>`;
  const grid = [0, 1, 2, 3, 4].map((quarter) => Number(((top * quarter) / 4).toPrecision(6)));
  return html`<svg class="chart" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">
    <text x="0" y="10">${title}</text>
    ${grid.map((value) => html`${level(value, "grid")}<text x="${LEFT - 6}" y="${y(value) + 4}" text-anchor="end">${figure(String(value))}</text>`)}
    ${steps.map(
      ({ from, to, value, label, className, place }) =>
        html`<rect class="bar ${className}" ${place && html`data-places="${place}"`} x="${x(from)}" width="${Math.max(1, x(to) - x(from) - 1)}" y="${y(value) - 1}" height="${y(0) - y(value) + 1}"><title>${label}</title></rect>`,
    )}
    ${limits.map(([value, label]) => html`${level(value, "limit")}<text class="limit" x="${WIDTH - RIGHT}" y="${y(value) - 4}" text-anchor="end">${label}</text>`)}
    ${ticks.filter(([at]) => at >= least && at <= most).map(([at, label]) => html`<text x="${x(at)}" y="${HEIGHT - 12}" text-anchor="middle">${label}</text>`)}
  </svg>`;
}
