import type { Document, Remark } from "../../base/document.ts";
import { passagesOf } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import { type Message, message } from "../../base/message.ts";
import { extractIdentity } from "../../extractors/header/identity.ts";
import { Reading } from "../../extractors/reading.ts";

// Of a file and those enclosed in it, one is the decision. The others are accounted for.

/** A null name is the enclosing file's own text. */
export type Found = { name: string | null } & (
  | { document: Document; error?: never }
  | { error: UrsoError; document?: never }
);

interface Candidate {
  name: string | null;
  document: Document;
  /** Its number; `cennik` for a price list; null for neither. */
  identity: string | null;
  amounts: Set<string>;
}

function identityOf(document: Document): string | null {
  try {
    return extractIdentity(new Reading(document)).number ?? "cennik";
  } catch (error) {
    if (error instanceof UrsoError) return null;
    throw error;
  }
}

const amountsOf = ({ blocks }: Document): Set<string> =>
  new Set(blocks.flatMap(passagesOf).flatMap(({ text }) => text.match(/\d+,\d+|\d+(?= ?(?:€|Eur|EUR|Sk)\b)/g) ?? []));

/** A covering letter may bear the decision's number too, so amounts come first. Typed text is surer than a scan. */
const rankOf = ({ document, identity, amounts }: Candidate): number =>
  identity === null ? 0 : 1 + 4 * Number(amounts.size > 0) + Number(document.format !== "picture");

export function documentAmong(all: Found[]): Document {
  const candidates = all
    .flatMap(({ name, document }): Candidate[] =>
      document ? [{ name, document, identity: identityOf(document), amounts: amountsOf(document) }] : [],
    )
    .sort((a, b) => rankOf(b) - rankOf(a) || b.amounts.size - a.amounts.size);
  const [best] = candidates;
  const failed = all.find(({ name, error }) => name !== null && error) ?? all.find(({ error }) => error);
  if (!best?.identity && failed?.error) {
    const { code, reason } = failed.error;
    throw new UrsoError(code, failed.name === null ? reason : message("in-file", { file: failed.name, reason }));
  }
  if (!best) throw new UrsoError("unreadable-file", message("empty-container"));
  const addsAmounts = ({ amounts }: Candidate): boolean => [...amounts].some((amount) => !best.amounts.has(amount));
  const rivals = candidates.filter(
    (each) => each.identity !== null && each.identity !== best.identity && addsAmounts(each),
  );
  // A file that is itself the decision is read, whatever is attached to it.
  if (best.name !== null && rivals.length > 0)
    throw new UrsoError(
      "unreadable-file",
      message("several-enclosed", { names: [best, ...rivals].map(({ name, identity }) => name ?? identity ?? "") }),
    );
  const [notices, said]: [Message[], Message[]] = [
    [],
    best.name === null ? [] : [message("read-from-enclosed", { name: best.name })],
  ];
  for (const each of candidates.slice(1))
    if (addsAmounts(each)) notices.push(message("enclosed-not-read", { name: each.name ?? "PDF", reason: null }));
    else if (each.name !== null) said.push(message("enclosed-passed-over", { name: each.name }));
  for (const { name, error } of all)
    if (error && name !== null) notices.push(message("enclosed-not-read", { name, reason: error.reason }));
  const { document, name } = best;
  return {
    ...document,
    notices: [...document.notices, ...notices],
    remarks: [...said.map((each): Remark => ({ code: "enclosed-file", message: each })), ...(document.remarks ?? [])],
    ...(name !== null && { enclosedAs: [name, ...(document.enclosedAs ?? [])] }),
  };
}
