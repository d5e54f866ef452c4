import type { Fields } from "./token.ts";
import { charge, fraction, percent, situation, trait } from "./token.ts";

// Words by the concept that they express, folded. A stem ends in a dash and takes any ending; the longest one wins.
// `ne-` before a known word is its negation, so negated forms are not listed.

/** The words that hold a sentence together. */
const FUNCTION_WORDS = {
  AND: "a i ani",
  ALSO: "aj tiez taktiez takisto zaroven sucasne popri navyse",
  OR: "alebo ci pripadne prip",
  RESP: "resp respektive",
  BUT: "vsak ale avsak no kym",
  WHILE: "pricom",
  IF: "kto komu ak  pokial ked kedy kde akonahle",
  WHICH: "ktor- co com",
  THAT: "ze aby",
  NOT: "nie nikdy",
  ONLY: "len iba vylucne vyhradne jedine",
  EXCEPT: "okrem vynimk- mimo",
  OTHERWISE: "inak inac ostatn- zvysn- zvysok opacn-",
  INSTEAD: "namiesto akoby nahradza nahradi",
  THIS: "to toto tato tento tieto tohto tejto tomto tuto tychto tymto tymito tomuto touto tom toho tym tu ten ta tej takto takyto takato taketo takejto takeho takehoto takomto takemuto takuto takom takej taku taka taky take jej jeho ich nej nom nich neho mu im ho ju nim nu ne nimi vtedy",
  EACH: "kazd- jednotliv-",
  ALL: "vsetk- celkov- uhrnn- spolu dohromady",
  BOTH: "obe oba obidv- oboje oboch obom",
  THAN: "ako nez kolko",
  IS: "je su bol bola bolo boli bude budu byt vyjde vyjdu vyslo vysla ide jde jedna zostav- zostan- ostav- predstavuj- cini cinia tvori tvoria tvorit",
  HAS: "ma maju mat mal mala malo mali",
  MAY: "moze mozu mozno mozn- smie smu pripustn- opravnen-",
  MUST: "musi musia povinn- treba potrebn-",
  FOR: "za",
  FOR_WHOM: "pre",
  FROM: "z zo",
  BY: "o",
  ON: "na",
  IN: "v vo pocas",
  AT: "pri u",
  WITH: "s so",
  WITHOUT: "bez",
  TO: "k ku",
  SINCE: "od odo",
  UNTIL: "do az",
  OVER: "nad",
  UNDER: "pod",
};

/** What a rule does. */
const ACTS = {
  BILL: "faktur- vyfaktur- uctuj- uctov- vyuctuj- vyuctov- nauct- zauct- uhrad- hradi hradia hradit hraden- zaplat- plati platia platit platite platen- uplatn- spoplatn- vyhodno- vztahuj- stoji stoja ocen- pripad- prislu- podlieh- douct- dofakt- doplat-  znasa znasaju zuctuj- dlhuj-  zapocit- zarat-  vyber- vyrub- vymeriav- tyka tykaju",
  SET: "urc- stanov- vypocit- pocit- pouzij- pouziv- pouzit- uvazov- uvazuj- posudz- posud- zarad- berie beru vychadz- rozhodujuc- odvij- odvody voda vodu  zodpoved- zohladn- prihliad- postupuj- predpoklada predpokladaju rata rataju vycisl- riadi riadia prevezm- prebera povazuj-  povazov- hladi hladia",
  GRANT: "poskyt- prizn- patri patria narok naroku ziskav- ziska",
  WAIVE:
    "osloboden- oslobodz- odpust- bezplatn- zadarmo zdarma bezodplatn- upust- vynat-  vzdav- vzda  odpada toleruj- tolerov- vraten- voln-",
  REDUCE:
    "zniz- zlav- krat- skrat- odpocitav- odpocita odrata odratav- zlacn- zvyhodn- bonifik- bonus poniz- zmens- ulav- rabat- odpocitan-",
  INCREASE: "zvys- navys- zvacs- priplat- zdraz- povys-",
  ADD: "pripocit- pridat prida pridav- prirat-",
  MULTIPLY: "nasobi nasobia nasobit nasoben- vynasob- prenasob-",
  DIVIDE: "rozpocit- rozrat- deli delia delen- vydel-",
  PRODUCT: "sucin-",
  SUM: "sucet suct- uhrn uhrnu",
  DIFFERENCE: "rozdiel-",
  NEGATIVE: "zaporn- minusov- minus",
  ROUND: "zaokruhl-",
  UP: "nahor hore",
  DOWN: "nadol dole",
  HALF_UP: "matematick- aritmetick-",
  EXCEED: "prekroc- prekrac- presiah- presah- prevys-",
  REACH: "dosiah- dosah-",
  FALL: "kles- pokles-",
  MORE: "vyssi- vyssia vyssej vyssom vyssou vacsi- vacsej vacsom vacsou viac dlhsi- dlhsej",
  LESS: "nizsi- nizsej nizsom nizsou mensi- mensej mensom mensou menej kratsi- kratsej horsi- horsom",
  AT_MOST: "najviac nanajvys maximaln- max najdlhsie horn- strop obmedz- ohranic- limitov- zastrop-",
  AT_LEAST: "najmenej aspon minimaln- min najnizs- najmens- doln- spodn- prinajmensom",
  EQUAL: "rovn- zhod- totozn- kryje kryju",
  CONVERT: "prepoc-",
  AVERAGE: "priemer priemeru priemerom",
  PROPORTIONAL: "pomern- alikvot- adekvatn- umern-",
};

