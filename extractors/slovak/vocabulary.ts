import type { Reference } from "../../schemas/price.ts";

/** What a label says a figure is the price of. `energy`, `capacity` and `fixed` leave the rest to the unit. */
export type Topic =
  | Reference
  | "losses"
  | "system-services"
  | "system-operation"
  | "distribution"
  | "supply"
  | "energy"
  | "capacity"
  | "fixed"
  | "exceedance"
  | "reactive";

export type Term =
  | Topic
  | `band:${"VT" | "NT" | "JT"}`
  | `months:${12 | 3 | 1}`
  | `variant:${"low" | "high" | "above-standard" | "aid" | "blind" | "standard"}`
  | `vat:${"with" | "without"}`
  | `voltage:${"NN" | "VN" | "VVN"}`
  | `customer:${"household" | "business"}`
  | `limit:${"rk" | "mrk"}`
  | `bands:${"one" | "two"}`
  | "feed-in"
  | "multiple"
  | "all-tariffs"
  | "both-tariffs"
  | "break-even"
  | "nt-hours"
  | "tariff-name"
  | "count"
  | "territory"
  | "former"
  | "foreign";

type Entry = [pattern: string, ...terms: Term[]];

const PRICE = "(?:tarif|cen|platb|poplat|sadzb|zlozk)[a-z]*";
const ELECTRICITY = "(?: (?:silovej )?elektri[a-z]+(?: energi[a-z]+)?)?";
const AID =
  "(?:(?:adresn|statn|energetick)[a-z]+ )*(?:energopomoc|(?<=(?:adresn|statn|energetick)[a-z]+ )(?:pomoc|podpor)|pomoc[a-z]* statu|dotaci|kompenzaci(?![a-z]* (?:jalov|ucinn|transf|zariad))(?=[a-z]*(?: cen|\\W*$)))[a-z]*";
const CAPACITY = "rezervovan[a-z]+ kapacit[a-z]*";

/**
 * Patterns over folded text. They are tried in order and each uses up the words that it matches, so a longer phrase
 * stands above the words in it. An entry with no term only keeps its words from being misread.
 */
