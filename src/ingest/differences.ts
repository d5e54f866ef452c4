import { FACT_LISTS } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { formula, joined, message, messageKey, verbatim } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Fact } from "../../schemas/source.ts";
import { printed } from "../checks/agreement.ts";
import { factChanges, priceChanges } from "../checks/changes.ts";
import { printedIn } from "../corrections/unread-figure.ts";
import { sameFacts } from "../store/same-facts.ts";

const IS_EVIDENCE = /^(?:source|repeats|review|needsReview|blocks|label)$|Source$/;

const withoutEvidence = (facts: object[]): string =>
  facts
    .map((fact) =>
      JSON.stringify(
        Object.entries(fact)
          .filter(([key]) => !IS_EVIDENCE.test(key))
          .map(([key, value]) => [key, key === "tariffs" ? (value as string[]).toSorted() : value])
          .sort(),
      ),
    )
    .sort()
    .join();

export type HeaderField =
  "fileNumber" | "issuedOn" | "activity" | "name" | "ico" | "address" | "site" | "from" | "to" | "relations" | "unread";

function headerOf({
  fileNumber,
  issuedOn,
  activity,
  entity,
  validity,
  relations,
  findings,
}: Decision): Record<HeaderField, Message | null> {
  const text = (value: string | null): Message | null => (value ? verbatim(value) : null);
  const day = (value: string | null): Message | null => (value ? formula`${value}` : null);
  const cited = relations.map(
    ({ type, number, issuedOn: on }) => formula`${message("relation", { type, number })}${on ? ` ${on}` : ""}`,
  );
  return {
    fileNumber: text(fileNumber),
    issuedOn: day(issuedOn),
    activity: message("activity", { activity }),
    name: text(entity.name),
    ico: text(entity.ico),
    address: text(entity.address),
    site: text(entity.site),
    from: day(validity.from),
    to: day(validity.to),
    relations: cited.length > 0 ? joined(cited, ", ") : null,
    unread: text(
      findings
        .filter(({ code }) => code === "unread-value")
        .map(printedIn)
        .join(", "),
    ),
  };
}

const difference = (what: Message, before: Message | null = null, after: Message | null = null): Message =>
  message("difference", { what, before, after });

/** How another file for a stored decision differs from it, one line each. Where things are printed does not count. */
export function differencesBetween(stored: Decision, offered: Decision): Message[] {
  const [before, after] = [headerOf(stored), headerOf(offered)];
  const lines = [
    ...(Object.keys(before) as HeaderField[])
      .filter((field) => messageKey(before[field]) !== messageKey(after[field]))
      .map((field) => difference(message("header-field", { field }), before[field], after[field])),
    ...priceChanges(stored.prices, offered.prices).map(
      ({ tariff, component, qualifiers: detail, before: old, after: current }) =>
        difference(
          message("changed-price", { tariff, component, detail }),
          old && printed(old),
          current && printed(current),
        ),
    ),
    ...Object.values(factChanges(stored, offered))
      .flat()
      .map(({ what, before: old, after: current }) => difference(what, old?.text, current?.text)),
  ];
  const others = (
    [
      "amendments",
      "capacitors",
      "breakEvens",
      "comparisons",
      ...(lines.length === 0 ? (["prices"] as const) : []),
    ] as const
  ).filter((list) => withoutEvidence(stored[list]) !== withoutEvidence(offered[list]));
  const [old, offeredOnes] = [stored, offered].map(({ amendments }) =>
    amendments.map(({ oldWords, newWords }) => `${oldWords} → ${newWords}`),
  );
  const instructions = stored.amendments.flatMap((instruction, at) => {
    const other = offered.amendments[at];
    return other && old?.[at] !== offeredOnes?.[at]
      ? difference(
          message("instruction", { instruction }),
          verbatim(instruction.newWords ?? ""),
          verbatim(other.newWords ?? ""),
        )
      : [];
  });
  return [...lines, ...instructions, ...others.map((list) => message("list-differs", { list }))];
}

const unreadIn = ({ findings }: Decision): Map<string, string> =>
  new Map(
    findings.flatMap(({ code, sentence, source }) =>
      code === "unread-rule" && sentence ? [[sentence.wording, source?.quote.slice(0, 120) ?? ""]] : [],
    ),
  );
const doubtsIn = (decision: Decision): number =>
  FACT_LISTS.flatMap((list) => decision[list] as Fact[]).filter(({ needsReview }) => needsReview).length;

/** How two readings differ in what they leave open. With `differencesBetween`, it names any change that ends an approval. */
export function doubtsBetween(stored: Decision, offered: Decision): Message[] {
  if (sameFacts(stored, offered)) return [];
  const [before, after] = [unreadIn(stored), unreadIn(offered)];
  const only = (some: Map<string, string>, others: Map<string, string>, isRead: boolean): Message[] =>
    [...some].flatMap(([wording, quote]) =>
      others.has(wording) ? [] : message("sentence-differs", { quote, isRead }),
    );
  const doubts = { before: doubtsIn(stored), after: doubtsIn(offered) };
  const lines = [
    ...only(before, after, true),
    ...only(after, before, false),
    ...(doubts.before === doubts.after ? [] : [message("doubts-differ", doubts)]),
  ];
  return lines.length === 0 && differencesBetween(stored, offered).length === 0 ? [message("details-differ")] : lines;
}