/** What a rule is about. */
const MATTERS = {
  PAYMENT:
    "platb- platieb tarif- tarifa cen- cien poplat- zlozk- zloziek sum- uhrada uhradu uhrady uhrade polozk- poloziek plat pausal pausalu odplat- sankci- pokut- penal-",
  SURCHARGE: "prirazk- prirazok",
  TARIFF: "sadzb- sadzieb produkt-",
  FIXED: "pevn- stal- fixn- pausaln-",
  VARIABLE: "variabiln- pohybliv-",
  DISTRIBUTION: "distribuci-",
  ACCESS: "pristup pristupu pristupe",
  WORK: "praca pracu prace praci",
  LOSS: "strat-",
  DELIVERY: "dodavk- dodan- doda dodal- dodava dodat dodaju dodavan-",
  DRAW: "odber odberu odbere odberom odbery odberov odberoch odobr- odober- spotreb- distribuova- distribuuj-",
  ELECTRICITY: "elektrin- energi-",
  QUANTITY: "mnozstv- objem-",
  REACTIVE: "jalov- kapacitn-",
  POWER_FACTOR: "ucinnik- cos",
  TANGENT: "tg",
  POWER: "vykon vykonu vykone vykonom vykony vykonov",
  DEMAND: "prikon-",
  CAPACITY: "kapacit-",
  RESERVED: "rezervovan-",
  RK: "rk",
  MRK: "mrk",
  HIGHEST: "najvyss- maximum maxima maxime maximom spick-",
  MEASURED: "nameran- nameria namera",
  QUARTER_HOUR: "stvrt stvrthodin-",
  INSTALLED: "instalovan-",
  BREAKER: "istic- hi",
  CURRENT: "prud- amperick- amperov- numerick-",
  PHASE: "faza fazy faze fazu faz fazou fazach fazami",
  TRANSFORMER: "transformator- transf trafo-",
  TRANSFORMING: "transformac-",
  SECONDARY: "sekundarn-",
  COMPENSATION: "kondenzator- kompenz- vykompenz-",
  CORE: "plech-",
  TRANSMISSION: "prenos-",
  SYSTEM: "system-",
  VOLTAGE: "napat- napaf-",
  HIGH: "vysok- velmi",
  LOW: "nizk-",
  BAND: "pasm- pasiem",
  MONTH: "mesiac-",
  MONTHLY: "mesacn-",
  YEAR: "rok roka roku rokom roky rokov rokoch",
  YEARLY: "rocn-",
  PERIOD: "obdobi- obdobia",
  DAY: "den dna dnu dni dnom dnoch dnami denn-",
  HOUR: "hodin- hod h celodenn-",
  SEASON: "zimn- letn- zime lete vykurovac- sezone sezony",
  QUARTER: "stvrtrok- kvartal- polrok-",
  PART: "cast casti castou castiam diel dielu podiel-",
  INCOMPLETE: "neucelen- neupln- necel-",
  WHOLE: "cel- pln- ucelen-",
  STARTED: "zacat- zapocat- nacat-",
  START: "zanik- zacne zacnete zaciatk- skonci skonceni- ukonci ukoncite ukonceni- zacati",
  FIRST: "prv-",
  EARLIER: "predchadzaj- predosl- minul- doterajs-",
  ORDINAL: "druh- treti- tretej tretom stvrty stvrteho stvrtom posledn-",
  OTHER: "kratk- iny ina ine inom inu inej inych ineho inym",
  NEW: "novy nova nove noveho novej novom novu novych novym",
  RATIO: "pomer pomeru pomere pomerom",
  FURTHER: "dalsi- dalsej dalsom",
  NEAREST: "najblizs-",
  COUNT: "pocet poctu poctom",
  FIGURE: "cisl- koeficient- faktor- nasobok nasobku nasobkom",
  DECIMAL_PLACE: "desatinn-",
  PERCENT: "percent-",
  BASE: "zaklad zakladom zakladu zakladne",
  AGREED:
    "dohodol dohodla dohodli rezervuj- rezervoval- rezervovat dohodnut- dojednan- dohodn- dojedn- dohaduj- objedn- zazmluvn- zmluvne",
  NON_COMPLIANCE: "nedodrz-",
  COMPLIANCE: "dodrz-",
  POINT: "om miest-",
  TABLE: "tabulk- tabuliek stlp- riadk- riadok",
  FORMULA: "vzor- vztahu",
  MISSING: "chyba chybajuc-",
  EXAMPLE: "napr napriklad takze teda",
  BREAK_EVEN: "zlom-",
  REGARDLESS: "ohladu nezavisl- nezavisi",
};

