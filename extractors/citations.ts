import { matchesOf } from "../base/matches.ts";
import { message } from "../base/message.ts";
import type { Amendment } from "../schemas/amendment.ts";
import { clauseCitedIn } from "./amendments/steps.ts";
import type { Reading } from "./reading.ts";

const LABEL = String.raw`(?:[a-z]\)|[ivx]{1,5}\.?|[a-z]\.|\d{1,2}(?:\.\d{1,2}){0,3}\.?)`;
const STEP = String.raw`(?:casti|clanku|clanok|pism\.|bod[a-z]{0,2}) ${LABEL}(?![a-z\d])`;
/** Only what cannot be a law's clause: a dotted number, or a path said to be in this decision. */
const OWN_CLAUSE = new RegExp(
  String.raw`\b${STEP}(?: ${STEP}){0,4}(?= tohto (?:rozhodnutia|cennika))|\bbod[a-z]{0,2} \d{1,2}(?:\.\d{1,2}){1,3}(?!,?\d)`,
  "g",
);

/** Reports clauses that the operative part cites and does not have. */
export function reportAbsentClauses(reading: Reading, amendments: Amendment[]): void {
  const clauses = [
    ...new Set(reading.places.flatMap(({ part, clause }) => (part === "operative" && clause ? `.${clause}.` : []))),
  ];
  const reported = new Set<string>();
  const restated = amendments.flatMap((amendment) => amendment.clauses);
  for (const { passage, start, folded } of reading.sentencesOf("operative")) {
    if (!folded.includes("bod") && !folded.includes(" tohto ")) continue;
    for (const { 0: words, index } of matchesOf(folded, OWN_CLAUSE)) {
      const span = { passage, start: start + index, end: start + index + words.length };
      const path = clauseCitedIn(passage.text.slice(span.start, span.end));
      const isInherited = restated.length > 0 && !restated.includes(path.split(".")[0] ?? "");
      if (!path || isInherited || reported.has(path) || clauses.some((clause) => clause.includes(`.${path}.`)))
        continue;
      reported.add(path);
      reading.report("absent-clause", "warning", message("absent-clause", { path }), span);
    }
  }
}