const ENTRIES: Entry[] = [
  // What a price includes or leaves out is not what it is for.
  ["bez ohladu na (?:zvolenu )?(?:sadzbu|produkt)(?: a na (?:narok na )?[a-z]+)?", "all-tariffs"],
  ["bez ohladu na [^,.;]{1,80}"],
  ["ne(?:obsahuj|zahrna)[a-z]* (?!dph|dan)[^.;]{1,120}"],
  ["(?:bez|okrem) (?:dph|dane z pridanej hodnoty)", "vat:without"],
  ["(?:s|vratane|vr\\.|zahrna|obsahuje) (?:\\d\\d ?% )?(?:dph|dan[a-z]+ z pridanej hodnoty)", "vat:with"],
  [
    `(?:bez|vratane) (?:${PRICE} za )?(?:strat|prenos)[a-z]*${ELECTRICITY}(?: a (?:strat|prenos)[a-z]*)?(?: pri [a-z]+)?`,
  ],
  ["(?:bez|vratane|a) (?:spotrebnej dane|odvodu|nakladov na odchylk[a-z])"],
  [`(?<=^|^${PRICE} )(?:za )?straty${ELECTRICITY} pri prenose`, "losses"],
  [`strat[a-z]*${ELECTRICITY} pri prenose`],
  [
    `${AID} (?:(?:im|vam|sa|stat) )?ne(?:patri|prizna|bol|vznik|poskyt|uplatn|dost)[a-z]*|(?:bez|ne(?:ma|prizna|pober|dost|bol|ziska|cerp)[a-z]*|mimo) (?:(?:narok|priznan|uplatnen|zapocitan|zohladnen)[a-z]* (?:na )?)?${AID}|nedotovan[a-z]+|(?:standardn|zakladn|bezn|pln|cennikov)[a-z]+(?= cen)|standardn[a-z]+ (?:pripojen|napajan|distribuci)[a-z]+$|^(?:standardna|bezna)(?= (?:bez|s) |$)`,
    "variant:standard",
  ],
  [
    `(?:(?:priznan|narok|uplatnen|zapocitan|zohladnen)[a-z]* (?:na )?)?${AID}|(?:dotovan|kompenzovan|zastropovan)[a-z]+(?= cen|$)`,
    "variant:aid",
  ],
  ["(?:najmenej|aspon|najviac|(?:menej|viac) (?:ako|nez))(?= \\d+ ?%)|(?<=\\d ?% )(?:a viac|vratane)"],
  ["^pocet (?:pasiem|tarif)", "count"],
  ["nevidiac[a-z]*|zrakov[a-z]+ postih[a-z]+", "variant:blind"],
  [
    "(?:(?:distribucn[a-z]+ )?(?:uzemi|oblast|region|siet|sustav)[a-z]* )?(?:(?:zsd|ssd|vsd)(?:is)?\\b|(?:zapado|stredo|vychodo)slovensk[a-z]+(?: distribucn[a-z]+)?|(?<=^|(?:uzemi|oblast|region)[a-z]* )(?:zapad|stred|vychod)(?:ne slovensko)?$)",
    "territory",
  ],
  [
    "(?:pri |pre |s )?(?:mier[a-z]+ )?vyuziti[a-z]* (?:rk\\b|rezervovanej kapacity)(?: (?:menej|menso|mensi|nizs|vyss|viac|aspon|najmenej|vratane)[a-z]*)*",
  ],
  [`(?:popri|okrem|spolu s) ${PRICE} za [a-z]+|ku? ${PRICE} za [a-z]+(?=[^.]{0,60}? ${PRICE} za )`],
  ["za (?:vsetky|svoje) (?:svoje )?odberne miesta|za nemeran[a-z]+ (?:odber|spotreb)[a-z]*"],
  // A floor, a cap or a former price is not what is billed.
  [`(?:minimaln|najnizs)[a-z]+(?= (?:[a-z]+ )?${PRICE})`, "foreign"],
  [
    `(?:doterajs|povodn|predchadzajuc)[a-z]+(?= (?:[a-z]+ )?${PRICE})|star[ae](?= (?:cen|tarif))|^(?:doteraz|povodne|predtym|vlani|pred zmenou|doterajs[a-z]+|povodn[a-z]|rozdiel|zmena|narast|pokles|uspora)(?= *(?:$|[[(]|v |cen|hodnot|bez |s dph))`,
    "foreign",
    "former",
  ],
  [`nov[a-z]{1,2}(?= (?:${PRICE}|hodnot))|^(?:po novom|po zmene|nova|nove)$`],
  [
    "nesmie (?:presiahnut|prekrocit|prevysit|klesnut)(?: [a-z]+)?(?= *\\W*$)|neuplatnuj[eu]|(?:euro)?cent(?:a|y|ov)\\b|halier[a-z]*",
    "foreign",
  ],

  ["(?:miestn[a-z]+ |regionaln[a-z]+ )?distribucn[a-z]+ sustav[a-z]*"],
  ["odbern[a-z]+ (?:miest[a-z]* )?(?:a|alebo) odovzdavac[a-z]+ miest[a-z]*"],
  [
    "^(?:doba platnosti|doba trvania|trvanie|dlzka|doba|pocet hodin) (?:nt|nizk[a-z]+ [a-z]+)(?=$| denne| za den|[ ,]+[[(]?(?:v )?h)",
    "nt-hours",
  ],
  ["dob[a-z]+ (?:platnosti|trvania) (?:nt|vt|nizk[a-z]+ [a-z]+)"],
  [
    "(?:nt|nizk[a-z]+ (?:pasm|tarif)[a-z]+) [^.;,]{0,35}?(?:\\d+ ?h\\b|hod[a-z]*)|\\d+ ?h(?:od[a-z]*)?\\.? (?:denne )?nt",
  ],
  ["za (?:[a-z]+ )?(?:obdobi[a-z]+|podmienok|rok \\d{4}|(?:predchadzajuc|predosl|minul)[a-z]+ (?:kalendarny )?rok)"],

  [
    `${PRICE} (?:za )?elektrin[a-z]+ [^.]{0,60}?(?:vyhodno|vypoc)[^.]{0,90}?ucinnik[a-z]*|(?:vyhodno|vypoc)[^.]{0,90}?(?:ucinnik|prirazk)[^.]{0,30}?(?:${PRICE} (?:za )?elektrin[a-z]+|elektrin[a-z]+ ocenuje)`,
    "power-factor-energy",
  ],
  ["priemer[a-z]* c(?:ien|en[a-z]) elektriny na (?:ucely )?(?:po)?kryti[a-z] strat", "average-losses-energy"],
  [`cen[a-z]+ elektriny na (?:ucely )?(?:po)?kryti[a-z] strat${ELECTRICITY}(?: pri distribucii)?`, "losses-energy"],
  ["za prenos(?![a-z])", "transmission"],
  ["bod[a-z]* zlomu", "break-even"],

  [`(?:za )?(?:distribucn[a-z]+ )?strat(?:y|ach|u|ami)?\\b${ELECTRICITY}(?: (?:pri|v|z) distribuci[a-z]+)?`, "losses"],
  ["(?:za )?(?:poskytovanie )?systemov[a-z]+ sluz[a-z]+|tss(?![a-z])", "system-services"],
  ["(?:za )?(?:prevadzkovani[a-z]+|prevadzku|naklad[a-z]+) systemu|tps(?![a-z])", "system-operation"],
  [
    "(?:za )?(?:(?:nevyziadan[a-z]+ |spatn[a-z]+ )?(?:dodavk|odber)[a-z]* (?:alebo |a )?){0,2}(?:kapacit[a-z]+ )?jalov[a-z]+(?: dodavk[a-z]+)?",
    "reactive",
  ],
  ["(?:za )?prekroc[a-z]+|(?:za )?nedodrzanie zmluvn[a-z]+ hodnot(?![a-z])", "exceedance"],
  ["nad (?=(?:dohodnut[a-z]+ )?(?:m?rk\\b|(?:maximaln[a-z]+ )?rezervovan))", "exceedance"],
  ["[a-z]*nasob(?:ok|k[a-z]+)", "multiple"],
  [
    "(?:za )?nadstandard[a-z]+|(?:za )?(?:dalsi|druh|zalozn)[a-z]+ (?:napajac[a-z]+ )?(?:veden|napajan|privod)[a-z]*",
    "variant:above-standard",
  ],
  ["odovzdavac[a-z]+ miest[a-z]*|vyrobc[a-z]+ elektriny", "feed-in"],

  [
    "(?:za )?(?:(?:12|dvanast)[- ]{0,3}mesacn[a-z]+|rocn[a-z]+(?= (?:rk|rezerv))|(?<=^|(?:kapacita|rk) ?[-,(]? ?)rocna(?=\\)?$| [[(])|(?:12|dvanast) mes[a-z]*)",
    "months:12",
  ],
  ["(?:za )?(?:(?:3|troj)[- ]{0,3}mesacn[a-z]+|stvrtrocn[a-z]+|kvartaln[a-z]+|(?:3|tri) mes[a-z]*)", "months:3"],
  [
    "(?:za )?(?:(?:1|jedno)[- ]{0,3}mesacn[a-z]+|mesacn[a-z]+(?= (?:rk|rezerv))|(?<=^|(?:kapacita|rk) ?[-,(]? ?)mesacna(?= *(?:$|[[()]))|^1 mes[a-z]*|na (?:1|jeden) mesiac)",
    "months:1",
  ],
  [`(?:za )?(?:mrk\\b|max[a-z]*\\.? ${CAPACITY})`, "limit:mrk"],
  [`(?:za )?(?:dohodnut[a-z]+ )?(?:rk\\b|${CAPACITY})`, "limit:rk", "capacity"],

  [`(?:za )?pristup[a-z]*(?: do [^,.;]{1,45}?)? a (?:za )?distribuci[a-z]+${ELECTRICITY}`, "capacity", "distribution"],
  [
    `za (?:[a-z]+n[ua] )?distrib(?:uci|uovan)[a-z]+(?: mnozstvo)?${ELECTRICITY}|^distribuci[a-z]+|distribucn[a-z]+ (?:tarif|poplat|zlozk)[a-z]+|(?:za )?(?:distribuovan|prenesen)[a-z]+ elektrin[ayu]\\b`,
    "distribution",
  ],
  [`za dodavku${ELECTRICITY}|^dodavka elektriny|(?:za )?silov[a-z]+ (?:elektri|energi)[a-z]+`, "supply"],
  [
    "za (?:(?:vsetk|cel|odobrat|odobran|dodan|nameran|spotrebovan|koncov|cinn|elektrick)[a-z]+ ){0,3}(?:elektrinu|energiu|pracu|spotrebu|odber elektriny|mnozstvo)|(?:variabiln|pohybliv)[a-z]+|cen[a-z]+ (?:elektriny|energie|elektrickej energie)|^(?:(?:dodan|odobrat|spotrebovan)a )?(?:elektrina|energia|praca)\\b",
    "energy",
  ],
  [
    "(?:za )?(?:rezervovan[a-z]+ )?(?:prikon|vykon)(?:u|ov[a-z]+)?\\b|za (?:pristup|kapacitu)|^pristup\\b|^kapacita\\b|kapacitn[a-z]+ (?:zlozk|platb|tarif)[a-z]+|(?:za )?(?:hlavn[a-z]+ )?istic[a-z]*|hi\\b|(?:za )?(?:amperick|prudov)[a-z]+ hodnot[a-z]+",
    "capacity",
  ],
  [
    `(?:(?:pevn|stal|fixn|pausaln|mesacn)[a-z]+ ){1,3}(?:${PRICE}|cast[a-z]?|plat(?:u|om)?\\b)|pausal[a-z]*|mesacne|(?:pevna|stala|fixna)$|odberne miesto$`,
    "fixed",
  ],

  [
    "(?:^|(?<=[-(,] ?))nizka(?: (?:hladina|spotreba)[a-z ]{0,22})?(?=\\)?$)|(?:hladin|pasm)[a-z]+ nizkej spotreby",
    "variant:low",
  ],
  [
    "(?:^|(?<=[-(,] ?))vysoka(?: (?:hladina|spotreba)[a-z ]{0,22})?(?=\\)?$)|(?:hladin|pasm)[a-z]+ vysokej spotreby",
    "variant:high",
  ],
  ["(?:jedno|1[- ]?)(?:pasmov|tarifn)[a-z]+|jednotarif(?= |$)", "bands:one", "tariff-name"],
  ["(?:dvoj|2[- ]?)(?:pasmov|tarif)[a-z]*", "bands:two", "tariff-name"],
  ["(?:za )?(?:vt\\b|vysok[a-z]+ (?:tarif|pasm)[a-z]*)", "band:VT"],
  ["(?:za )?(?:nt\\b|nizk[a-z]+ (?:tarif|pasm)[a-z]*)", "band:NT"],
  ["jt\\b|1t\\b|jednotn[a-z]+ (?:tarif|pasm)[a-z]*|jednotarif[a-z]+|jedn[a-z]+ (?:tarif|pasm)[a-z]*", "band:JT"],

  ["vvn\\b|velmi vysok[a-z]+ napati[a-z]+", "voltage:VVN"],
  ["vn\\b|vysok[a-z]+ napati[a-z]+", "voltage:VN"],
  ["nn\\b|nizk[a-z]+ napati[a-z]+", "voltage:NN"],
  [
    "(?:s vynimkou|mimo|okrem|nie (?:su|je)|in[a-z]{1,3} (?:ako|nez)) [a-z ]{0,50}?domacnost[a-z]*|nedomacnost[a-z]*|podnikatel[a-z]*|mal[a-z]+ podnik[a-z]*|firm[a-z]+|organizaci[a-z]+",
    "customer:business",
  ],
  ["domacnost[a-z]*", "customer:household"],
  ["(?:oboch|obidv[a-z]+|obe) (?:sadz|produkt)[a-z]+", "both-tariffs"],
  ["(?:vsetk[a-z]+|kazd[a-z]+) (?:(?!tarif|cen|zlozk)[a-z]+ )?(?:sadz|produkt)[a-z]+", "all-tariffs"],
  ["(?:sadzb[a-z]|produkt) (?:pre|s|so|urcena)\\b", "tariff-name"],

  // Whatever is left that names a charge names one that we do not know.
  [
    "za [a-z]{2,}|(?:priplat|prispev|pokut|sankci|penal|zlav|bonus|odvod|prirazk|zaloh|kauci|nahrad[auy]\\b|najom(?!nik|nic|ca|cov)|prenaj)[a-z]*|spotrebn[a-z]+ dan|dph\\b|spolu\\b|celkom|(?:celkov|konecn|vysledn)[a-z]+ (?:cen|platb|sum)[a-z]+|poplat[a-z]+(?= (?:na|pri) [a-z])",
    "foreign",
  ],
];

export const VOCABULARY = ENTRIES.map(([pattern, ...terms]) => ({
  pattern: new RegExp(`(?<![a-z])(?:${pattern})`, "g"),
  words: pattern,
  terms,
}));

/** Words that any label may hold without saying anything. */
export const FILLER =
  /^(?:tarif|cen|platb|poplatok|sadz|zlozk|elektri|energi|vysk|hodnot|odber|odobra|odobrat|miest|pripoj|napat|urov|pasm|podla|vratane|jednotk|maximaln|produkt|uveden|stanov|urcen|uplatn|plat[in]|sklad|zlozen|nasledov|takto|alebo|velkost|spotreb|rocn|koncov|obdobi|ktor|zakazn|uzivat|sustav|kazd|fazov|jednofaz|trojfaz|polozk|merna|nazov|oznacen|hladin|distribu|dodavk|mesiac|ostatn|zakladn|skupin|pripad)/;
