import type { Rule } from "../../../schemas/rule.ts";
import type { Unsourced } from "../../../schemas/source.ts";
import { composed, test } from "./composed.ts";
import { CUSTOMER_NAMES, count, EXEMPTED_NAMES, num, RESERVATION_NAMES, unit } from "./format.ts";

export const RULE_NAMES: Record<Rule["kind"], string> = {
  "daily-proration": "alikvotná časť podľa dní",
  "proportional-proration": "pomerná časť mesiaca",
  "calendar-month-billed-whole": "celý kalendárny mesiac",
  "amperes-times-phases": "počet fáz",
  "per-rated-ampere": "cena za ampér",
  "single-phase-share": "jednofázový istič",
  "amperes-to-kw": "prepočet ampérov na kW",
  "minimum-rk": "minimálna RK",
  "exceedance-multiple": "násobok za prekročenie",
  "exceedance-rounding": "zaokrúhlenie prekročenia",
  "exceedance-waiver": "nefakturované prekročenie",
  "only-mrk-when-equal": "RK rovná MRK",
  "feed-in-rk": "RK odovzdávacieho miesta",
  "surcharge-term": "základ prirážky za účinník",
  "reactive-directions": "smer jalovej energie",
  "transformer-active-losses": "činné straty transformátora",
  "transformer-nearest-lower": "najbližší nižší transformátor",
  "transformer-nearest-higher": "najbližší vyšší transformátor",
  exemption: "výnimka",
  "small-draw-exemption": "malý odber výrobcu",
  "break-even-share": "podiel NT v bode zlomu",
  "dynamic-price": "dynamická cena",
  "adopted-tariffs": "prevzaté tarify",
  "feed-in-mrk": "MRK dodávky",
  "higher-rk": "vyššia z dvoch RK",
  "nested-operator-pays": "platiteľ vo vnorenej sústave",
  "mrk-from-peaks": "MRK podľa maxima",
  "missing-breaker": "chýbajúci istič",
  "reactive-losses-at-higher-voltage": "jalové straty podľa sadzby",
  "idle-compensation": "odstavená kompenzácia",
  "level-by-consumption": "hladina spotreby",
  "needs-tariff": "povinná sadzba",
  "move-tariff": "preradenie do sadzby",
  "counts-as-household": "odber ako domácnosť",
  "seasonal-test": "podmienka sezónneho odberu",
  "utilisation-test": "miera využitia RK",
  "rebill-failed-test": "prepočet roka",
  "rebill-wrong-tariff": "doúčtovanie sadzby",
  composed: "zložené pravidlo",
};

