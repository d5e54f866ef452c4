import type { Decision } from "../../../schemas/decision.ts";
import { Exact, roundingOf } from "../../../schemas/exact.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import type { PowerFactorBand } from "../../../schemas/tables.ts";

const rangeOf = ({ tgFrom, tgTo }: PowerFactorBand): string => (tgTo ? `${tgFrom}–${tgTo}` : `above ${tgFrom}`);

function againstCosPhi(band: PowerFactorBand): Finding[] {
  const { tgFrom, tgTo, cosPhi, source } = band;
  if (!tgTo || !cosPhi) return [];
  const tg = Math.tan(Math.acos(Number(cosPhi)));
  if (tg >= Number(tgFrom) - 0.001 && tg <= Number(tgTo) + 0.001) return [];
  const arithmetic = `cos φ ${cosPhi} is tg φ ${tg.toFixed(3)}, outside ${rangeOf(band)}`;
  return [
    finding("tg-cos-disagree", "error", `The band tg φ ${rangeOf(band)} does not hold its cos φ`, source, {
      arithmetic,
    }),
  ];
}

function againstPrevious(band: PowerFactorBand, previous: PowerFactorBand | undefined): Finding[] {
  if (!previous) return [];
  const details = (arithmetic: string) => ({ related: [previous.source], arithmetic });
  const findings: Finding[] = [];
  const end = previous.tgTo ?? previous.tgFrom;
  const step = new Exact(band.tgFrom).minus(end);
  const isGap = step.gt(band.tgTo ? roundingOf(end).times(2) : 0);
  if (isGap || step.lt(0)) {
    const message = `The bands tg φ ${rangeOf(previous)} and ${rangeOf(band)} ${isGap ? "leave a gap" : "overlap"}`;
    findings.push(
      finding(
        isGap ? "band-gap" : "band-overlap",
        "error",
        message,
        band.source,
        details(`${band.tgFrom} − ${end} = ${step}`),
      ),
    );
  }
  if (new Exact(band.surchargePercent).lt(previous.surchargePercent)) {
    const message = `The surcharge falls as the power factor worsens, at tg φ ${rangeOf(band)}`;
    findings.push(
      finding(
        "falling-value",
        "error",
        message,
        band.source,
        details(`${band.surchargePercent} % < ${previous.surchargePercent} %`),
      ),
    );
  }
  return findings;
}

/** tg φ against cos φ, and each band against the one before it. */
export function powerFactorBands({ powerFactorBands: bands }: Decision): Finding[] {
  // A document with two tables starts again from its first band.
  return bands.flatMap((band, index) => [
    ...againstCosPhi(band),
    ...againstPrevious(band, bands[index - 1]?.tgTo ? bands[index - 1] : undefined),
  ]);
}
