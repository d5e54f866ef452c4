import { specimen } from "./project.mjs";

// Specimens with clauses on rare situations, and the prices that their bills are worked from.

const PRICE_LIST_CLAUSES = `- f) Skúšobná prevádzka

1. V skúšobnej prevádzke sa prekročenie RK neúčtuje.
2. Počas skúšobnej prevádzky sa na VN platí tarifa za výkon pre mesačnú RK, pričom hodnotou RK je najvyšší nameraný výkon v mesiaci, najmenej však 50 % z MRK.
3. Počas skúšobnej prevádzky musí byť fakturovaná RK najmenej na úrovni RK fakturovanej v predchádzajúcom mesiaci.

- g) Ak bola RK alebo MRK prekročená pre mimoriadnu udalosť, možno po odsúhlasení odpustiť poplatok za prekročenie RK a MRK, pričom sa fakturuje nameraný výkon v tarife mesačnej RK.
- h) Sezónny odber

1. Za sezónny odber sa považuje odber, pri ktorom sedem mesiacov s najvyššou spotrebou v sadzbe X2-S tvorí najmenej 80 % elektriny za rok.
2. Ak miesto v sadzbe X2-S nesplní podmienky pridelenia, odber a nameraný výkon (najmenej však 50 % z MRK) sa prepočíta podľa taríf pri mesačnej RK v sadzbe X2.

- i) Nabíjacie stanice

1. Tarify sadzby X2-N sa uplatnia, ak miera využitia RK je vyššia ako 0,3.
2. Ak miesto nesplní podmienky pridelenia sadzby X2-N, odber sa prepočíta podľa taríf pri mesačnej RK v sadzbe X2.

- j) Elektrická trakcia

1. Za miesta elektrickej trakcie sa fakturuje tarifa dvanásťmesačnej RK za najvyšší súčet výkonov v mesiaci.
2. Ak súčet výkonov miest elektrickej trakcie nedosiahne 50 % zo súčtu MRK, fakturuje sa tarifa dvanásťmesačnej RK vo výške 50 % zo súčtu MRK.
3. Prekročenie RK sa za miesta elektrickej trakcie nefakturuje.
4. Ak užívateľ zahrnie medzi miesta elektrickej trakcie aj miesta, ktoré nie sú prepojené, platí za ne RK vo výške 100 % z MRK.

- k) Výroba

1. RK v odovzdávacom mieste je 20 % z MRK.
2. Ak zariadenie nemá uzatvorenú zmluvu o pripojení, RK v odovzdávacom mieste je 20 % z inštalovaného výkonu.
3. Ak výrobca prevádzkuje zariadenie na výrobu z vodnej energie s inštalovaným výkonom do 1 MW, alebo prečerpávaciu elektráreň, neuhrádza platbu za prístup.
4. Ak výrobca prevádzkuje zariadenie výlučne na poskytovanie podporných služieb, neuhrádza platbu za prístup.
5. Prekročenie RK v odovzdávacom mieste sa nefakturuje.

- l) Pri poruche na kompenzácii možno na žiadosť užívateľa odpustiť tarifu za dodávku alebo odber jalovej elektriny.
- m) Počas rekonštrukcie kompenzácie sa po odsúhlasení nefakturuje prirážka za účinník ani jalová dodávka.
- n) Počas rekonštrukcie zariadení sa pri výpočte účinníka odpočíta hodnota výkonu v kVAr kompenzačného zariadenia.
- o) Ak nie je možné zistiť hodnotu hlavného ističa, použije sa maximálna ampérická hodnota zaťaženia meracej súpravy.
- p) Pri neoprávnene pridelenej sadzbe má prevádzkovateľ právo doúčtovať spotrebu v sadzbe, ktorá odberateľovi patrí.
- q) Distribúcia do spoločných častí bytového domu sa považuje za distribúciu pre domácnosti.

II. Sadzby na VN`;

const HOUSEHOLD_CLAUSES = `Trojfázový odber platí za trojnásobok ampérickej hodnoty ističa.

- d) Od 1.7.2025 sa pre miesto s nabíjacou stanicou alebo so zariadením na uskladňovanie elektriny uplatní sadzba D3.
- e) Miesto výrobcu, ktoré je v sadzbe D1 alebo D2, bude od 1.7.2025 preradené do sadzby D3.
- f) Pri neoprávnene pridelenej sadzbe má prevádzkovateľ právo doúčtovať spotrebu v správnej sadzbe.`;