function content(stated: Unsourced<Rule>): string {
  switch (stated.kind) {
    case "daily-proration":
      return `Za každý deň${stated.appliesTo === "every-day" ? "" : " neúplného mesiaca"} sa účtuje 12/${stated.daysPerYear} mesačnej platby${stated.daysPerLeapYear === stated.daysPerYear ? "" : `, v priestupnom roku 12/${stated.daysPerLeapYear}`}`;
    case "proportional-proration":
      return "Za neúplný mesiac sa účtuje pomerná časť";
    case "calendar-month-billed-whole":
      return "Za jeden kalendárny mesiac sa účtuje celá mesačná platba";
    case "amperes-times-phases":
      return `Ampéry trojfázového ističa sa násobia číslom ${stated.threePhaseFactor}`;
    case "per-rated-ampere":
      return "Nad posledným pásmom sa platí za každý ampér menovitej hodnoty ističa";
    case "single-phase-share":
      return `Jednofázový istič sa počíta ako 1/${stated.divisor} svojich ampérov`;
    case "amperes-to-kw":
      return `Ampéry ${stated.phases === 1 ? "jednofázového" : "trojfázového"} odberu sa na kW prepočítajú pri ${num(stated.kv ?? "?")} kV a cos φ ${num(stated.cosPhi ?? "?")}`;
    case "minimum-rk":
      return `RK je najmenej ${num(stated.percent)} % MRK${stated.seasonal ? " pri sezónnom odbere" : ""}${stated.voltage ? ` na ${stated.voltage}` : ""}`;
    case "exceedance-multiple":
      return `Za kW nad ${stated.limit.toUpperCase()}${stated.feedIn ? " v odovzdávacom mieste" : ""} sa platí ${num(stated.multiple)}-násobok tarify za ${stated.base ? { "agreed-rk": "dohodnutú RK", "monthly-rk": "mesačnú RK" }[stated.base] : "prekročenie"}${stated.price ? ` (${num(stated.price.value)} ${unit(stated.price.unit)})` : ""}`;
    case "exceedance-rounding":
      return `Prekročenie sa zaokrúhľuje na ${count(stated.decimals, "desatinné miesto", "desatinné miesta", "desatinných miest")}`;
    case "exceedance-waiver":
      return `Prekročenie ${stated.limit.toUpperCase()} sa nefakturuje`;
    case "only-mrk-when-equal":
      return "Ak sa RK rovná MRK, účtuje sa len prekročenie MRK";
    case "feed-in-rk":
      return `RK odovzdávacieho miesta je ${num(stated.percent)} % jeho ${stated.of ? "inštalovaného výkonu" : "MRK"}`;
    case "surcharge-term":
      return `Do základu prirážky za účinník patrí ${num(stated.percent)} % ${{ peak: "maxima oceneného tarifou za prekročenie", capacity: "platby za príkon", distribution: "platby za distribúciu", losses: "platby za straty", energy: `energie ocenenej tarifou za ${stated.reference === "transmission" ? "prenos" : "elektrinu"}` }[stated.base]}`;
    case "reactive-directions":
      return `Jalová energia sa ${stated.supplied || stated.drawn ? `účtuje pri ${[stated.supplied && "dodávke", stated.drawn && "odbere"].filter(Boolean).join(" aj ")}` : "neúčtuje"}`;
    case "transformer-active-losses":
      return `Straty transformátora z ${stated.voltage} zvyšujú energiu najviac o ${num(stated.percent)} %`;
    case "transformer-nearest-lower":
      return "Transformátor, ktorý nie je v tabuľke, sa počíta ako najbližší nižší";
    case "transformer-nearest-higher":
      return "Transformátor, ktorý nie je v tabuľke, sa počíta ako najbližší vyšší";
    case "exemption":
      return `${{ vulnerable: "Zraniteľnému odberateľovi", "trial-operation": "V skúšobnej prevádzke", "compensated-transformer": "Pri vykompenzovanom transformátore" }[stated.who]} sa neúčtuje ${stated.from.map((charge) => EXEMPTED_NAMES[charge]).join(" ani ")}`;
    case "small-draw-exemption":
      return `Účinník výrobcu sa nevyhodnocuje pri odbere pod ${num(stated.percentOfRk)} % RK × ${stated.hours} h za mesiac`;
    case "feed-in-mrk":
      return `MRK dodávky do sústavy sa počíta ako ${num(stated.kw)} kW`;
    case "higher-rk":
      return "Z RK odberného a odovzdávacieho miesta sa účtuje vyššia";
    case "nested-operator-pays":
      return "Za prístup platí prevádzkovateľ vnorenej sústavy";
    case "mrk-from-peaks":
      return `Bez zmluvy je MRK najvyšší výkon za ${count(stated.years, "rok", "roky", "rokov")}`;
    case "missing-breaker":
      return `Ak istič nie je známy, platí ${stated.takes === "fuse" ? "predradený istiaci prvok" : "najvyšší prúd meracej súpravy"}${stated.atLeast ? `, najmenej ${stated.atLeast.phases}x${num(stated.atLeast.amps)} A` : ""}`;
    case "reactive-losses-at-higher-voltage":
      return "Jalové straty transformátora sa pripočítajú len v sadzbe jeho vyššieho napätia";
    case "idle-compensation":
      return "Výkon odstavenej kompenzácie sa pri výpočte tg φ odpočíta od jalovej energie";
    case "level-by-consumption":
      return "Miesto je v hladine, ktorá je pri jeho ročnej spotrebe lacnejšia";
    case "needs-tariff":
      return `Sadzba musí byť ${stated.among.join(" alebo ")}`;
    case "move-tariff":
      return `Miesto sa preradí do sadzby ${stated.to}`;
    case "counts-as-household":
      return "Miesto sa považuje za domácnosť";
    case "seasonal-test":
      return `Mesiace s najvyšším odberom (${stated.months}) musia tvoriť najmenej ${num(stated.percent)} % ročného odberu`;
    case "utilisation-test":
      return `Ročná miera využitia RK musí byť vyššia ako ${num(stated.above)}`;
    case "rebill-failed-test":
      return `Rok, ktorý nesplní podmienku, sa prepočíta v sadzbe ${stated.tariff}${stated.rkMonths ? ` (${RESERVATION_NAMES[stated.rkMonths]})` : ""}${stated.onPeak ? " z mesačných maxím" : ""}${stated.leastPercentOfMrk ? `, najmenej z ${num(stated.leastPercentOfMrk)} % MRK` : ""}`;
    case "rebill-wrong-tariff":
      return "Neoprávnene pridelenú sadzbu možno doúčtovať v správnej sadzbe";
    case "composed":
      return composed(stated);
    case "dynamic-price":
      return `Elektrina stojí cenu denného trhu${stated.markup ? ` plus ${num(stated.markup.value)} ${unit(stated.markup.unit)}` : ""}${stated.cap ? `, v priemere najviac ${num(stated.cap.value)} ${unit(stated.cap.unit)}` : ""}`;
    case "adopted-tariffs":
      return `Platia tarify a podmienky rozhodnutia ${stated.number}`;
    case "break-even-share":
      return `Body zlomu vychádzajú z podielu NT ${num(stated.ntPercent)} %`;
  }
}

export function rule(stated: Unsourced<Rule>): string {
  const scope = stated.tariffs.join(", ") || (stated.customer && CUSTOMER_NAMES[stated.customer]);
  const conditions = stated.when?.length ? `, ak ${stated.when.map(test).join(" a ")}` : "";
  return `${content(stated)}${conditions}${scope ? ` (${scope})` : ""}`;
}
