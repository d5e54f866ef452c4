import { groupedBy } from "../../../base/grouped.ts";
import { formula, message } from "../../../base/message.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";

/** Losses grow more slowly than the rating, and real tables stay within this factor of that. */
const MOST_GROWTH = 2.2;

/** Losses that fall, or leap, from one rating to the next. */
export function transformerTable({ transformerLosses }: Decision): Finding[] {
  return [...groupedBy(transformerLosses, ({ core, voltagesKv }) => `${core}|${voltagesKv}`).values()].flatMap(
    (column) =>
      column.flatMap((cell, index) => {
        const previous = column[index - 1];
        if (!previous) return [];
        const growth = Number(cell.kvarh) / Number(previous.kvarh);
        if (
          growth >= 1 &&
          growth <= (MOST_GROWTH * cell.ratingKva) / previous.ratingKva &&
          cell.ratingKva > previous.ratingKva
        )
          return [];
        const said = message("transformer-outlier", { core: cell.core, kv: cell.voltagesKv, kva: cell.ratingKva });
        const arithmetic = formula`${previous.ratingKva} kVA: ${previous.kvarh} kVArh; ${cell.ratingKva} kVA: ${cell.kvarh} kVArh (× ${growth.toFixed(2)})`;
        return finding("transformer-outlier", "warning", said, cell.source, {
          related: [previous.source],
          arithmetic,
        });
      }),
  );
}
