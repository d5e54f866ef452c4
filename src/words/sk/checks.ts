import type { ChecksMessages } from "../../checks/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { breakerBands, COMPONENT_TERMS, CORE_NAMES, condition, num, qualifiers, subject, tgRange } from "./format.ts";
import { RULE_NAMES, rule } from "./rules.ts";
export const checks: Catalogue<ChecksMessages> = {
  "not-as-printed": ({ worked, printed }) => `${worked}, nie ${printed}`,
  "ampere-kilowatt": ({ tariffs }) => `Ceny sadzby ${tariffs.join(", ")} za ampér a za kW si po prepočte nezodpovedajú`,
  "break-even": ({ tariffs, breakers }) =>
    `Bod zlomu sadzby ${tariffs.join(", ")} (${breakerBands(breakers)}) nevyplýva z jej cien`,
  "break-even-share": ({ stated, share }) =>
    `Dvojpásmové body zlomu majú vychádzať z podielu NT ${num(stated)} %, ale vyplývajú z ${share} %`,
  "break-even-working": ({ stated, atStated, share, atShare, kwh }) =>
    `pri ${num(stated)} %: ${atStated}; pri ${share} %: ${atShare}; uvedené: ${num(kwh)}`,
  "breaker-bands": ({ tariffs, first, second, fault }) =>
    `${tariffs.join(", ")}: pásma ${breakerBands([first])} a ${breakerBands([second])} ${{ gap: "na seba nenadväzujú", overlap: "sa prekrývajú", fall: "majú klesajúcu cenu" }[fault]}`,
  "comparison-arithmetic": ({ tariffs, label }) => `Porovnanie ${[...tariffs, `„${label}“`].join(" ")} početne nesedí`,
  "comparison-unmatched": ({ value, tariffs, component }) =>
    `Odôvodnenie uvádza ${num(value)} pre ${tariffs.join(", ")} (${COMPONENT_TERMS[component]}), ale výroková časť takú cenu nemá`,
  "comparison-disagrees": ({ price, operative, reasoning }) =>
    `${subject(price)}: výroková časť uvádza ${operative}, ale odôvodnenie ${reasoning}`,
  "exchange-rate": ({ printed, legal }) => `Konverzný kurz je uvedený ako ${num(printed)}; zákonný je ${num(legal)}`,
  "currencies-disagree": ({ price }) => `${subject(price)}: cena v korunách nezodpovedá cene v eurách`,
  "ico-check-digit": ({ ico }) => `IČO ${ico} má nesprávnu kontrolnú číslicu`,
  "tg-outside-band": ({ cosPhi, tg, band }) => `cos φ ${num(cosPhi)} je tg φ ${num(tg)}, mimo pásma ${tgRange(band)}`,
  "tg-cos-disagree": ({ band }) => `Pásmo tg φ ${tgRange(band)} nezodpovedá svojmu účinníku`,
  "tg-bands": ({ previous, band, isGap }) =>
    `Pásma tg φ ${tgRange(previous)} a ${tgRange(band)} ${isGap ? "na seba nenadväzujú" : "sa prekrývajú"}`,
  "surcharge-falls": ({ band }) => `Prirážka pri horšom účinníku klesá, v pásme tg φ ${tgRange(band)}`,
  "losses-shared": "straty majú na každej napäťovej úrovni jednu cenu",
  "feed-in-shared": "odovzdávacie miesto platí cenu dvanásťmesačnej RK",
  "second-feeder-shared": "ďalšie napájacie vedenie platí za energiu bežnú cenu",
  "exceedance-shared": "prekročenie MRK má v odbernom aj odovzdávacom mieste jednu cenu",
  "shared-price-differs": ({ price, other, reason }) =>
    `Ceny ${subject(price)} a ${subject(other)} sa líšia, hoci ${reason}`,
  "absent-tariff": ({ tariff, isShare }) =>
    `${isShare ? "Podiel pre prirážku sa uvádza" : "Pravidlo sa uvádza"} pre sadzbu ${tariff}, ktorú dokument neurčuje`,
  "unpriced-tariff": ({ tariff }) => `Pre sadzbu ${tariff} sa nenašla žiadna cena`,
  "transformer-outlier": ({ core, kv, kva }) =>
    `Straty (${CORE_NAMES[core]} plechy, ${kv.join(", ")} kV) sa pri ${kva} kVA vymykajú`,
  "vat-disagrees": ({ price }) => `${subject(price)}: cena nezodpovedá cene s DPH`,
  qualifiers: ({ price }) => qualifiers(price),
  "tariff-terms": ({ title, conditions }) => [title ?? [], ...conditions.map(condition)].flat().join("; "),
  "rule-kind": ({ kind }) => RULE_NAMES[kind],
  "rule-fields": ({ stated }) => rule(stated),
  "tg-band": ({ tgFrom, tgTo }) => `tg φ ${tgRange({ tgFrom, tgTo })}`,
  "transformer-cell": ({ kva, core, kv }) => `${kva} kVA, ${CORE_NAMES[core]} plechy, ${kv.join("/")} kV`,
  "transformer-loss": ({ kvarh, hours }) => `${num(kvarh)} kVArh za ${hours} h denne`,
};
