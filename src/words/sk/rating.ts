import type { RatingMessages } from "../../rating/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { lowered } from "../lowered.ts";
import {
  breakerBands,
  CHARGE_NAMES,
  COMPONENT_TERMS,
  CORE_NAMES,
  CUSTOMER_NAMES,
  condition,
  count,
  day,
  EXEMPTED_NAMES,
  num,
  period,
  place,
  qualifiers,
  REFERENCE_NAMES,
  subject,
  unit,
} from "./format.ts";
import { rule as plainRule } from "./rules.ts";

export const rating: Catalogue<RatingMessages> = {
  "input-needed": ({ input, why }, name) => `chýba ${name(input)}: ${why}`,
  citation: ({ document, at }) => `${document ?? "dokument"}, ${at.clause ? `bod ${at.clause}` : place(at)}`,
  "two-prices": ({ first, rival }) =>
    `${subject(first)} má dve ceny, ${[first, rival].map(({ value, source }) => `${num(value)} (${source.document}, ${place(source)})`).join(" a ")}. Jednu z nich opravte alebo vyraďte.`,
  charge: ({ component, detail }) => `${CHARGE_NAMES[component]}${detail ? ` (${detail})` : ""}`,
  "undated-qualifiers": ({ price }) => qualifiers({ ...price, from: null, to: null }),
  "whole-months-whole": ({ whole, daily, days }) =>
    `Celé kalendárne mesiace sa účtujú celé (${whole}), hoci ${daily} účtuje každý deň ako 12/${days}.`,
  "proportional-part": ({ clause }) => `„Pomerná časť“ mesiaca (${clause}) je podiel jej dní na dňoch daného mesiaca.`,
  "no-proration-rule": "Pravidlo pre časť mesiaca sa nenašlo; účtuje sa podielom jej dní na dňoch daného mesiaca.",
  "days-of-year": ({ days, divisor }) => `${count(days, "deň", "dni", "dní")} × 12/${divisor}`,
  "whole-months": ({ months }) => count(months, "mesiac", "mesiace", "mesiacov"),
  "part-months": ({ shares }) => `(${shares.join(" + ")}) mes.`,
  "rk-types": ({ tariff, types }) => `sadzba ${tariff} má ceny RK na ${types.join(", ")} mes.`,
  "no-rk-type": ({ tariff, months, types }, name) =>
    `sadzba ${tariff} nemá cenu pre ${name("rkMonths")} ${months}; má ${types.join(", ")}`,
  "no-breaker-band": ({ tariff, breaker, bands }) =>
    `sadzba ${tariff} nemá cenu pre istič ${breaker.phases}x${num(breaker.amps)} A. Jej pásma sú: ${bands.map((band) => breakerBands([band])).join("; ")}.`,
  "no-phase-rule": "Pravidlo o počte fáz sa nenašlo; cena za ampér sa účtuje za každú z troch fáz.",
  "amperes-by-phases": ({ amps, phases }) => `${num(amps)} A × ${count(phases, "fáza", "fázy", "fáz")}`,
  "priced-by-rk": ({ tariff }) => `sadzba ${tariff} sa účtuje podľa rezervovanej kapacity v kW`,
  "priced-by-breaker": ({ tariff, orByRk }, name) =>
    `sadzba ${tariff} sa účtuje podľa hlavného ističa, napríklad 3x25${orByRk ? `, alebo podľa ${name("rk")} v kW` : ""}`,
  "feed-in-unit": ({ printed }) => `cenu odovzdávacieho miesta v ${unit(printed)} nemožno vyúčtovať`,
  "rk-not-used": ({ percent, clause }, name) =>
    `${name("rk")} sa nepoužije: RK odovzdávacieho miesta je ${num(percent)} % jeho MRK (${clause}).`,
  "feed-in-rk-from-mrk": ({ percent }) => `RK odovzdávacieho miesta je ${num(percent)} % z nej`,
  "no-feed-in-rule": "pravidlo pre RK odovzdávacieho miesta sa nenašlo",
  "no-feed-in-price": ({ tariff }) => `Dokument v sadzbe ${tariff} neuvádza cenu za kapacitu odovzdávacieho miesta.`,
  "higher-rk-billed": "Ak majú odberné a odovzdávacie miesto spoločné pripojenie, účtuje sa len vyššia z ich RK.",
  "negative-input": ({ input, value }, name) => `${name(input)} má zápornú hodnotu: ${num(value)}`,
  "bands-go-together": (_, name) => `${name("vt")} a ${name("nt")} sa zadávajú spolu`,
  "bands-do-not-add-up": ({ kwh }, name) => `${name("kwh")} ${num(kwh)} nie je súčtom ${name("vt")} a ${name("nt")}`,
  "monthly-quantity": ({ input, days }, name) =>
    `${name(input)} sa vyhodnocuje mesačne a obdobie ${period(days)} zasahuje do viacerých kalendárnych mesiacov. Vyúčtujte každý mesiac zvlášť alebo zadajte ${name("meter")}.`,
  "period-reversed": ({ from, to }) => `obdobie sa končí (${day(to)}) skôr, ako sa začína (${day(from)})`,
  "no-price-on-day": ({ on }) => `k ${day(on)} neplatí žiadna cena`,
  "read-with-doubt": ({ figure, document, source }) =>
    `${figure}: údaj sa prečítal s pochybnosťou (${document}, ${place(source)}).`,
  "changed-by-analyst": ({ figure, review }) =>
    `${figure}: údaj ${{ add: "doplnil", confirm: "potvrdil", correct: "opravil" }[review.action]} analytik: ${review.reason}`,
  "may-depend-on-unread": ({ source, finding }) =>
    `Vyúčtovanie môže závisieť od neprečítaného údaja${source ? ` (${source.document}, ${place(source)})` : ""}: ${finding}.`,
  "more-unread": ({ more, id }) => `Ďalšie neprečítané údaje a vety (${more}) vypíše \`urso show ${id}\`.`,
  "charge-unpriced": ({ component, tariff }) =>
    `Pre sadzbu ${tariff} sa nenašla cena (${COMPONENT_TERMS[component]}), hoci iné sadzby ju majú.`,
  "too-many-days": ({ tariff, days, clause }) =>
    `Sadzba ${tariff} je určená najviac na ${count(days, "deň", "dni", "dní")} bez prerušenia (${clause}).`,
  "too-much-energy": ({ tariff, ceiling, clause }) =>
    `Sadzba ${tariff} je určená pre spotrebu ${condition(ceiling)} (${clause}) a v tomto období je vyššia.`,
  "prices-may-be-stale": ({ numbers, days }) =>
    `${numbers.join(", ")} ${numbers.length > 1 ? "nie sú uložené a mohli" : "nie je uložené a mohlo"} zmeniť ceny na obdobie ${period(days)}`,
  "gap-refused": ({ gap }, name) =>
    `${gap}. Načítajte chýbajúce rozhodnutia alebo použite ${name("allowGaps")} a účtujte podľa starších cien.`,
  "band-by-period": ({ mwh }, name) =>
    `Pásmo spotreby sa určilo podľa ${num(mwh)} MWh ročne, prepočtom z tohto obdobia; nastaví ho ${name("yearlyKwh")}.`,
  "no-price-for-consumption": ({ component, mwh }) =>
    `${COMPONENT_TERMS[component]}: pre ${num(mwh)} MWh ročne nie je cena`,
  "one-band-only": ({ tariff, component, band }) =>
    `sadzba ${tariff} má cenu (${COMPONENT_TERMS[component]}) pre ${band} a pre druhé pásmo sa žiadna neprečítala`,
  "bills-energy": ({ tariff }, name) =>
    `${tariff ? `sadzba ${tariff}` : "rozhodnutie"} účtuje energiu (alebo zadajte ${name("vt")} a ${name("nt")}, prípadne ${name("meter")})`,
  "nt-hours-unknown": ({ tariff }) => `sadzba ${tariff} má dve pásma a čas NT sa zo súboru z merania neurčuje`,
  "bands-needed": ({ tariff }, name) => `chýba ${name("vt")} a ${name("nt")}: sadzba ${tariff} má cenu pre každé pásmo`,
  "with-transformer-losses": ({ energy, percent }) => `${energy} × (1 + ${num(percent)} % straty transformátora)`,
  "exceedance-waived": ({ limit, tariff, clause }) =>
    `Prekročenie ${limit} sa v sadzbe ${tariff} nefakturuje (${clause}).`,
  "no-exceedance-price": ({ limit }) =>
    `${limit} bola prekročená, ale cena za prekročenie sa nenašla, preto sa neúčtuje.`,
  "no-exceedance-multiple": ({ limit, price }) =>
    `${limit} bola prekročená, ale nenašlo sa, aký násobok ceny ${price} sa má účtovať`,
  "exceedance-unpriced": "Sadzba nemá cenu za prekročenie RK ani MRK.",
  "rk-taken-as-kept": "RK sa považuje za dodržanú, lebo nie je zadané maximum.",
  "peaks-unchecked": (_, name) =>
    `Maximá sa neporovnali s MRK, lebo nie je zadané ${name("mrk")} ani ${name("breaker")}.`,
  "peak-needs-mrk": ({ peak }, name) =>
    `treba s ňou porovnať maximum ${num(peak)} kW (alebo zadajte ${name("breaker")})`,
  "both-exceeded": "Ak je prekročená RK aj MRK, každé prekročenie sa počíta celé od svojej hranice.",
  "only-mrk-exceeded": "Ak sa RK rovná MRK, účtuje sa len prekročenie MRK.",
  exempt: ({ charge, isVulnerable, clause }) =>
    `${isVulnerable ? "Zraniteľnému odberateľovi" : "V skúšobnej prevádzke"} sa neúčtuje ${EXEMPTED_NAMES[charge]} (${clause}).`,
  "too-many-watts": ({ watts, most, tariff, clause }, name) =>
    `${name("watts")} ${num(watts)} presahuje ${num(most)} W, ktoré sadzba ${tariff} dovoľuje (${clause})`,
  "priced-by-watts": ({ tariff }) => `sadzba ${tariff} sa účtuje za každých 10 W inštalovaného príkonu`,
  "unmetered-price-chosen": ({ byWatts }, name) =>
    `Z dvoch cien sadzby platí ${byWatts ? `podľa ${name("watts")} cena za 10 W` : `cena za odberné miesto, lebo nie je zadané ${name("watts")}`}.`,
  "started-watts": ({ tens, months }) => `${tens} × začatých 10 W × ${months}`,
  "usual-constants": ({ kv, cosPhi, breaker, kw }) =>
    `Dokument neuvádza konštanty na prepočet ampérov na kW; pri ${num(kv)} kV a cos φ ${num(cosPhi)} je ${breaker.phases}x${num(breaker.amps)} A rovných ${num(kw)} kW.`,
  "share-of-mrk": ({ percent, mrk, clause }) => `${num(percent)} % z MRK ${num(mrk)} kW (${clause})`,
  "rk-unchecked": (_, name) =>
    `RK sa neporovnala so svojimi medzami, lebo nie je zadané ${name("mrk")} ani ${name("breaker")}.`,
  "rk-above-mrk": ({ rk, mrk }, name) => `${name("rk")} ${num(rk)} kW presahuje MRK, ${num(mrk)} kW`,
  "rk-below-minimum": ({ rk, least, reason }, name) =>
    `${name("rk")} ${num(rk)} kW je pod minimom ${num(least)} kW: ${reason}`,
  "no-tg-band": ({ tg }) => `tabuľka účinníkov nemá pásmo pre tg φ ${num(tg)}`,
  "surcharge-price-missing": ({ clause, reference }) =>
    `prirážka za účinník (${clause}) potrebuje cenu (${reference ? REFERENCE_NAMES[reference] : "prekročenie"}), ktorá sa nenašla`,
  "figure-in-doubt": ({ figure, clause }) => `${figure} (${clause}): údaj sa prečítal s pochybnosťou.`,
  "figure-reviewed": ({ figure, clause, reason }) =>
    `${figure === clause ? figure : `${figure} (${clause})`}: údaj posúdil analytik: ${reason}`,
  "surcharge-needs-peak": ({ clause }) => `prirážka za účinník sa z neho sčasti počíta (${clause})`,
  "small-draw": ({ clause }) => `Účinník výrobcu s takým malým odberom sa nevyhodnocuje (${clause}).`,
  "no-surcharge": "Dokument nemá prirážku za nedodržanie účinníka.",
  "tg-needs-energy": (_, name) => `tg φ je podiel ${name("kvarh")} a tejto hodnoty`,
  "tg-rounded": "tg φ sa pred vyhľadaním v tabuľke matematicky zaokrúhli na tri desatinné miesta.",
  "no-surcharge-formula": ({ tariff }) =>
    `tg φ je v pásme s prirážkou, ale jej výpočet pre sadzbu ${tariff} sa nenašiel, preto sa neúčtuje.`,
  "month-follows-last-day":
    "V mesiaci, v ktorom sa menia ceny, sa prekročenie a účinník účtujú podľa cien jeho posledného dňa.",
  "taxes-not-included":
    "Odvod do Národného jadrového fondu, spotrebná daň, DPH a platby, ktoré určujú iné rozhodnutia.",
  "no-reactive-price": "Sadzba nemá cenu za dodávku jalovej energie.",
  "reactive-supplied-by-default": "Cena za kVArh sa účtuje len za dodávku, lebo veta o jej smere sa nenašla.",
  "drawn-left-out": ({ clause }) => `Odber jalovej energie sa na požiadanie vynecháva, hoci ho ${clause} uvádza.`,
  "drawn-billed": ({ clause }, name) =>
    `Účtuje sa každá nameraná odobratá kVArh, ako uvádza ${clause}. Tento výklad nepotvrdila žiadna faktúra; ${name("reactiveSuppliedOnly")} odber vynechá.`,
  direction: ({ way }) => (way === "drawn" ? "odber" : "dodávka"),
  "one-of": ({ choices }) => `jedna z hodnôt ${choices.join(", ")}`,
  "no-such-tariff": ({ id, tariff, days, known }) =>
    `${id} nemá na obdobie ${period(days)} sadzbu ${tariff}. Má sadzby ${known.join(", ")}.`,
  "two-levels": ({ tariff }) => `sadzba ${tariff} má ceny pre nízku (low) a vysokú (high) spotrebu`,
  "no-such-variant": ({ tariff, variant, variants }) =>
    `sadzba ${tariff} nemá variant ${variant}${variants.length > 0 ? `; má ${variants.join(", ")}` : ""}`,
  "no-prices-in-currency": ({ currency }) => `sadzba nemá ceny v mene ${currency}`,
  converted: ({ price, component, rate }) =>
    `Cena ${price} (${COMPONENT_TERMS[component]}) je uvedená len v jednej mene a prepočítala sa kurzom ${num(rate)}.`,
  "days-not-rated": ({ days, reason }) => `obdobie ${period(days)} nemožno vyúčtovať: ${reason}`,
  "no-price-for-days": ({ id, tariff, days }) =>
    `${id} nemá na obdobie ${period(days)} žiadnu cenu${tariff ? ` sadzby ${tariff}` : ""}`,
  omitted: ({ charge, days, why }) => `${charge} za obdobie ${period(days)}: ${why}.`,
  "no-rate-known": "sadzba nie je známa",
  "customer-unknown": "závisí od druhu odberateľa, ktorý sadzba neurčuje",
  "no-energy-given": "nie je zadaná energia",
  "vat-split-by-days": "Pri zmene DPH sa každá položka delí podľa dní.",
  "customer-exempt": ({ charge, customer, source }) =>
    `${charge}: ${CUSTOMER_NAMES[customer]} má oslobodenie (${source}).`,
  "transformer-incomplete": "transformátor určuje výkon v kVA, druh plechov a napätie v kV",
  "transformer-not-positive": (_, name) =>
    `${name("transformer")} a ${name("transformerKv")} musia byť väčšie ako nula`,
  "no-active-losses": ({ voltage }) =>
    `Činné straty transformátora sa nepripočítavajú, lebo sadzba nepatrí k jeho vyššiemu napätiu, ${voltage}.`,
  "losses-above-ceiling": ({ percent, ceiling, clause }, name) =>
    `${name("transformerLosses")} ${num(percent)} presahuje hornú hranicu ${num(ceiling)} % (${clause})`,
  "losses-at-ceiling": ({ percent, clause }) =>
    `Činné straty transformátora sú na hornej hranici, ${num(percent)} % (${clause}). Zvyšujú energiu, nie maximum.`,
  "no-losses-rule": (_, name) =>
    `Pravidlo pre činné straty transformátora sa nenašlo, preto sa nepripočítavajú. Zadajte ich cez ${name("transformerLosses")}.`,
  "no-reactive-losses": ({ compensated }) =>
    `Jalové straty transformátora sa nepripočítavajú: ${compensated ? "je vykompenzovaný" : "dokument nemá ich tabuľku"}.`,
  "voltage-not-in-table": ({ kv, core, voltages }, name) =>
    `${name("transformerKv")} ${num(kv)} nie je v tabuľke pre ${CORE_NAMES[core]} plechy, ktorá má ${voltages.join(", ")} kV`,
  "no-loss-in-table": ({ kva, kv }) =>
    `Tabuľka pre ${num(kva)} kVA pri ${num(kv)} kV neuvádza jalové straty, preto sa nepripočítavajú.`,
  "nearest-rating-used": ({ kva, nearest }) =>
    `${num(kva)} kVA nie je v tabuľke; použil sa najbližší nižší výkon, ${nearest} kVA.`,
  "transformers-kvarh": ({ kvarh }) => `Jalové straty transformátora ${num(kvarh)} kVArh`,
  "table-for-one-hour": "Tabuľka transformátorov platí pre jednu hodinu denne a jalová energia sa meria 24 hodín.",
  "losses-by-days": "Za časť mesiaca sa jalové straty transformátora počítajú pomerne podľa dní.",
  "split-by-days": "Energia zadaná súhrnne sa pri zmene ceny delí podľa dní.",
  "year-by-period": ({ mwh }, name) =>
    `Pravidlo závislé od ročnej spotreby počíta s ${num(mwh)} MWh, prepočtom z tohto obdobia; nastaví ju ${name("yearlyKwh")}.`,
  "rule-needs-input": ({ clause }) => `závisí od toho pravidlo (${clause})`,
  "rule-step": ({ rule, from, to, clause }) => `${num(from)} → ${num(to)}: ${lowered(plainRule(rule))} (${clause})`,
  "year-shared-by-days": ({ clause }) =>
    `Pravidlo sa počíta za rok (${clause}); toto vyúčtovanie berie podiel svojich dní.`,
  "requirement-not-met": ({ rule, value, clause }) => `${plainRule(rule)} (${clause}), ale je ${num(value)}`,
  "rule-applied": ({ rule, clause }) => `${plainRule(rule)} (${clause}).`,
  "no-price-to-take": ({ rule, clause }) => `${plainRule(rule)} (${clause}), ale taká cena sa nenašla`,
  "addition-in-other-unit": ({ rule, clause, printed }) =>
    `${plainRule(rule)} (${clause}), ale cena je v ${unit(printed)}`,
  "strict-refused": ({ warning }, name) =>
    `${warning} ${name("strict")} také vyúčtovanie odmieta; rozhodnite príkazom \`urso correct\`.`,
  "may-depend-on-sentence": ({ source, finding }) =>
    `Vyúčtovanie môže závisieť od textu${source ? ` (${source.document}, ${place(source)})` : ""}: ${finding}.`,
  "field-needed": ({ field, why }) => `uveďte v ňom ${field}, lebo ${why}`,
  "proviso-met": ({ clause, proviso }) => `Predpokladá sa, že miesto spĺňa podmienky (${clause}): „${proviso}“.`,
  "no-rule-for-missing-breaker": "dokument neurčuje, čo platí, ak chýba",
  "no-rule-for-missing-mrk": "dokument nedovoľuje určiť ju z doterajších maxím",
  "mrk-as-amperes": ({ mrk, amps }) => `MRK ${num(mrk)} kW sa účtuje ako ${num(amps)} A pred zaokrúhlením.`,
  "rk-amps-need-phases": "RK v ampéroch je časťou hodnoty ističa",
  "rk-from-amperes": ({ amps, rk, isPricedInKw }) =>
    `RK ${num(amps)} A je ${num(rk)} kW a oceňuje sa za ${isPricedInKw ? "kW" : "ampér"}.`,
  "limit-rounded": ({ limit, given, kw }) =>
    `${limit} ${num(given)} kW sa podľa dokumentu zaokrúhľuje na ${num(kw)} kW.`,
  "earlier-rk-unknown":
    "RK fakturovaná pred prvým mesiacom skúšobnej prevádzky nie je známa a nepovažuje sa za vyššiu. V súbore miesta ju udáva earlierRk.",
  "fed-in": "dodávka do sústavy",
  "no-fed-in-column":
    "Súbor z merania nemá stĺpec dodávky do sústavy, preto sa MRK odovzdávacieho miesta nekontroluje.",
  "fed-in-unchecked": ({ peak }, name) =>
    `Súbor z merania uvádza dodávku do ${num(peak)} kW, ktorá sa neúčtuje. Zadajte ${name("feedInMrk")} alebo výrobu v ${name("point")}.`,
  "rest-of-month-evaluated":
    "Účinník sa vyhodnocuje a prirážka počíta za tie dni mesiaca, na ktoré sa odpustenie nevzťahuje.",
  "idle-throughout": ({ kvar }) =>
    `Predpokladá sa, že odstavených ${num(kvar)} kVAr chýbalo v každej odpustenej hodine. Presne to ukáže súbor z merania.`,
  "energy-waived": ({ kvarh, days, clause }) => `Za ${period(days)} sa vynecháva ${num(kvarh)} kVArh (${clause}).`,
  "waiver-without-rule": ({ reason }) => `Dokument nepozná odpustenie z dôvodu ${reason}, preto sa nič nemení.`,
  "hours-need-meter": "bez priebehového merania nie je známa energia v jednotlivých hodinách",
  "tariff-not-allowed": ({ tariff, rule, clause }) =>
    `Toto miesto nemôže mať sadzbu ${tariff}. ${plainRule(rule)} (${clause}).`,
  "connections-unknown": ({ tariff, most, clause }) =>
    `Predpokladá sa, že miesto neprekročilo počet pripojení za rok (${most}), ktorý dovoľuje ${tariff} (${clause}).`,
  "too-many-connections": ({ tariff, most, nth, clause }) =>
    `Ide o ${nth}. pripojenie v roku, no ${tariff} ich dovoľuje najviac ${most} (${clause}).`,
  "billed-again": ({ tariff }) => `doúčtovanie v sadzbe ${tariff}`,
  settled: ({ working, due, billed, clause }) =>
    `${working} = ${num(due)}, mínus vyúčtovaných ${num(billed)}${clause ? ` (${clause})` : ""}`,
  "readings-since-opening": ({ on, clause }) => `${clause} počíta odber od začiatku prevádzky ${day(on)}`,
  "readings-to-rebill": ({ days }) => `sa má doúčtovať obdobie ${period(days)}`,
  "no-rule-to-rebill": "Nenašlo sa ustanovenie, ktoré dovoľuje sadzbu doúčtovať.",
  "year-test-needs-months": ({ rule, clause }, name) =>
    `${plainRule(rule)} (${clause}). To sa nedalo overiť a rok sa môže prepočítať: uveďte mesačné odpočty v ${name("point")} alebo ${name("meter")}.`,
  "year-test-taken-as-met": ({ rule, clause }) =>
    `${plainRule(rule)} (${clause}). Považuje sa to za splnené; vyhodnotí to posledné vyúčtovanie roka, ak má odpočty za celý rok.`,
  "year-test": ({ rule, clause, passes, working }) =>
    `${plainRule(rule)} (${clause}): ${working}, čo podmienku ${passes ? "spĺňa" : "nespĺňa"}.`,
  "year-test-failed": ({ clause }) =>
    `Rok nespĺňa podmienku (${clause}) a nenašlo sa ustanovenie, ako sa potom účtuje.`,
  "level-chosen": ({ variant, kwh, clause }) =>
    `Pri ${num(kwh)} kWh ročne je lacnejšia ${variant === "high" ? "vysoká" : "nízka"} hladina, preto je miesto v nej (${clause}).`,
  "base-rate-billed": (_, name) =>
    `Účtuje sa základná tarifa. Ak prevádzkovateľ priznal nižšiu, zadajte ${name("utilisation")}.`,
  "billed-by-twelfths": ({ price }) => `Mesiac stojí dvanástinu z ${price}.`,
  "no-transformer-fee": (_, name) =>
    `Transformačný výkon nie je rezervovaný. Ak je v zmluve, zadajte ${name("reservedMva")}.`,
  "no-price-per-mva": ({ tariff }, name) => `Je zadané ${name("reservedMva")}, ale sadzba ${tariff} nemá cenu za MVA`,
  "dynamic-needs-prices": ({ tariff, clause }, name) =>
    `Sadzba ${tariff} má dynamickú cenu (${clause}), ktorá sa zo súčtu vyúčtovať nedá. Zadajte ${name("meter")} s hodinovým alebo štvrťhodinovým odberom a ceny trhu ako ${name("spot")}.`,
};
