import { matchesOf } from "../../base/matches.ts";
import type { BreakerBand } from "../../schemas/price.ts";

const RATING = String.raw`(?:(?<phases>[13]) ?[x×*] ?(?<amps>\d{1,4}(?:,\d)?)(?: ?a\b(?! (?:do|nad) ))?|(?<bare>\d{1,4}(?:,\d)?) ?a\b)`;
export const BREAKER = new RegExp(
  String.raw`(?:(?<lower>\bnad|\bod|viac ako|vacs[a-z]+ ako|>) ?|(?<upper>\bdo|\baz(?: do)?|\bmax\.?|≤|<=?|-) ?)?(?<![a-z\d,.])${RATING}`,
  "g",
);

function phasesNamedIn(folded: string): 1 | 3 | null {
  const [single, three] = [/(?:jedno|1[- ]?)faz/.test(folded), /(?:troj|3[- ]?)faz/.test(folded)];
  return single === three ? null : single ? 1 : 3;
}

/** The bands of `nad 3x10A do 3x25A a do 1x25A` or `3x10 A - 3x25 A`. A lone rating is no band. */
export function breakerBandsIn(folded: string): BreakerBand[] {
  const bands: BreakerBand[] = [];
  let last = null as { phases: 1 | 3; amps: number; isLone: boolean } | null;
  for (const match of matchesOf(folded, BREAKER)) {
    const { lower, upper, phases: printedPhases, amps: rated, bare = "" } = match.groups ?? {};
    const phases: 1 | 3 | null = printedPhases
      ? printedPhases === "1"
        ? 1
        : 3
      : (last?.phases ?? phasesNamedIn(folded));
    if (phases === null || (!rated && !lower && !upper)) continue;
    const amps = Number((rated ?? bare).replace(",", "."));
    const open = bands.at(-1);
    if (lower) bands.push({ phases, above: amps, upTo: null });
    else if (upper && last?.isLone && last.phases === phases) bands.push({ phases, above: last.amps, upTo: amps });
    else if (upper && open?.phases === phases && open.upTo === null) open.upTo = amps;
    else if (upper && upper !== "-") bands.push({ phases, above: null, upTo: amps });
    last = { phases, amps, isLone: !lower && !upper };
  }
  return bands;
}

/** Joins the ends of bands that two labels print, such as a row `Od` over a row `Do`. */
export function joinBands(bands: BreakerBand[]): BreakerBand[] {
  const joined: BreakerBand[] = [];
  for (const band of bands) {
    const other = joined.find(({ phases }) => phases === band.phases);
    if (!other) joined.push({ ...band });
    else Object.assign(other, { above: other.above ?? band.above, upTo: other.upTo ?? band.upTo });
  }
  return joined;
}
