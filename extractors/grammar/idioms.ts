import { Exact } from "../../base/exact.ts";
import { NOTHING } from "./phrases/found.ts";
import type { Rewrite } from "./rewrite.ts";
import { first, last, rewrite } from "./rewrite.ts";
import { SITUATION_IDIOMS } from "./situations.ts";
import type { Token } from "./token.ts";
import { measure, situation, times, trait } from "./token.ts";

// Set phrases whose meaning is not that of their words. They are read while the fillers still stand.

const isVoltage = ({ test }: Token): boolean => test?.on === "voltage";

export const IDIOMS: Rewrite[] = [
  rewrite("NAME|UNKNOWN? NAME|CURRENCY|DISTRIBUTION? COMMA? COMPANY", "Lipovec, s.r.o.", NOTHING),
  rewrite("podla|ako|zo|platn-|urcen-|stanoven- IN|FOR_WHOM|AT? TARIFF TEST", "podľa sadzby C1", (found) =>
    last(found).test?.on === "tariff" && /^(?:podla|ako|zo|platn)/.test(found[0]?.word ?? "")
      ? { is: "SOURCE", test: last(found).test }
      : null,
  ),
  rewrite(
    "odbern- POINT? AND|OR IN|ON|FOR_WHOM? odovzdavac- POINT sucasne?",
    "odberné alebo odovzdávacie miesto",
    (found) => (last(found).is === "POINT" ? { is: "POINT" } : situation("producer")),
  ),
  rewrite(
    "POINT|odberatel-|uzivatel-|odber-|TARIFF sustavy|ELECTRICITY? podla|uveden- IN? CLAUSE CLAUSE*",
    "odberné miesta podľa bodu 1.4",
    (found) =>
      found[0]?.is === "TARIFF"
        ? null
        : {
            is: "REFERRED",
            value: found.flatMap(({ is, value }) => (is === "CLAUSE" ? [value?.replace(")", "")] : [])).join("."),
          },
  ),
  ...SITUATION_IDIOMS,
  rewrite("WITHOUT REGARDLESS ON", "bez ohľadu na", { is: "REGARDLESS" }),
  rewrite("FOR NOT vykompenzovan-", "považuje sa za nevykompenzovaný", {
    is: "TEST",
    test: { on: "situation", among: ["compensated"], not: true },
  }),
  rewrite(
    "pripadne INCREASE BY REACTIVE LOSS TRANSFORMER",
    "prípadne zvýšených o jalové straty transformátora",
    NOTHING,
  ),
  rewrite("TEST odber|odberu|odbere|odberom|odbery|odberov|odberoch ELECTRICITY?", "sezónny odber", (found) =>
    ["situation", "phases"].includes(found[0]?.test?.on ?? "") ? (found[0] as Token) : null,
  ),
  rewrite("SYMBOL? NAME* NUMBER|SYMBOL COMMA NUMBER NUMBER", "Lipová 14, 014 01", { is: "NAME" }),
  rewrite("COMMA? hoci|ALSO ALSO|ONLY? ONLY? STARTED COMMA?", "za každý, hoci len začatý deň", { is: "STARTED" }),
  rewrite("NOT trva- po|pocas? ALL DAY", "netrvala po všetky dni", [{ is: "NOT" }, { is: "WHOLE" }, { is: "MONTH" }]),
  rewrite("odchylne|odlisne SINCE poznamk-|ustanoven-|FILLER? IN? CLAUSE*", "odchylne od bodu 2.1", NOTHING),
  rewrite("ON rozdiel SINCE CLAUSE CLAUSE*", "na rozdiel od bodu 2.1", NOTHING),
  rewrite("TABLE FILLER|POWER|TRANSFORMER* NOT CONSISTS", "ak tabuľka výkon neobsahuje", (found) => [
    ...found.slice(0, -2),
    { is: "MISSING" },
  ]),
  rewrite(
    "FOR EACH? FILLER? POINT IN|WITH|TARIFF|TEST|FILLER|ALSO|PAYMENT|FOR|DEMAND|BILL|MONTHLY|BREAKER|OVER|UNTIL|SIZE|NUMBER|STEP* poplatok|priplatok FOR UNKNOWN|METER|EQUIPMENT|FILLER* MONEY",
    "za každé miesto sa účtuje poplatok za správu merania 1 € mesačne",
    (found) => {
      const fee = found.findLastIndex(({ word }) => word === "poplatok" || word === "priplatok");
      return last(found).basis === "month" && found.length > fee + 3
        ? [...found.slice(0, fee), { is: "ADD" }, { ...last(found), isDifference: true }]
        : null;
    },
  ),
  rewrite("THIS opravnenie|pravo NOT HAS", "toto oprávnenie nemá", [{ is: "THIS" }, { is: "NOT" }, { is: "BILL" }]),
  rewrite("nech", "nech má mesiac koľkokoľvek dní", { is: "ANY_CASE" }),
  rewrite("ONLY? niekolko|par DAY", "len niekoľko dní", [{ is: "PART" }, { is: "MONTH" }]),
  rewrite("ON ALL DAY FILLER? YEAR", "na všetky dni roka", { is: "DAYS_OF_YEAR" }),
  rewrite(
    "COMMA? WHILE? DECIMAL_PLACE PART|POINT EXCEED|POWER|FILLER* zanedb-|odrez-|odsek-|vynech-",
    "desatinná časť sa zanedbáva",
    { is: "DOWN" },
  ),
  rewrite("vratane FIRST DAY? AND|ALSO posledn- DAY", "vrátane prvého a posledného dňa", NOTHING),
  rewrite("vynimkou|vynimku IS", "výnimkou je sadzba C1", [{ is: "THIS" }, { is: "NOT" }, { is: "BILL" }]),
  rewrite("UNTIL vypoctu|zakladu FILLER* NOT INCLUDES", "sa do výpočtu nezahŕňa", [{ is: "NOT" }, { is: "BILL" }]),
  rewrite("ALL? IN? BAND AND|ALSO IN? BAND ALL?", "vo VT a NT spolu", (found) =>
    first(found, "ALL") && new Set(found.flatMap(({ part }) => part ?? [])).size === 2 ? NOTHING : null,
  ),
  rewrite(
    "INCREASE FOR NOT|UNKNOWN|EQUIPMENT|METER NOT|UNKNOWN|EQUIPMENT|METER|FILLER* MONEY",
    "príplatok za nesymetriu 1 € mesačne",
    (found) => (last(found).basis === "month" ? [found[0] as Token, last(found)] : null),
  ),
  rewrite(
    "MONEY FOR UNKNOWN|EQUIPMENT|METER|FILLER* ON|FOR EACH FILLER? POINT",
    "1 € mesačne za prijímač na každom mieste",
    (found) => (found[0]?.basis === "month" ? found[0] : null),
  ),
  rewrite("NUMBER cent|centa|centy|centov|centu|eurocent-", "0,4 centa", ([number]) => ({
    is: "MONEY",
    currency: "EUR",
    value: new Exact(number?.value ?? 0).div(100).toString(),
  })),
  rewrite(
    "ALSO BILL? poplatok FOR UNKNOWN|METER|MEASURED|EQUIPMENT|FILLER|osvetlenia* MONEY",
    "platí aj poplatok za meranie 1 € mesačne",
    (found) => (last(found).basis === "month" ? [{ is: "ADD" }, { ...last(found), isDifference: true }] : null),
  ),
  rewrite(
    "okrem|popri PAYMENT FOR? STEP|DEMAND|DISTRIBUTION|LOSS? FILLER? BILL ALSO|navyse MONEY",
    "okrem taríf za kWh platí aj 1 € denne",
    (found) => [{ is: "ADD" }, { ...last(found), isDifference: true }],
  ),
  rewrite("zdola AT_MOST", "zdola ohraničená", { is: "AT_LEAST" }),
  rewrite("WHOLE? fakturovan-|uctovan-|fakturacn-|zuctovac- PERIOD", "za celé fakturované obdobie", { is: "PERIOD" }),
  rewrite("UNTIL THIS|FILLER* QUANTITY", "do tohto množstva sa nezapočítava", (found) =>
    last(found).word === "mnozstva" && found.length > 2 ? { is: "THIS" } : null,
  ),
  rewrite("IN WHOLE MONTHLY vyske|sume", "v plnej mesačnej výške", { ...times("1"), form: "percent" }),
  rewrite("povinnost FILLER* BILL", "vzniká povinnosť zaplatiť", { is: "BILL" }),
  rewrite("ako keby", "ako keby bolo odobratých", { is: "INSTEAD" }),
  rewrite("NOT IS? THIS? meni|menia|dotkn-|dotyk-|ovplyvn-", "sa nemenia", { is: "UNCHANGED" }),
  rewrite("NOT zmenen-", "zostáva nezmenená", { is: "UNCHANGED" }),
  rewrite("WITHOUT zmeny", "platí bez zmeny", { is: "UNCHANGED" }),
  rewrite("pridelen-|priraden-|zaraden-|zvolen- UNTIL|IN? TARIFF TEST", "s pridelenou sadzbou C1", (found) =>
    found.slice(-2),
  ),
  rewrite("WITHOUT poplatku|platby|uhrady|odplaty|spoplatnenia", "je bez poplatku", { is: "WAIVE" }),
  rewrite("INCOMPLETE den|dni", "aj neúplný deň", (found) => [{ is: "STARTED" }, last(found)]),
  rewrite("COMMA nie BUT", "platí, nie však v sadzbe C1", (found) =>
    last(found).word === "vsak" ? { is: "EXCEPT" } : null,
  ),
  rewrite("tieto|tychto|uvedene|BOTH dve|dvoch|dva", "tieto dve tarify", [{ is: "THIS" }, { is: "BOTH" }]),
  rewrite("ide|jde|jedna sa? BY", "ak ide o priestupný rok", { is: "IS" }),
  rewrite("pausalne|pevne|fixne", "paušálne 2 %", NOTHING),
  rewrite("UNTIL uvahy", "berie sa do úvahy", NOTHING),
  rewrite("ci uz", "či už podľa ističa", { is: "ANY_CASE" }),
  rewrite("vratane STARTED", "vrátane začatých", { is: "STARTED" }),
  rewrite("BILL sa? az FOR|OVER|SINCE", "platí až za kilowatty nad", (found) => [
    { is: "BILL" },
    { is: "ONLY" },
    last(found),
  ]),
  rewrite("COMMA? ON DECIMAL_PLACE POINT sa? NOT prihliad-", "na desatinné miesta sa neprihliada", { is: "DOWN" }),
  rewrite("FOR dobu|cas CONNECTION|DRAW", "za dobu pripojenia", { is: "PERIOD" }),
  rewrite("tolko COMMA? kolko|ako", "toľko, koľko", [{ is: "EQUAL" }, { is: "THAN" }]),
  rewrite(
    "ON podporu|zvyhodnenie|motivaciu EQUIPMENT|UNKNOWN|FILLER|DRAW|ELECTRICITY*",
    "na podporu vykurovania",
    NOTHING,
  ),
  rewrite("COMMA ktorym|ktorymi sa? DEFINES MONTH", "v zime, ktorým sa rozumejú mesiace", (found) => last(found)),
  rewrite("STEP ON|IN EACH|jednu|jednej? PHASE", "25 A na fázu", (found) =>
    found[0]?.unit === "A" && !first(found, "EACH") ? found[0] : null,
  ),
  rewrite("NOT vyziadan-", "nevyžiadaná dodávka", NOTHING),
  rewrite("COMMA ci IS", "po dňoch, či ide o celý mesiac", [{ is: "COMMA" }, { is: "ANY_CASE" }]),
  rewrite("OVER posledn- BAND", "nad posledným pásmom", { is: "LAST_BAND" }),
  rewrite("jeden den", "na jeden deň", { is: "DAY" }),
  rewrite("SUM NUMBER poloziek|zloziek|clenov", "súčet štyroch položiek", { is: "SUM" }),
  rewrite("cinn- zlozk-", "činnej zložky elektriny", NOTHING),
  rewrite("SINCE vyrobcu", "označenie od výrobcu", NOTHING),
  rewrite("WITH ohladom ON DUTY? technick-? bezpecn- prevadzky?", "s ohľadom na bezpečnosť", NOTHING),
  rewrite("NOT IS POWER_FACTOR|FILLER|MEASURED|IN|AGREED* medziach|tolerancii", "nie je v záväzných medziach", [
    { is: "NON_COMPLIANCE" },
    { is: "POWER_FACTOR" },
  ]),
  rewrite("pohybuje|IS IN FILLER|AGREED* medziach|tolerancii", "sa pohybuje v záväzných medziach", {
    is: "COMPLIANCE",
  }),
  rewrite("NON_COMPLIANCE FILLER|THIS* tolerancie", "nedodržanie uvedenej tolerancie", [
    { is: "NON_COMPLIANCE" },
    { is: "POWER_FACTOR" },
  ]),
  rewrite("REDUCE FILLER? POWER_FACTOR", "pri znížení úrovne účinníka", (found) =>
    found[0]?.word.startsWith("znizen") ? [{ is: "NON_COMPLIANCE" }, last(found)] : null,
  ),
  rewrite("FOR zvysenie LOSS", "za zvýšenie strát", NOTHING),
  rewrite("kapacity REACTIVE", "dodávka kapacity jalovej energie", { is: "REACTIVE", word: "kapacitnej" }),
  rewrite("UNDER MONTHLY? PAYMENT", "pod mesačnou platbou sa rozumie", (found) =>
    last(found).word.endsWith("ou") ? found.slice(1) : null,
  ),
  rewrite("EXCEPT BAND VALIDITY? BAND", "mimo pásma platnosti NT", { is: "BAND" }),
  rewrite("FOR podmienok", "za podmienok dohodnutých v zmluve", NOTHING),
  rewrite("vratane LOSS", "vrátane strát pri prenose", [{ is: "INCLUDES" }, { is: "LOSS" }]),
  rewrite("vyssie|nizsie uveden-", "vyššie uvedené hodnoty", { is: "THIS" }),
  rewrite("IN pripade|pripadoch COMMA? THAT|IF", "v prípade, že", { is: "IF" }),
  rewrite("FOR podmienky|predpokladu COMMA? THAT", "za predpokladu, že", { is: "IF" }),
  rewrite("ALSO IN? THIS? pripade? COMMA? IF|keby", "aj keď je odber nižší", { is: "ANY_CASE" }),
  rewrite("IN pripade|pripadoch", "v prípade odberu", { is: "AT" }),
  rewrite("COMMA? a to", "účtuje sa, a to mesačne", NOTHING),
  rewrite("COMMA? t j", "za príkon, t. j. za RK", NOTHING),
  rewrite("AT? THIS plati COMMA? THAT", "pri tom platí, že", NOTHING),
  rewrite("WITH THIS COMMA? THAT", "s tým, že", { is: "WHILE" }),
  rewrite("ako ALSO|ani", "ako aj", { is: "AND" }),
  rewrite("ani jedna|jednu|jeden FROM", "ani jedna z taríf", { is: "BOTH" }),
  rewrite("THIS|IN? tomto|tohto|toho|tom|tymto DECISION", "tohto rozhodnutia", { is: "FILLER" }),
  rewrite("tejto|tohto kapitol-|clanku|bodu|odseku|casti", "tejto kapitoly", { is: "FILLER" }),
  rewrite("CLAUSE DECISION", "kapitoly 3 rozhodnutia", (found) => found[0] ?? null),
  rewrite(
    "UNTIL|FROM|TO|IN OR? FROM? miestnej? distribucn-? sustav-|mds|siete|ds",
    "do miestnej distribučnej sústavy",
    NOTHING,
  ),
  rewrite("pred METER", "istič pred elektromerom", NOTHING),
  rewrite("METER typu STEP|SYMBOL|a OR|AND? METER? typu? SYMBOL?", "s meraním typu A alebo B", (found) =>
    found.some(({ word }) => word === "c") ? [{ is: "METER" }, { is: "UNKNOWN" }] : { is: "METER" },
  ),
  rewrite("urcen- METER", "určeným meradlom", { is: "METER" }),
  rewrite("METER HIGHEST|QUARTER_HOUR|POWER HOUR? FILLER* POWER?", "s meraním štvrťhodinového činného výkonu", {
    is: "METER",
  }),
  rewrite("MONTHLY METER", "s mesačným odpočtom", { is: "METER" }),
  // A peak can be given only where it is metered.
  rewrite(
    "OPEN ON? TEST? BILL|MAY ONLY FOR_WHOM FILLER|POINT|ON|TEST|VOLTAGE|COMMA|WHICH|IS|WITH|METER* METER CLOSE",
    "(platí len pre miesta s meraním)",
    (found) => (found.every((token) => !token.test || isVoltage(token)) ? NOTHING : null),
  ),
  rewrite("OPEN REGARDLESS ON? vlastnictv- TRANSFORMER CLOSE", "(bez ohľadu na vlastníctvo transformátora)", NOTHING),
  rewrite(
    "UNKNOWN|kompenzacn-? WITHOUT LOSS INCLUDES|vratane TRANSMISSION ELECTRICITY?",
    "bez strát vrátane prenosu elektriny",
    NOTHING,
  ),
  rewrite("WITHOUT LOSS", "za distribúciu bez strát", NOTHING),
  rewrite("vratane TRANSMISSION", "vrátane prenosu", NOTHING),

  rewrite("WITH? EXCEPT", "s výnimkou", { is: "EXCEPT" }),
  rewrite("AT_MOST RESERVED CAPACITY", "maximálna rezervovaná kapacita", { is: "MRK" }),
  rewrite("RESERVED CAPACITY|DEMAND|POWER", "rezervovaná kapacita", { is: "RK" }),
  rewrite("AT_MOST MEASURED? QUARTER_HOUR? HOUR? POWER", "maximálny nameraný výkon", (found) =>
    /^maximaln(?!e)/.test(found[0]?.word ?? "") ? measure("peak") : null,
  ),
  rewrite("velmi HIGH VOLTAGE", "veľmi vysokého napätia", trait("voltage", "VVN")),
  rewrite("HIGH VOLTAGE", "vysokého napätia", trait("voltage", "VN")),
  rewrite("LOW VOLTAGE", "nízkeho napätia", trait("voltage", "NN")),
  rewrite("MORE|LESS VOLTAGE", "na strane nižšieho napätia", { is: "SECONDARY" }),
  rewrite("LESS strane", "na nižšej strane", { is: "SECONDARY" }),
  rewrite("TEST VOLTAGE? uroven? ON|OR VOLTAGE? uroven|urovn-? TEST", "z VN na úroveň NN", (found) => {
    const [from, to] = [found[0], last(found)];
    return from && isVoltage(from) && isVoltage(to) ? { is: "TRANSFORMATION", test: from.test } : null;
  }),
  rewrite("HIGH|LOW BAND|tarife|tarify|tarifa|tarifu", "v nízkom pásme", (found) => ({
    is: "BAND",
    part: found[0]?.is === "HIGH" ? "VT" : "NT",
  })),
  rewrite("HIGH|LOW spotreb-", "v pásme vysokej spotreby", (found) =>
    trait("variant", found[0]?.is === "HIGH" ? "high" : "low"),
  ),
  rewrite("hladin- spotreb-? ELECTRICITY? HIGH|LOW", "hladina spotreby Nízka", (found) =>
    trait("variant", last(found).is === "HIGH" ? "high" : "low"),
  ),
  rewrite("HIGH|LOW hladin- spotreb-?", "vo vysokej hladine spotreby", (found) =>
    trait("variant", found[0]?.is === "HIGH" ? "high" : "low"),
  ),
  rewrite("star-|nov-|orientovan-|normaln- transformatorov-? CORE", "so starými plechmi", (found) =>
    trait("core", /^(?:nov|ori)/.test(found[0]?.word ?? "") ? "new" : "old"),
  ),
  rewrite("mal- podnik-", "malým podnikom", trait("customer", "business")),
  rewrite("mimoriadn- METER", "mimoriadny odpočet", { is: "SERVICE" }),
  rewrite("WITHOUT prerusenia", "bez prerušenia", NOTHING),
  rewrite("PAYMENT FOR CONNECTION", "cenu za pripojenie", { is: "SERVICE" }),
  rewrite("IN priebehu MONTH|kalendarn- MONTH?", "v priebehu kalendárneho mesiaca", [{ is: "IN" }, { is: "MONTH" }]),
  rewrite(
    "znizenie|znizenia|znizeni|zvysenie|zvysenia|zvyseni|ALTERATION FILLER|AGREED* RK|MRK|BREAKER|TARIFF",
    "o zníženie hodnoty RK",
    { is: "CHANGE" },
  ),
  rewrite("BY|ON THIS znizenie|zvysenie", "o jej zvýšenie", { is: "CHANGE" }),
  rewrite("cenov- INCREASE", "cenového zvýšenia", { is: "SURCHARGE" }),
  rewrite("zvysena|zvysenu|zvysenej|zvysene|zvysenou|zvysenych tarif-|cenu|cena", "zvýšená tarifa", {
    is: "SURCHARGE",
  }),
  rewrite("SYSTEM sluzb-|sluzieb", "systémové služby", { is: "SYSTEM", charges: ["system-services"] }),
  rewrite("prevadzkovani- SYSTEM", "prevádzkovanie systému", { is: "SYSTEM", charges: ["system-operation"] }),
  rewrite("NON_COMPLIANCE CONTRACT hodnot", "nedodržanie zmluvných hodnôt", { is: "EXCESS", limits: ["rk", "mrk"] }),
  rewrite("rk|mrk OVER zmluvne? AGREED hodnotu|uroven|vysku rk|mrk", "RK nad dohodnutú hodnotu RK", (found) =>
    found[0] && found[0].word === found.at(-1)?.word ? found[0] : null,
  ),
  rewrite("OVER zmluvne? AGREED hodnotu|uroven|vysku", "nad zmluvne dohodnutú hodnotu", NOTHING),
  rewrite("UNTIL vysky|sumy|urovne|hodnoty", "do výšky", { is: "UNTIL" }),
  rewrite("CONTRACT hodnot-", "zmluvnej hodnoty účinníka", { is: "FILLER" }),
  rewrite("IN CONTRACT BY CONNECTION|ACCESS", "v zmluve o pripojení", { is: "CONTRACT" }),
  rewrite("IN WHOLE vyske|rozsahu|sume|hodnote", "v plnej výške", { ...times("1"), form: "percent" }),
  rewrite("IS MAY BILL", "je oprávnený fakturovať", { is: "BILL" }),
  rewrite("IS FILLER* MAY|MUST BILL", "je užívateľ sústavy povinný uhrádzať", { is: "BILL" }),
  rewrite("po sebe", "po sebe nasledujúcich", NOTHING),
  rewrite("po dnoch", "účtuje po dňoch", { is: "DAY" }),
  rewrite("jedno|jeden|jednom|jedneho|jednu|jedna FILLER* POINT", "za jedno odberné miesto", { is: "POINT" }),
  rewrite("DECIMAL_PLACE POINT", "desatinné miesta", { is: "DECIMAL_PLACE" }),
];
