import type { Rewrite } from "./rewrite.ts";
import { last, rewrite } from "./rewrite.ts";
import { situation } from "./token.ts";

// Set phrases that name the situation of a point, or what a rule takes in such a situation.

export const SITUATION_IDIOMS: Rewrite[] = [
  rewrite("zvlastn-|osobitn- narok-", "so zvláštnymi nárokmi", situation("second-feeder")),
  rewrite("NOT spln- podmien- ASSIGN", "nesplní podmienky pridelenia", situation("wrong-tariff")),
  rewrite("ONLY IN stanovenych pripadoch", "iba v stanovených prípadoch", situation("on-request")),
  rewrite("BREAKER MISSING", "ak istič chýba", situation("no-breaker")),
  rewrite("viac- VOLTAGE", "z viacerých napäťových úrovní", situation("several-voltages")),
  rewrite("skusobn- prevadzk-", "skúšobnej prevádzky", situation("trial-operation")),
  rewrite("verejn- TEST", "verejné osvetlenie", situation("public-lighting")),
  rewrite("mimoriadn- udalost-|situaci-", "mimoriadnej udalosti", situation("emergency")),
  rewrite("tepeln- cerpadl-", "s tepelným čerpadlom", situation("heat-pump")),
  rewrite("NOT opravnen- ASSIGN|vyuziv-|DRAW", "neoprávnene pridelenej sadzby", situation("wrong-tariff")),
  rewrite("douctovat|dofakturovat", "právo doúčtovať", [situation("wrong-tariff"), { is: "BILL" }]),
  rewrite(
    "dalsie|dalsom|dalsieho|druhe|druhom|druheho|zalozn- napajac-? veden-",
    "cez ďalšie napájacie vedenie",
    situation("second-feeder"),
  ),
  rewrite("WITHOUT CONTRACT UNKNOWN|osobitn-? CONTRACT", "bez uzatvorenej zmluvy", situation("no-contract")),
  rewrite(
    "NOT IS? vybaven-|MAY|evid-|namont-|znam- zistit? FILLER* BREAKER",
    "nie je vybavené hlavným ističom",
    situation("no-breaker"),
  ),
  rewrite("nahradn- sposob-", "náhradným spôsobom", situation("no-reading")),
  rewrite("ON zaklade NOTICE? REQUEST", "na základe písomnej žiadosti", situation("on-request")),
  rewrite("ON REQUEST", "na žiadosť odberateľa", situation("on-request")),
  rewrite("po CONSENT", "po odsúhlasení", situation("on-request")),
  rewrite("NOT HAS CONTRACT CONTRACT BY CONNECTION", "nemá uzatvorenú zmluvu o pripojení", situation("no-contract")),
  rewrite(
    "priamo? OR? prostrednictvom jednej OR viacerych",
    "priamo alebo prostredníctvom jednej alebo viacerých MDS",
    situation("nested-grid"),
  ),
  rewrite("rekonstrukci- COMPENSATION", "rekonštrukcie kompenzácie", situation("rebuilt-compensation")),
  rewrite("poruch- ON? COMPENSATION", "poruchy na kompenzácii", situation("broken-compensation")),
  rewrite(
    "ONLY ON GRANT podporn- sluzieb?",
    "výlučne na poskytovanie podporných služieb",
    situation("ancillary-plant"),
  ),
  rewrite("vodnej ELECTRICITY", "z vodnej energie", situation("hydro")),
  rewrite("spolocnych|spolocne PART|zariaden-", "spoločných častí", situation("common-parts")),
  rewrite("zvyhodnen- TARIFF", "zvýhodnená sadzba", (found) => last(found)),
  rewrite("NOT BILL ADVANCE", "nezaplatenia preddavkov", (found) => last(found)),
  rewrite(
    "AT_MOST CURRENT FILLER? zatazenia METER EQUIPMENT",
    "maximálna ampérická hodnota zaťaženia meracej súpravy",
    { is: "STAND_IN", value: "meterSet" },
  ),
  rewrite("NEAREST? predraden- FILLER? prvku|BREAKER|poistk-", "najbližšieho predradeného istiaceho prvku", {
    is: "STAND_IN",
    value: "fuse",
  }),
  rewrite("miera|mieru|miery vyuzitia RK", "miera využitia RK", { is: "UTILISATION" }),
  rewrite(
    "REDUCE AT_MOST? FILLER? POWER IN kvar COMPENSATION",
    "odpočíta hodnota výkonu v kVAr kompenzačného zariadenia",
    { is: "IDLE_POWER" },
  ),
  rewrite("UNTIL optimaln- FILLER? DRAW", "do optimálnej spotreby", { is: "BEST_LEVEL" }),
];