/** Words that show a sentence to be about something other than an amount. */
const CIRCUMSTANCES = {
  DEFINES: "mysli myslia rozumie rozumeju rozumej- znamen- chape oznacuj- definovanie pojm- charakteriz-",
  CONSISTS: "sklad- zlozen- obsahuj- dvojzloz- dvojjloz- rozlisuj-",
  INCLUDES: "zahrn- zahrna sucast-",
  REQUEST: "ziad- poziad- pozadov- pozaduj- vyzaduj- podav- podat podan- poda navrh-",
  NOTICE:
    "nahlas- portal- mail- protokol- nahliad- uvedie uvedu datum- webov- sidl- elektronick- uverejn- nalezitost- podklad- zaznamen- zoznam- registr- oznam- vyzv- vyzyv- inform- upozor- doruc- zasl- zasiel- predloz- predklad- zverejn- pisomn- preukaz- potvrd- hlasen- formular- eviduj- evidenc- uchovav- archiv- poskytnutie",
  DEADLINE: "lehot- najneskor najskor vopred bezodkladn- odkladu termin- splatn- uplyn- pracovn-",
  CONSENT: "pover- splnomoc- odsuhlas- suhlas- povol- schval- zamiet- akcept-",
  COMPLAINT: "reklam- namiet- staznost- spor sporu spory sporoch skod- nahrada nahradu nahrady sud sudu riesi",
  CHECK: "kontrol- prever- overen- overi overit over- reviz- skusk-",
  DUTY: "zodpovedn- zabezpec- zaist- umozn- sucinnost- udrziav- udrzb- povinnost- pravo prava",
  METER:
    "stav stavu stavy stavom stave stavov pociatocn- konecn- priebehov- profilov- samoodpoc- diagram- merad- elektromer- meraci- meracou meracej meracom meran- meria meraju merat odpoct- odpocet odcit- ciselnik- plomb- zaplomb- hdo ims",
  CONTRACT: "vypoved- zmluv- zmlu- uzatv- uzavr-",
  INVOICE:
    "faktura faktury fakture fakturu faktur fakturou fakturach doklad- ucet uctu ucte prevod- bezhotovost- hotovost- pripis- splatk- kalendar bank- inkas- poukaz- symbol-",
  ASSIGN: "pridel- prirad- preraden- prerad- vhodn- odporuc- zvol- voli vyhovuj- odnat presun-",
  ALTERATION: "zmen- meni menit menia vymen-",
  VALIDITY: "platnost- ucinnost-",
  TAX: "dph dan dane dani danou danov- spotrebnej odvod odvodu jadrov- njf",
  ADVANCE: "dobropis- pohladav- preddav- zaloh- preplat- nedoplat- urok- omeskan- odhad- upomien- zabezpek-",
  SERVICE:
    "obnoveni- oprav opravu opravy vystav- vyhotov- spristup- zaslanie odpis- kopi- duplikat- montaz- demontaz- vyjazd- jednorazov- poradenstv-",
  CONNECTION: "pripojeni- pripojk- odpoj-",
  EQUIPMENT: `spotrebic- vedeni- kabl- vonkajs- podzemn- svork- spust- skratov- nastav- konstrukc- panel- celn- pristroj- suprav- akumul- priamovyhrev- vykurov- tepl- tepeln- vod- blokov- spinac- rozvadzac- pozem- objekt- budov- nehnutel- vlastni- bezpecn- fungov- funkcn- spravn- rozpati- instalaci- prevadzk- interval-`,
  LAW: `podmien- vseobecn- upravuj- regulaci- odvetv- zneni- ustanovuj- trh- pravn- neskors- energetik- elektroenergetik- niektor- podnet- vyplyv- primeran- definovan- proces- postup postupu postupom dotkn- vplyv- akom sluzi- sluziac- naklad- vyjadren- presnost- osob- udaje`,
  DECISION: "vyrok- rozhodnuti- cennik-",
  RULEBOOK:
    "zakon- vyhlask- vynos- predpis predpisu predpisov predpismi predpisom predpisy poriad- pravidl- pravidiel norm-",
};

