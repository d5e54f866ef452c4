import type { Limit } from "../../read/limits.ts";
import type { ReadingMessages } from "../../read/messages.ts";
import type { Unseen } from "../../read/unseen.ts";
import type { Catalogue } from "../catalogue.ts";

const LIMIT_NAMES: Record<Limit, string> = {
  fileBytes: "bajtov v súbore",
  textBytes: "bajtov textu",
  markupBytes: "bajtov kódu súboru Word alebo Excel",
  rules: "čiar na strane",
  unpackedBytes: "bajtov po rozbalení",
  pages: "strán",
  scannedPages: "skenovaných strán",
  tableCells: "buniek v tabuľke",
  tableColumns: "stĺpcov v tabuľke",
  span: "riadkov alebo stĺpcov v jednej zlúčenej bunke",
  nesting: "úrovní vnorených prvkov",
  styleRules: "pravidiel štýlu",
  enclosedFiles: "vložených súborov",
  enclosures: "súborov vložených do seba",
  sheets: "hárkov",
  workbookCells: "vyplnených buniek v zošite",
  pixels: "bodov obrázka",
};

const UNSEEN: Record<Unseen, string> = {
  hidden: "je skrytý",
  struck: "je prečiarknutý",
  covered: "je prekrytý",
  blank: "splýva s pozadím",
  clipped: "leží mimo zobrazenej plochy",
  layer: "je vo vypnutej vrstve",
};

export const reading: Catalogue<ReadingMessages> = {
  "limit-exceeded": ({ limit, most }) => `prekračuje limit ${most.toLocaleString("sk")} ${LIMIT_NAMES[limit]}`,
  "old-office-file": "je to starý súbor Office alebo súbor s heslom. Uložte ho ako DOCX alebo PDF bez hesla",
  "rtf-file": "je to RTF, ktoré nie je podporované. Uložte ho ako DOCX alebo PDF",
  "picture-file": "je to obrázok v nepodporovanom formáte. Uložte ho ako PDF, TIFF, PNG alebo JPEG",
  "unknown-format": "nie je to PDF, DOCX, XLSX, HTML, text, sken ani podpísaný kontajner",
  "empty-file": "súbor je prázdny",
  "no-text": ({ notice }) => `neobsahuje text${notice ? `. ${notice}` : ""}`,

  "open-document-file": "je to súbor OpenDocument. Uložte ho ako DOCX alebo PDF",
  "zip-file": "je to archív ZIP, nie súbor Office ani podpísaný kontajner. Najprv ho rozbaľte",
  "damaged-word-file": ({ detail }) => `je to poškodený súbor Word (${detail})`,
  "damaged-zip": "je to poškodený alebo neúplný archív ZIP, napríklad súbor Word alebo Excel",
  "illegible-page": ({ page }) => `Strana ${page} je sotva čitateľný sken; údaje z nej môžu chýbať`,
  "encrypted-pdf": "PDF je zašifrované a vyžaduje heslo",
  "damaged-pdf": ({ detail }) => `PDF je poškodené alebo neúplné (${detail})`,
  "picture-on-page": ({ page }) => `Strana ${page} má popri texte veľký obrázok; údaje v ňom sa nečítali`,
  "blank-page": ({ page }) => `Strana ${page} je prázdna alebo má poškodený obsah`,
  "on-page": ({ page, reason }) => `strana ${page}: ${reason}`,
  "damaged-page": ({ page, detail }) => `strana ${page} je poškodená (${detail})`,
  "device-file": "je to zariadenie, nie súbor",
  "in-file": ({ file, reason }) => `${file}: ${reason}`,
  "no-such-file": "taký súbor neexistuje",
  "permission-denied": "prístup bol odmietnutý",
  "is-folder": "je to priečinok",
  "not-readable": ({ detail }) => `nepodarilo sa ho prečítať (${detail})`,
  "not-a-sheet": "nie je to CSV ani zošit",
  "pdf-for-sheet": "je to PDF, nie CSV ani zošit",
  "invalid-csv": ({ row, detail }) => `za riadkom ${row} nie je platné CSV (${detail})`,
  "encrypted-workbook": "zošit je chránený heslom",
  "field-twice": ({ field, line }) => `riadok ${line} uvádza ${field} druhýkrát`,
  "damaged-workbook": ({ detail }) => `nie je to čitateľný zošit (${detail})`,
  "unseen-figure": ({ why, quote, page, line }) =>
    `Text „${quote}“${page ? ` na strane ${page}` : line ? ` v riadku ${line}` : ""} ${UNSEEN[why]}, preto sa vynechal`,
  "more-unseen-figures": ({ count }) => `Ďalšie údaje nie je vidno, preto sa vynechali: ${count}`,
  "large-picture": "Dokument obsahuje veľký obrázok; údaje v ňom sa nečítali",
  "embedded-object": "Dokument obsahuje objekt iného programu; údaje v ňom sa nečítali",
  "formula-without-result": ({ place }) => `Vzorec v bunke ${place} má chybu alebo nemá uložený výsledok`,
  "signature-not-verified": "Súbor nesie elektronický podpis alebo pečať, ktorých platnosť sa neoverovala",
  "read-from-enclosed": ({ name }) => `Dokument sa prečítal z vloženého súboru ${name}`,
  "enclosed-passed-over": ({ name }) => `Vložený súbor ${name} nemá vlastné sumy, preto sa vynechal`,
  "enclosed-not-read": ({ name, reason }) =>
    `Súbor ${name}, ktorý prišiel s dokumentom, sa nečítal${reason ? `: ${reason}` : ", hoci obsahuje sumy"}`,
  "several-enclosed": ({ names }) =>
    `obsahuje viac dokumentov (${names.join(", ")}). Rozbaľte ho a zadajte ich jednotlivo`,
  "empty-container": "je to podpísaný kontajner bez dokumentu",
  "damaged-picture": ({ detail }) => `obrázok je poškodený alebo neúplný (${detail})`,

  "reading-chosen": ({ page, chosen, others }) =>
    `Neistý údaj na strane ${page} sa prečítal ako ${[chosen, ...others].join(", nie ")}, čo súhlasí s iným miestom dokumentu`,
};
