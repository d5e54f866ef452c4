import type { Passage } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import { foldedOf, type Span } from "../figures.ts";

// The companies that a document names, and what the words around each say that it is.

export const LEGAL_FORM = pattern(
  /(?<=[ ,])(?:(?:spol\. ?)?s\.? ?r\. ?o\.?|a\. ?s\.?|[ks]\. ?[sp]\.|v\. ?o\. ?s\.|n\. ?o\.|akciova spolocnost|statny podnik|druzstvo|se(?=,))(?:(?<=\.)|(?![a-z]))/,
  { finds: ["luc, s. r. o."], skips: ["a sadzba"] },
);
const NAME_BEFORE_FORM = pattern(
  /(?:(?<![\p{L}\d])|(?<=teľ))\p{Lu}[\p{L}\d&+-]*(?: (?:[\p{L}\d&+][\p{L}\d&+-]*|[-–])){0,5},? $/u,
  {
    finds: ["Volt-Tatry ", "Podhorská distribučná, "],
  },
);
/** Words that end what comes before a name. */
const LEADS_TO_NAME = pattern(
  /^(?:.* (?=\p{Ll})|(?=Spolo|Dodávateľ|Prevádzkovateľ))(?:[sS]poločnos|subjekt|[dD]odáva(?= |teľ)|[pP]revádzkovateľ|\p{Ll}+(?:uje|ujú|áva|ávajú)(?= )|vydal|ponúka|územi|sústav[ey](?= \p{Lu})|sieti(?= \p{Lu})|(?:od|pre|je|elektriny|ich|ju|ho|vám|nám|sa)(?= ))\p{Ll}* (?=\p{Lu})/u,
  { finds: ["Elektrinu dodáva Lúč"], skips: ["Siete Pod Sitnom"] },
);
const ENDS_OTHER_MATTER = pattern(
  /^(?:.* \d+ |(?:\p{Lu}+ ){3,}(?=\p{Lu}\p{Ll})|(?:Dodávateľ|Prevádzkovateľ))(?=\p{Lu})/u,
  {
    finds: ["Strana 1 z 1 Teplo", "DodávateľLúč"],
    skips: ["Energia 2000"],
  },
);
const OF_UPPER_GRID = pattern(
  /(?:nadraden|regionaln)[a-z]+ (?:distribucn[a-z]+ )?sustav[a-z ]*$|napajan[a-z]* zo? [a-z ]*$/,
  {
    finds: ["z nadradenej sustavy spolocnosti "],
  },
);
const OF_SELLER = pattern(
  /(?:dodava|dodavk[a-z]+ elektriny|dodavatel[a-z]*|vydava|vydal[a-z]?|ponuka|predajca|regulovan[a-z]+ subjekt[a-z]*)(?: (?!v |na |do )[a-z]+){0,4}[:,]? $/,
  { finds: ["elektrinu dodava "], skips: ["v sustave "] },
);
const OF_GRID = pattern(/(?:uzemi|sustav|siet[ie]|prevadzk)[a-z]*(?: [a-z]+){0,3}:? $/, {
  finds: ["v sustave spolocnosti "],
});
const GRID_NAME = pattern(/distribu|prenosov|\bsiet(?:e|ova)?\b|rozvod|\bokte\b/, {
  finds: ["podhorska distribucna"],
  skips: ["iskra dodavky"],
});

export interface Company extends Span {
  name: string;
  role: "seller" | "grid" | "upper-grid" | null;
}

export function companiesIn(passage: Passage): Company[] {
  const folded = foldedOf(passage);
  if (!LEGAL_FORM.test(folded)) return [];
  return [...folded.matchAll(new RegExp(LEGAL_FORM, "g"))].flatMap(({ index, 0: form }): Company[] => {
    const words = NAME_BEFORE_FORM.exec(passage.text.slice(Math.max(0, index - 100), index))?.[0];
    if (!words) return [];
    const start =
      index - words.length + ((LEADS_TO_NAME.exec(words) ?? ENDS_OTHER_MATTER.exec(words))?.[0].length ?? 0);
    const [name, before] = [
      passage.text.slice(start, index + form.length),
      folded.slice(Math.max(0, start - 60), start),
    ];
    const role = OF_SELLER.test(before)
      ? "seller"
      : OF_UPPER_GRID.test(before)
        ? "upper-grid"
        : OF_GRID.test(before) || GRID_NAME.test(fold(name))
          ? "grid"
          : null;
    return /^\p{Lu}/u.test(name) ? [{ passage, start, end: index + form.length, name, role }] : [];
  });
}
