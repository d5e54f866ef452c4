import type { MeterMessages } from "../../meter/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { count, day, moment, num, period } from "./format.ts";

export const meter: Catalogue<MeterMessages> = {
  "no-such-column": ({ wanted, columns }, name) =>
    `${name("meterColumn")} ${wanted} nie je žiadny z jeho číselných stĺpcov: ${columns.join(", ")}`,
  "several-columns": ({ columns }, name) =>
    `odobratou energiou môže byť viac stĺpcov. Vyberte jeden cez ${name("meterColumn")}: ${columns.join(", ")}`,
  "bands-in-two-units": ({ high, low }) => `„${high}“ a „${low}“ musia mať rovnakú jednotku`,
  column: ({ number, header, low }) => `„${header || `stĺpec ${number}`}“${low === null ? "" : ` a „${low}“`}`,
  "row-without-time": ({ row, text }) => `riadok ${row} nemá dátum a čas: „${text}“`,
  "unknown-step": ({ minutes }) =>
    `jeho riadky ${minutes ? `idú po ${minutes} min` : "majú všetky jeden čas"}; musia byť štvrťhodinové, hodinové alebo mesačné`,
  "stamp-unclear": (_, name) =>
    `jeho časy môžu označovať začiatok aj koniec intervalu. Určte to cez ${name("meterStamp")}: start alebo end.`,
  "time-skipped": ({ row, time }) =>
    `riadok ${row}: čas ${moment(time)} na Slovensku neexistuje, lebo sa prechádzalo na letný čas`,
  "off-grid": ({ row, time, step }) => `riadok ${row}: čas ${moment(time)} nezapadá do ${step}-minútového kroku súboru`,
  "row-without-date": ({ row, text }) => `riadok ${row} nemá dátum: „${text}“`,
  "row-without-end": ({ row, from }) => `riadok ${row} nemá posledný deň alebo ho má pred ${day(from)}`,
  "not-a-quantity": ({ row, from, text, column }) =>
    `riadok ${row} (${day(from)}) má v stĺpci ${column} text „${text}“, ktorý nie je množstvom`,
  "rows-overlap": ({ first, second, on }) =>
    `riadky ${first} a ${second} oba pokrývajú ${day(on)}. Riadky intervalov potrebujú čas, napríklad 13:00.`,
  "invalid-nt-hours": ({ typed }, name) =>
    `${name("ntHours")} musia byť úseky ako „22:00-06:00“, „so-ne“ alebo „pi 15:00-po 06:00“, oddelené čiarkami, nie „${typed}“`,
  "too-many-years": ({ from, years }) => `jeho riadky siahajú od ${moment(from)} cez viac ako ${years} rokov`,
  duplicate: ({ time, first, second }) => `${moment(time)} (riadky ${first} a ${second})`,
  duplicates: ({ named }, name) =>
    `má duplicitné riadky pre ${named}. Nastavte ${name("meterDuplicates")} na first alebo last a ponechá sa vždy jeden.`,
  "duplicates-dropped": ({ named, keep }) =>
    `Z duplicitných riadkov pre ${named} sa ponechal ${keep === "first" ? "prvý" : "posledný"}.`,
  "cell-without-value": ({ row, text, columns }) =>
    `riadok ${row} má v stĺpci ${columns.join(" alebo ")} ${text === "" ? "prázdnu bunku" : `„${text}“`}`,
  "rows-missing": ({ row }) => `za riadkom ${row} chýbajú riadky`,
  "blank-reactive": ({ blanks, column }) =>
    `Prázdne bunky stĺpca ${column} (${blanks}) sa počítajú ako nulová jalová energia.`,
  "hourly-peaks":
    "Súbor je hodinový, takže jeho maximá sú hodinové priemery; účtované štvrťhodinové maximá môžu byť vyššie.",
  "no-such-sheet": ({ sheets }, name) => `${name("meterSheet")} musí byť jeden z hárkov: ${sheets.join(", ")}`,
  "no-meter-rows": "nenašli sa riadky s dátumom a číslom",
  "meter-file": ({ file, sheet }) => `Súbor z merania ${file}${sheet && `, hárok „${sheet}“`}`,
  "no-energy-column": (_, name) => `stĺpec odobratej energie sa nenašiel. Určte ho cez ${name("meterColumn")}.`,
  "column-used": ({ role, column }) =>
    `${{ active: "činná energia", drawn: "odber jalovej energie", supplied: "dodávka jalovej energie", vt: "VT", nt: "NT", peak: "maximum", fedIn: "maximum dodávky" }[role]} zo stĺpca ${column}`,
  "totals-understood": ({ file, rows, days, used }) =>
    `${file}: ${count(rows, "riadok", "riadky", "riadkov")} súčtov, ${period(days)}; ${used.join(", ")}.`,
  "in-column": ({ column }) => `V stĺpci ${column} hodnota`,
  "unit-unclear": ({ column }, name) =>
    `neuvádza, či je stĺpec ${column} v kW alebo v kWh. Určte to cez ${name("meterUnit")}.`,
  "reactive-column": ({ way, column }) =>
    `; ${way === "drawn" ? "odber" : "dodávka"} jalovej energie zo stĺpca ${column}`,
  "intervals-understood": ({ file, rows, step, days, stamp, measure, column, reactive }) =>
    `${file}: ${step === 15 ? count(rows, "štvrťhodina", "štvrťhodiny", "štvrťhodín") : count(rows, "hodina", "hodiny", "hodín")}, ${period(days)}, čas označuje ${stamp === "start" ? "začiatok" : "koniec"} intervalu; ${measure} zo stĺpca ${column}${reactive.join("")}.`,
  "may-be-thousands": ({ what, typed, taken, thousands }) =>
    `${what} ${typed} sa číta ako ${num(taken)}. Tisíce píšte ako ${thousands}.`,
  "before-first-row": "pred prvým riadkom",
  "after-last-row": "za posledným riadkom",
  hole: ({ from, to, cause }) => `${moment(from)} až ${moment(to)} (${cause})`,
  gaps: ({ file, named }, name) =>
    `${file} nemá hodnoty pre ${named}. Zúžte obdobie cez ${name("from")} a ${name("to")} alebo ich cez ${name("meterGaps")} zero účtujte ako nulové.`,
  "gaps-as-zero": ({ file, named }) => `${file} nemá hodnoty pre ${named}; účtujú sa ako nulové.`,
  "split-by-minutes": "Ak sa NT začína alebo končí vnútri intervalu, jeho energia sa delí podľa minút.",
  "point-at-row": ({ point, row }) => `„${point}“ (riadok ${row})`,
  "several-points": ({ first, second }, name) =>
    `obsahuje viac odberných miest: ${first} a ${second}. Vyberte jedno cez ${name("meterPoint")}.`,
  multiplier: ({ factor }, name) =>
    `Súbor uvádza násobiteľ ${factor}. Jeho hodnoty sa považujú za už vynásobené; ak nie sú, zadajte ${name("meterMultiplier")} ${factor}.`,
  "unusual-status": ({ status, usual, rows, first }) =>
    `Stav „${status}“ namiesto „${usual}“ majú riadky (${rows}) od riadka ${first}. Ich hodnoty sa účtujú tak, ako sú.`,
  "lone-band": ({ column }) => `Stĺpec ${column} platí pre jedno pásmo a druhé nemá hodnoty.`,
  "rival-column": ({ header }) => `Stĺpec „${header}“ sa neúčtuje, lebo tú istú veličinu udáva iný.`,
  "value-too-large": ({ value }) => `${num(value)} je na hodnotu jedného intervalu priveľa`,
  days: ({ days }) => period(days),
  "serial-dates": "Dátumy v súbore sú poradové čísla dní z Excelu.",
  "month-first": "V dátumoch súboru sa číta najprv mesiac.",
  "day-first-assumed": ({ date }, name) =>
    `V dátumoch ako ${date} sa číta najprv deň. Ak je prvý mesiac, zadajte ${name("meterDates")} month-first.`,
  "counts-unclear": ({ highest }) => `jeho periódy sú číslované do ${highest}, čo nie sú hodiny ani štvrťhodiny dňa`,
  "no-such-count": ({ row, count, on }) =>
    `riadok ${row}: deň ${day(on)} nemá interval ${count}, no súbor preň uvádza hodnotu`,
  "mscons-unit": ({ item, code }) =>
    `jeho profil ${item} má jednotku „${code}“, ktorá nie je jednotkou činného výkonu ani energie`,
  "mscons-time": ({ item, quantity }) => `hodnote ${quantity} v profile ${item} chýba začiatok alebo koniec`,
  "mscons-no-offtake": ({ items }) =>
    `správa nemá profil nameraného odberu, napríklad PS15${items.length > 0 ? `, iba ${items.join(", ")}` : ""}`,
  "no-such-point": ({ wanted, points }) =>
    `neuvádza odberné miesto ${wanted}${points.length > 0 ? `, iba ${points.join(", ")}` : ""}`,
  "multiplier-missing": (_, name) =>
    `uvádza, že hodnoty ešte nie sú vynásobené, ale nie čím. Zadajte ${name("meterMultiplier")}.`,
  "already-multiplied": ({ factor }) => `Podľa súboru jeho hodnoty už zahŕňajú násobiteľ ${num(factor)}.`,
  multiplied: ({ factor }) => `Hodnoty súboru sú vynásobené násobiteľom ${num(factor)} meracích transformátorov.`,
  register: ({ column }) => `Stĺpec ${column} obsahuje stavy číselníka a účtujú sa ich rozdiely.`,
  "meter-changed": ({ row }) => `Riadok ${row} sa považuje za počiatočný stav nového elektromera.`,
  "rolled-over": ({ row }) => `V riadku ${row} sa predpokladá pretočenie číselníka.`,
  "register-falls": ({ row }) =>
    `stav číselníka v riadku ${row} klesá. Pri výmene elektromera uveďte konečný stav starého a počiatočný stav nového s rovnakým dátumom.`,
  "only-reactive": "obsahuje len jalovú energiu a žiadnu činnú, ktorá by sa dala vyúčtovať",
  "only-fed-in": "obsahuje len dodávku do sústavy a žiadny odber",
  "files-differ": ({ first, second }) =>
    `${first} a ${second} sa líšia veličinami alebo dĺžkou intervalov a nedajú sa spojiť`,
  "files-disagree": ({ first, second, time }) => `${first} a ${second} uvádzajú pre ${moment(time)} rôzne hodnoty`,
  "files-of-two-points": ({ first, second }) => `${first} a ${second} patria dvom odberným miestam`,
  "before-file": ({ file }) => `nie je v žiadnom súbore, pred ${file}`,
  "spot-column-unclear": "nenašiel sa jediný stĺpec cien v eurách s dátumami",
  "spot-not-a-price": ({ row, printed }) => `riadok ${row}: „${printed}“ nie je cena`,
  "spot-without-time": ({ row }) => `riadok ${row} neuvádza hodinu ani štvrťhodinu svojho dňa`,
  "spot-twice": ({ row, time }) => `riadok ${row} uvádza druhú cenu pre ${moment(time)}`,
  "spot-unit-assumed": ({ name }) => `${name} neuvádza jednotku, preto sa ceny berú v €/MWh.`,
};