const CHARGING_ROWS = `X2-N	nabíjacie stanice na VN	tarifa za distribúciu elektriny bez strát	0,011268	rezervovaná kapacita [€/kW/mesiac] 4,8120\t\t
		tarifa za straty	0,004830	X\t\t

Za RK v odovzdávacom mieste na VN`;

const DECISION_CLAUSES = `- 1.5. Ak sa MRK v kW prepočítava na prúd v A, hodnota v A sa zaokrúhli na celé číslo nahor.
- 1.6. Za MRK sa považuje najvyšší nameraný príkon za posledné dva roky.
- 1.7. Ak užívateľ dodáva elektrinu do sústavy bez uzatvorenej zmluvy, uhradí platbu za prekročenie MRK, pričom sa má za to, že MRK výrobného zariadenia je 0 MW.
- 1.8. Ak miesto nie je vybavené hlavným ističom, účtuje sa platba za príkon podľa najbližšieho predradeného istiaceho prvku, najmenej však 3x63 A.
- 1.9. Kapitola 3 sa nevzťahuje na užívateľov, ktorí nedodržia účinník alebo dodajú jalovú energiu v čase poskytovania podporných služieb.
- 1.10. Pri neoprávnene pridelenej sadzbe môže prevádzkovateľ doúčtovať platby v sadzbe, ktorá odberateľovi patrí.

2. Sadzby na napät'ovej úrovni NN`;

export const RARE_SPECIMENS = {
  list: {
    text: specimen(
      9005,
      ["\nII. Sadzby na VN", PRICE_LIST_CLAUSES],
      ["\nZa RK v odovzdávacom mieste na VN", CHARGING_ROWS],
      ["Trojfázový odber platí za trojnásobok ampérickej hodnoty ističa.", HOUSEHOLD_CLAUSES],
      [
        "\nc) Sadzba C11",
        "\nSadzba je pre odbery:\n\n1. ktorých inštalovaný príkon nepresiahne 1000 W alebo\n2. s občasnou prevádzkou.\n\nc) Sadzba C11",
      ],
      [
        "\nIV. Ostatné tarify",
        "\nDočasný odber v sadzbe C11 trvá najviac 30 kalendárnych dní a pripája sa najviac štyrikrát za kalendárny rok.\n\nIV. Ostatné tarify",
      ],
    ),
    decision: "9005/2025/E",
    prices: {
      rk12: "4.8120",
      rk3: "5.6612",
      rk1: "6.5104",
      x2: "0.011268",
      seasonalRk: "0.1935",
      seasonal: "0.030742",
      reserveRk12: "0.7218",
      ampere: "0.2316",
      mrkExcess: "103.6260",
      kvarh: "0.0178",
      unmetered: "1.4150",
      d1: "1.3840",
      d1Energy: "0.041650",
      d2: "4.9080",
      d2Energy: "0.015220",
      d3Ampere: "0.1318",
    },
  },
  decision: {
    text: specimen(9003, ["\n2. Sadzby na napät'ovej úrovni NN", DECISION_CLAUSES]),
    decision: "9003/2022/E",
    prices: {
      ampere: "0.1243",
      excess: "1.98720",
      c2: "0.05508",
      c3: "0.03964",
      c3Ampere: "0.3976",
      kvarh: "0.0412680",
    },
  },
  bands: {
    text: specimen(9001, [
      "\nII. Tarify za distribúciu",
      `5. Miesto sa zaradí do optimálnej spotreby automaticky podľa ročnej spotreby.
6. Ak nie je možné zistiť hodnotu hlavného ističa, za RK sa považuje maximálna amperická hodnota zaťaženia meracej súpravy.

II. Tarify za distribúciu`,
    ]),
    decision: "9001/2009/E",
    prices: { low25: "3.0538", low100: "9.1615", high25: "28.5468" },
  },
  supply: {
    text: specimen(9004, [
      "\nII. Sadzby za dodávku",
      `4. Pre skupinové odbery, ako sú garáže, môže byť pridelená iba sadzba DD1.
5. Pri neoprávnene pridelenej sadzbe má dodávateľ právo doúčtovať spotrebu v sadzbe, ktorá odberateľovi patrí.

II. Sadzby za dodávku`,
    ]),
    decision: "9004/2021/E",
    prices: { single: "0.0571246", vt: "0.0679052", nt: "0.0463118" },
  },
};
