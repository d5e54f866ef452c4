import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { groupedBy } from "../../base/grouped.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import type { Source } from "../../schemas/source.ts";
import { codeIn, type MarketDay, type Operator, type Run } from "./runs.ts";

/** One operator's figure, or a refusal. */
export type Measure = (
  run: Run,
  code: string,
) => { value: string; source: Source | null; isCorrected: boolean; warnings: Message[] };

export interface MarketRow extends Operator {
  /** The document that sets the price; for a cost, the last in force. */
  decision: string;
  tariff: string;
  value: string;
  source: Source | null;
  isCorrected: boolean;
  /** The same on that day a year before, where the store has it. */
  lastYear: string | null;
  changePercent: string | null;
  outlier: "low" | "high" | null;
  /** Whether every document that it rests on is approved. */
  isApproved: boolean;
  warnings: Message[];
}

export interface Ranking {
  median: string | null;
  /** The cheapest first. */
  rows: MarketRow[];
  leftOut: (Operator & { decision: string; reason: Message })[];
}

export interface Offer {
  run: Run;
  code: string;
}

const FENCE = 1.5;
/** Most operators copy one price, which leaves no spread at all. A small step from it is still no outlier. */
const LEAST_STEP = 0.1;
const LEAST_FOR_OUTLIERS = 4;

function quantile(sorted: string[], share: number): Exact {
  const at = (sorted.length - 1) * share;
  const [below = "0", above = below] = sorted.slice(Math.floor(at));
  return new Exact(above)
    .minus(below)
    .times(at % 1)
    .plus(below);
}

/** Tukey's fences, kept at least a tenth away from the median. */
function outlierTest(sorted: string[]): (value: string) => MarketRow["outlier"] {
  const [low, median, high] = [quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75)];
  const [reach, step] = [high.minus(low).times(FENCE), median.abs().times(LEAST_STEP)];
  const [least, most] = [
    Exact.min(low.minus(reach), median.minus(step)),
    Exact.max(high.plus(reach), median.plus(step)),
  ];
  return (value) =>
    sorted.length < LEAST_FOR_OUTLIERS ? null : least.gt(value) ? "low" : most.lt(value) ? "high" : null;
}

function attempt<Result>(step: () => Result): Result | UrsoError {
  try {
    return step();
  } catch (error) {
    if (error instanceof UrsoError && error.code !== "store") return error;
    throw error;
  }
}

const leftOutFor = ({ operator, terms }: Run, reason: Message): Ranking["leftOut"][number] => ({
  ...operator,
  decision: terms.documents.at(-1) ?? "",
  reason,
});

/** Who has a tariff on the day. Supply and distribution do not compare, so it is the activity named, or else the commoner. */
export function offersOf(
  market: MarketDay,
  tariff: string,
  activity: Activity | undefined,
): { offers: Offer[] } & Pick<Ranking, "leftOut"> {
  const [all, leftOut]: [Offer[], Ranking["leftOut"]] = [[], []];
  for (const own of market.runs(tariff)) {
    const run = attempt(() => market.resolved(own));
    const code = run instanceof UrsoError ? undefined : codeIn(run.terms, tariff);
    if (run instanceof UrsoError) leftOut.push(leftOutFor(own, run.reason));
    else if (code) all.push({ run, code });
    else if (run.terms.refusal && !run.terms.refusedTariffs) leftOut.push(leftOutFor(run, run.terms.refusal));
  }
  const [commonest] = [...groupedBy(all, ({ run }) => run.operator.activity)].sort((a, b) => b[1].length - a[1].length);
  const isWanted = (operator: Operator): boolean =>
    operator.activity === (activity ?? commonest?.[0] ?? operator.activity);
  return { offers: all.filter(({ run }) => isWanted(run.operator)), leftOut: leftOut.filter(isWanted) };
}

export function ranked(
  found: ReturnType<typeof offersOf>,
  now: Measure,
  yearBefore: { market: MarketDay; measure: Measure },
): Ranking {
  const leftOut = [...found.leftOut];
  const lastYearOf = ({ run, code }: Offer): string | null => {
    const old = attempt(() => {
      const own = yearBefore.market.runOf(run.chain);
      const earlier = own && yearBefore.market.resolved(own);
      const same = earlier && codeIn(earlier.terms, code);
      // A figure that a missing decision may have changed is nothing to measure a change from.
      return earlier && same && earlier.terms.superseded.length === 0 ? yearBefore.measure(earlier, same).value : null;
    });
    return old instanceof UrsoError ? null : old;
  };
  const rows = found.offers.flatMap((offer): MarketRow[] => {
    const { run, code } = offer;
    const figure = attempt(() => now(run, code));
    if (figure instanceof UrsoError) {
      leftOut.push(leftOutFor(run, figure.reason));
      return [];
    }
    const [lastYear, { documents }] = [lastYearOf(offer), run.terms];
    const changePercent =
      lastYear && !new Exact(lastYear).isZero()
        ? new Exact(figure.value).div(lastYear).minus(1).times(100).toFixed(1)
        : null;
    const isApproved = documents.every((id) => run.approvals[id]);
    return [
      {
        ...run.operator,
        decision: figure.source?.document ?? documents.at(-1) ?? "",
        tariff: code,
        ...figure,
        lastYear,
        changePercent,
        outlier: null,
        isApproved,
      },
    ];
  });
  const values = rows.sort((a, b) => new Exact(a.value).cmp(b.value)).map(({ value }) => value);
  const outlierOf = outlierTest(values);
  return {
    median: rows.length > 0 ? quantile(values, 0.5).toString() : null,
    rows: rows.map((row) => ({ ...row, outlier: outlierOf(row.value) })),
    leftOut,
  };
}
