import type { Name, Path, UnitKind } from "../../../schemas/instruction.ts";
import type { AmendMessages } from "../../amend/messages.ts";
import type { Catalogue } from "../catalogue.ts";

const NAMES: Record<UnitKind, string> = {
  annex: "príloha",
  footnote: "poznámka pod čiarou",
  part: "časť",
  article: "článok",
  section: "§",
  paragraph: "odsek",
  point: "bod",
  letter: "písmeno",
  indent: "odrážka",
  tariff: "sadzba",
  definition: "definícia",
  table: "tabuľka",
  note: "poznámka",
  row: "riadok",
  column: "stĺpec",
  heading: "nadpis",
  "lead-in": "úvodná veta",
  prose: "text mimo tabuliek",
  formula: "vzorec",
  sentence: "veta",
  occurrence: "výskyt",
};

const rank = (number: number): string => (number > 0 ? String(number) : `(${-number}. od konca)`);
const name = (each: Name): string => ("label" in each ? each.label : rank(each.rank));
const unit = (kind: UnitKind, label: string): string =>
  `${NAMES[kind]} ${label.startsWith("#") ? rank(Number(label.slice(1))) : label}`.trim();
const path = (steps: Path): string =>
  steps
    .map((step) =>
      unit(
        step.unit,
        step.picks.map((pick) => name(pick) + (pick.through ? ` až ${name(pick.through)}` : "")).join(", "),
      ),
    )
    .join(", ") || "celý text";

export const amend: Catalogue<AmendMessages> = {
  address: ({ paths }) => [...new Set(paths.map(path))].join("; "),
  "unit-absent": ({ unit: kind, label }) => `${unit(kind, label)} v menenom texte nie je`,
  "unit-ambiguous": ({ unit: kind, label, places }) =>
    `${unit(kind, label)} sa dá vyložiť viacerými spôsobmi (${places})`,
  "title-differs": ({ title }) => `uvedené ustanovenie nemá názov „${title}“`,
  "figure-apart-from-unit": ({ figure }) => `${figure} stojí v tabuľke oddelene od jednotky, ktorá sa má tiež zmeniť`,
  "figure-not-so-named": ({ about }) => `žiadny údaj na tom mieste nezodpovedá slovám „${about}“`,
  "words-absent": ({ words }) => `„${words}“ na uvedenom mieste nie je`,
  "words-ambiguous": ({ words, places }) => `„${words}“ sa hodí na viac miest (${places}) a nedá sa určiť, o ktoré ide`,
  "form-unclear": ({ words, printed }) => `nedá sa určiť tvar slov „${words}“, ktorý patrí namiesto „${printed}“`,
  "row-ambiguous": "nedá sa určiť, o ktorý riadok ide",
  "wording-absent": "nové znenie chýba alebo je obrázkom",
  "exception-within": "výnimka leží vnútri ustanovenia, ktoré sa odstraňuje",
  "column-not-removed": "stĺpec sa z tabuľky odstrániť nedá",
  "not-movable": "presunúť sa dajú len ustanovenia a vety, a to na jedno miesto mimo nich",
  "label-taken": ({ label }) => `ustanovenie ${label} už na tom mieste je`,
  "labels-do-not-pair": ({ units, labels }) =>
    `počet nových označení (${labels}) sa nezhoduje s počtom ustanovení (${units})`,
  "not-understood": ({ words }) => `pokyn nie je zrozumiteľný${words && ` pri slovách „${words.slice(0, 80)}“`}`,
  "point-failed": ({ point, quote, reason }) => `pokyn v bode ${point}, „${quote}“, sa nedá vykonať: ${reason}`,
};
