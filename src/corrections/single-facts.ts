import type { SingleFact } from "../../base/kinds.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Source } from "../../schemas/source.ts";
import { type Facts, reviewed } from "./facts.ts";
import type { PrintedText } from "./printed-text.ts";

const NO_RATE = { korunaPerEuro: "", source: null, needsReview: false };

function withHeader<Each extends Facts>(facts: Each, { fields }: Correction, source: Source | null): Each {
  const placed = Object.keys(facts.headerSources ?? {}).flatMap((name) =>
    source && name in fields ? [[name, source]] : [],
  );
  return { ...facts, ...fields, headerSources: { ...facts.headerSources, ...Object.fromEntries(placed) } };
}

/** Corrects a fact that a document has one of. A place other than the fact's name says where it is printed. */
export function withSingleFact<Each extends Facts>(
  facts: Each,
  name: SingleFact,
  correction: Correction,
  text: PrintedText,
): Each | null {
  if (!facts.entity) return null;
  const source = correction.place === name ? null : text.find(correction);
  if (correction.place !== name && !source) return null;
  // Another day of issue says nothing on whether a decision stands alone.
  const isAnswered = ({ code }: Finding): boolean =>
    code.endsWith(name === "exchangeRate" ? "exchange-rate" : name) &&
    (code !== "doubtful-header" || correction.action === "confirm");
  const answered = { ...facts, findings: facts.findings.filter((each) => !isAnswered(each)) };
  if (name === "header") return withHeader(answered, correction, source);
  return { ...answered, [name]: { ...reviewed(facts[name] ?? NO_RATE, correction), ...(source && { source }) } };
}
