import { Exact, roundingOf } from "../../../base/exact.ts";
import type { Message } from "../../../base/message.ts";
import { formula, message } from "../../../base/message.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { PowerFactorBand } from "../../../schemas/tables.ts";

function againstCosPhi(band: PowerFactorBand): Finding[] {
  const { tgFrom, tgTo, cosPhi, source } = band;
  if (!tgTo || !cosPhi) return [];
  const tg = Math.tan(Math.acos(Number(cosPhi)));
  if (tg >= Number(tgFrom) - 0.001 && tg <= Number(tgTo) + 0.001) return [];
  const arithmetic = message("tg-outside-band", { cosPhi, tg: tg.toFixed(3), band });
  return [
    finding("tg-cos-disagree", "error", message("tg-cos-disagree", { band }), source, {
      arithmetic,
    }),
  ];
}

function againstPrevious(band: PowerFactorBand, previous: PowerFactorBand | undefined): Finding[] {
  if (!previous) return [];
  const details = (arithmetic: Message) => ({ related: [previous.source], arithmetic });
  const findings: Finding[] = [];
  const end = previous.tgTo ?? previous.tgFrom;
  const step = new Exact(band.tgFrom).minus(end);
  const isGap = step.gt(band.tgTo ? roundingOf(end).times(2) : 0);
  if (isGap || step.lt(0)) {
    const said = message("tg-bands", { previous, band, isGap });
    findings.push(
      finding(
        isGap ? "band-gap" : "band-overlap",
        "error",
        said,
        band.source,
        details(formula`${band.tgFrom} − ${end} = ${step}`),
      ),
    );
  }
  if (new Exact(band.surchargePercent).lt(previous.surchargePercent)) {
    const said = message("surcharge-falls", { band });
    findings.push(
      finding(
        "falling-value",
        "error",
        said,
        band.source,
        details(formula`${band.surchargePercent} % < ${previous.surchargePercent} %`),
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