/** Words that no rule turns on: the parties, the grid, and the padding of official prose. */
const FILLERS = `sa si by uz este potom tak pritom nasledovne nasledovn- nasledujuc- nasl vzdy spravidla zvlast osobitne samostatn- automaticky priamo opat sebe seba svoj- ziadn- ziaden nijak- akejkolvek akykolvek bud tj tzn t j
  prevadzkovatel- odberatel- uzivatel- dodavatel- zakaznik- spolocnost- subjekt- urad- pds mds ds ssd koncov- ucastnik- partner-
  sustav- siet- distribucn- miestn- regulovan- elektrick- odbern- odborn- zariaden- pripojen pripojeny pripojena pripojene pripojeneho pripojenej pripojenemu pripojenom pripojenu pripojenych pripojenym pripojenymi napojen- napajan- vybaven-
  hodnot- hodnat- vysk- velkost- urovn- uroven hladin- stran- rozsah- miera miere mieru hranic- limit limitu limitom udaj-
  uveden- uvadz- prislusn- dan- konkretn- skutocn- platn- pouzitej predpisan- zavazn- zakladn- bezn- standardn- riadn- povodn- jednotkov- vysledn- vypocitan- zisten- upraven- vyhodnocovan- fakturacn- fakturovaneho zuctovac- kalendarn- tarifn- cenov- tabulkov- posudzovan- aktualn-
  hlavn- menovit- nominaln- cinn- silov- induk- priemern- skutocne celkom najprv nasledne smerom pred
  podla zmysle sulade zaklade ucel- potreb- potreby pripade pripadoch pripad pripady ramci dosledku dovodu vzhladom vazbe voci prostrednictvom spojeni cez sposob- cas case casu doba dobe dobu doby trvan- priebehu
  dojde doslo dochadza nastan- vznik- vykaz- uskutoc- vykona vykonav- vykonat vykonan- trva trval- trvaj- vystupuj- umiestn- nachadz- vyuziv- vyuzit-
  urcenie urceni urcenia stanoveni- vypocet vypoct- fakturaci- uctovani- vyuctovani- vyhodnoteni- vyhodnocovani- uplatnovani- uplatneni- posudeni- nas nam vam vas vase vasej preto pokryv- napaja udava udavaju  nadalej  nic  vyuctovac- porovnan-  prechodn-  tolko skutocnost- sam sama prave predmetn- spominan- obvykl- zvycajn- uplne trvale jednotne obdobne  prospech neprospech uhrne toleranci-  suvisiac- suvislosti tykajuc- spojen- pomocou forme podobe oproti porovnani individualn- najma zisti bode vymedzen- realiz- prevzat-  ramec zhora hoci  vyhladan-  oceneni- pouziti-
  elektroenergetick- technick- fyzick- zdruzen- pravideln- baze dalej pozn bod body bodom bodu medzi po zbytocn- rozn- ktorejkolvek ktoromkolvek naprazdno vysledk- vysledok pripajan- sluzieb odbor- casov-
  vobec mnozstevn- administrativn- vernostn- motivacn- obchodn- manipulacn- dodatocn- dodatkov- doplnkov- percentualn- sankcn- vyslovne vyslovn- jednoducho kompletne zasadne rovnomerne naraz opakovane zakazdym odteraz
  dom domu dome stredn- nainstalovan- pripojenou stanic- vozid- uzemn- rozprestret- znamej znamy znama zname existujuc-
  sluzb- typ typu typom druh druhu druhy rezim- ist- ustanoveni-`;

const CONCEPTS = { ...FUNCTION_WORDS, ...ACTS, ...MATTERS, ...CIRCUMSTANCES, FILLER: FILLERS };
export type Concept = keyof typeof CONCEPTS;

export const CIRCUMSTANCE_CONCEPTS = Object.keys(CIRCUMSTANCES) as (keyof typeof CIRCUMSTANCES)[];

