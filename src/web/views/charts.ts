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

const [NAMES, BAR_ROW, LONGEST_NAME] = [230, 20, 36];

/** One bar for each of a few things, with its name and its figure beside it. */
export function barChart(
  title: string,
  bars: (Pick<Step, "value" | "label" | "className"> & { name: string })[],
  mark?: [value: number, label: string],
): Html {
  const top = ceilingOf(Math.max(...bars.map(({ value }) => value)));
  const x = (value: number): number => Math.round(NAMES + (Math.max(0, value) / top) * (WIDTH - NAMES - 4 * RIGHT));
  const height = TOP + (bars.length + 1) * BAR_ROW;
  return html`<div class="scroll"><svg class="chart bars" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}">
    <text x="0" y="10">${title}</text>
    ${mark && html`<line class="limit" x1="${x(mark[0])}" x2="${x(mark[0])}" y1="${TOP - 4}" y2="${height - BAR_ROW + 2}"/><text class="limit" x="${x(mark[0])}" y="${height - 5}" text-anchor="middle">${mark[1]}</text>`}
    ${bars.map(({ name, value, label, className }, index) => {
      const y = TOP + index * BAR_ROW;
      return html`<text class="stored" x="${NAMES - 8}" y="${y + 11}" text-anchor="end">${name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name}</text><rect class="bar ${className}" x="${NAMES}" y="${y}" width="${Math.max(1, x(value) - NAMES)}" height="14"/><text class="limit" x="${x(value) + 6}" y="${y + 11}">${label}</text>`;
    })}
  </svg></div>`;
}
