import { type Finding, finding } from "../../../schemas/finding.ts";
import { daysIn } from "../../../schemas/period.ts";
import type { Timeline } from "../../timeline/timeline.ts";

/** Prices that apply from before the day on which their decision was issued. */
export function retroactivity({ chain }: Timeline): Finding[] {
  return chain.members.flatMap(({ id, validity, issuedOn: ownDay, headerSources, relations }) => {
    const implemented = relations.findLast(({ type }) => type === "implements");
    const [issuedOn, source] = implemented
      ? [implemented.issuedOn, implemented.source]
      : [ownDay, headerSources.issuedOn];
    if (!validity.from || !issuedOn || validity.from >= issuedOn) return [];
    const message = `${id} applies from ${validity.from}, before ${implemented ? `its decision ${implemented.number}` : "it"} was issued on ${issuedOn}`;
    const arithmetic = `${issuedOn} − ${validity.from} = ${daysIn({ from: validity.from, to: issuedOn }) - 1} days`;
    return finding("retroactive", "warning", message, validity.source, { related: source ? [source] : [], arithmetic });
  });
}
