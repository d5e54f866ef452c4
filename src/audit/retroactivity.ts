import { message } from "../../base/message.ts";
import { daysIn } from "../../base/period.ts";
import { finding } from "../../extractors/finding.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Timeline } from "../timeline/timeline.ts";

/** Prices that apply from before the day on which their decision was issued. */
export function retroactivity({ chain }: Timeline): Finding[] {
  return chain.members.flatMap(({ id, validity, issuedOn: ownDay, headerSources, relations }) => {
    const implemented = relations.findLast(({ type }) => type === "implements");
    const [issuedOn, source] = implemented
      ? [implemented.issuedOn, implemented.source]
      : [ownDay, headerSources.issuedOn];
    if (!validity.from || !issuedOn || validity.from >= issuedOn) return [];
    const said = message("retroactive", {
      id,
      from: validity.from,
      implemented: implemented?.number ?? null,
      issuedOn,
    });
    const arithmetic = message("days-between", {
      from: validity.from,
      to: issuedOn,
      days: daysIn({ from: validity.from, to: issuedOn }) - 1,
    });
    return finding("retroactive", "warning", said, validity.source, { related: source ? [source] : [], arithmetic });
  });
}