/** Words that are a phrase by themselves. */
const PHRASE_WORDS: [words: string, phrase: Fields][] = [
  ["nn", trait("voltage", "NN")],
  ["vn", trait("voltage", "VN")],
  ["vvn", trait("voltage", "VVN")],
  ["domacnost-", trait("customer", "household")],
  ["podnikatel- podnik podniku podniky podnikom podnikov organizaci-", trait("customer", "business")],
  ["jednofaz-", trait("phases", "1")],
  ["trojfaz-", trait("phases", "3")],
  ["dvanastmesacn-", trait("rkMonths", "12")],
  ["trojmesacn- stvrtrocn-", trait("rkMonths", "3")],
  ["zraniteln-", situation("vulnerable")],
  ["skusobn-", situation("trial-operation")],
  ["sezonn-", situation("seasonal")],
  ["nemeran-", situation("unmetered")],
  ["docasn- kratkodob-", situation("temporary")],
  ["osvetlen-", situation("public-lighting")],
  ["nabijac- ns mvrk", situation("charging")],
  ["odovzdavac- vyrobn- vyrobu", situation("feed-in")],
  ["uskladn-", situation("storage")],
  ["prekazk-", situation("obstacle")],
  ["skupinov-", situation("shared")],
  ["certifikovan-", situation("ancillary-plant")],
  ["precerpav-", situation("pumped-storage")],
  ["vyrobc-", situation("producer")],
  ["nadstandard-", situation("second-feeder")],
  ["prestupn- priestupn-", situation("leap-year")],
  ["mimoriadn- havari- kalamit-", situation("emergency")],
  ["prerus-", situation("interruption")],
  ["trakci- dopravn-", situation("traction")],
  ["bytov-", situation("common-parts")],
  ["podporn-", situation("ancillary-services")],
  ["poruch-", situation("broken-compensation")],
  ["rekonstrukci-", situation("reconstruction")],
  ["vt", { is: "BAND", part: "VT" }],
  ["nt", { is: "BAND", part: "NT" }],
  ["jt jednotarif- jednopasm- dvojpasm- dvojtarifn-", { is: "BAND" }],
  ["tss", charge("system-services")],
  ["tps", charge("system-operation")],
  ["polovic- polovin-", fraction(1, 2)],
  ["zdvojnasob-", percent("200")],
  ["strojnasob-", percent("300")],
  ["nul-", { is: "NUMBER", value: "0" }],
  ["desiatk- desiatok", { is: "NUMBER", value: "10" }],
  ["stovk- stoviek", { is: "NUMBER", value: "100" }],
  ...(
    [
      ["kwh kilowatthodin-", "kWh", "1"],
      ["mwh megawatthodin-", "kWh", "1000"],
      ["gwh", "kWh", "1000000"],
      ["kw kilowatt-", "kW", "1"],
      ["mw megawatt-", "kW", "1000"],
      ["w watt-", "W", "1"],
      ["kvarh kilovarhodin-", "kVArh", "1"],
      ["mvarh megavarhodin-", "kVArh", "1000"],
      ["kva", "kVA", "1"],
      ["kv", "kV", "1"],
      ["amper ampera ampere ampery amperov amperoch amperom", "A", "1"],
    ] as const
  ).map(([words, unit, value]): [string, Fields] => [words, { is: "STEP", unit, value }]),
  ...[
    "januar-",
    "februar-",
    "marec marca marci marcom",
    "april-",
    "maj maja maji majom",
    "jun juna juni junom",
    "jul jula juli julom",
    "august-",
    "septemb-",
    "oktob-",
    "novemb-",
    "decemb-",
  ].map((words, index): [string, Fields] => [words, trait("month", String(index + 1))]),
];

interface Index {
  words: Map<string, Fields>;
  stems: Map<string, Fields>;
}

let index: Index | undefined;

function buildIndex(): Index {
  const built: Index = { words: new Map(), stems: new Map() };
  const entries = [
    ...Object.entries(CONCEPTS).map(([is, words]): [string, Fields] => [words, { is: is as Concept }]),
    ...PHRASE_WORDS,
  ];
  for (const [words, fields] of entries)
    for (const word of words.split(/\s+/))
      (word.endsWith("-") ? built.stems : built.words).set(word.endsWith("-") ? word.slice(0, -1) : word, fields);
  return built;
}

export const isListed = (word: string): boolean => lookUp(word) !== undefined && index?.words.has(word) === true;

/** What a folded word means, if the lexicon has it. */
export function lookUp(word: string): Fields | undefined {
  index ??= buildIndex();
  let found = index.words.get(word);
  for (let length = word.length; !found && length > 2; length -= 1) found = index.stems.get(word.slice(0, length));
  return found;
}
