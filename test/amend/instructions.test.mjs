import { expect, test } from "vitest";
import { storeOf } from "../support/project.mjs";
import { amendmentWith, TWO_TARIFFS as BASE, pricesOf } from "../support/samples.mjs";

const decision = "9900/2024/E";

/** The prices that the instructions take away (−) and bring (+) on 1 July. */
async function changesBy(amendment) {
  const store = await storeOf(BASE, amendment);
  const [before, after] = ["2024-06-30", "2024-07-01"].map((on) => pricesOf(store.prices({ decision, on })));
  return [
    ...before.filter((each) => !after.includes(each)).map((each) => `− ${each}`),
    ...after.filter((each) => !before.includes(each)).map((each) => `+ ${each}`),
  ];
}

test.each([
  [
    ["V bode 1 sa slová „50,00 €/MWh“ nahrádzajú slovami „55,00 €/MWh“."],
    ["− C1 distribution 50.00 EUR/MWh", "+ C1 distribution 55.00 EUR/MWh"],
  ],
  [
    ["V bode 1 písmeno a) znie:", "„a) pevná zložka tarify 2,00 €/mesiac“."],
    ["− C1 fixed 1.00 EUR/month", "+ C1 fixed 2.00 EUR/month"],
  ],
  [
    ["V sadzbe C2 druhý riadok tabuľky znie:", "„nad 3x25A do 3x63A\t7,00“."],
    ["− C2 capacity 6.00 EUR/month", "+ C2 capacity 7.00 EUR/month"],
  ],
  [
    ["V bode 3 sa tarifa mení z 9,10 €/MWh na 9,90 €/MWh."],
    ["− C1,C2 losses 9.10 EUR/MWh", "+ C1,C2 losses 9.90 EUR/MWh"],
  ],
  [["Na konci bodu 2 sa pripája táto veta: „Pevná zložka tarify je 2,00 €/mesiac.“."], ["+ C2 fixed 2.00 EUR/month"]],
  [
    ["Číslo „40,00“ sa nahrádza číslom „50,00“ a číslo „50,00“ sa nahrádza číslom „65,00“."],
    [
      "− C1 distribution 50.00 EUR/MWh",
      "− C2 distribution 40.00 EUR/MWh",
      "+ C1 distribution 65.00 EUR/MWh",
      "+ C2 distribution 50.00 EUR/MWh",
    ],
  ],
  ...[
    "Čísla „50,00“ a „40,00“ sa nahrádzajú číslami „55,00“ a „44,00“.",
    "V bodoch 1 a 2 sa číslo „50,00“ nahrádza číslom „55,00“ a číslo „40,00“ číslom „44,00“.",
    "Číslo „50,00“ sa nahrádza číslom „55,00“, číslo „40,00“ číslom „44,00“.",
    "V bode 1. sa číslo „50,00“ nahrádza číslom „55,00“. V bode 2. Sadzba C2 sa číslo „40,00“ nahrádza číslom „44,00“. Ostatné body sa nemenia.",
  ].map((words) => [
    [words],
    [
      "− C1 distribution 50.00 EUR/MWh",
      "− C2 distribution 40.00 EUR/MWh",
      "+ C1 distribution 55.00 EUR/MWh",
      "+ C2 distribution 44.00 EUR/MWh",
    ],
  ]),
  ...[
    "Číslo „1,00“ sa vo všetkých sadzbách okrem sadzby C1 nahrádza číslom „2,00“.",
    "V druhom bode, v prvom riadku tabuľky, sa číslo „1,00“ nahrádza číslom „2,00“.",
    "V sadzbe C2 hodnota v riadku „do 3x25A“ a v stĺpci „Platba za príkon“ znie „2,00“.",
    "V sadzbe C2 sa platba za príkon pre istič do 3x25A mení na 2,00 €/mesiac.",
    "V sadzbe C2 sa v riadku začínajúcom slovami „do 3x25A“ číslo „1,00“ nahrádza číslom „2,00“.",
    "V sadzbe C2 má namiesto sumy „1,00“ správne byť suma „2,00“.",
    "V sadzbe C2 sa namiesto nesprávne uvedeného údaja „1,00“ správne uvádza „2,00“.",
  ].map((words) => [[words], ["− C2 capacity 1.00 EUR/month", "+ C2 capacity 2.00 EUR/month"]]),
  ...[
    "V bode 1 sa vypúšťa písmeno, ktoré sa začína slovami „pevná zložka“.",
    "V bode 1 sa položka obsahujúca slová „zložka tarify“ vypúšťa.",
  ].map((words) => [[words], ["− C1 fixed 1.00 EUR/month"]]),
  [
    ["V bode 2 sa v texte pod tabuľkou číslo „40,00“ nahrádza číslom „44,00“."],
    ["− C2 distribution 40.00 EUR/MWh", "+ C2 distribution 44.00 EUR/MWh"],
  ],
  ...[
    ["V tabuľke pod nadpisom „Sadzba C2“ sa číslo „1,00“ nahrádza číslom „2,00“."],
    ["V sadzbe C2 sa v stĺpci „Platba za príkon“ pre istič", "a) do 3x25A číslo „1,00“ nahrádza číslom „2,00“."],
  ].map((lines) => [lines, ["− C2 capacity 1.00 EUR/month", "+ C2 capacity 2.00 EUR/month"]]),
  [["Časť 3. sa vypúšťa."], ["− C1,C2 losses 9.10 EUR/MWh"]],
  [["V sadzbe C2 sa vypúšťa posledný riadok tabuľky."], ["− C2 capacity 6.00 EUR/month"]],
  [
    ["V sadzbe C2 sa hodnoty v prvom a druhom riadku nahrádzajú v uvedenom poradí hodnotami „1,50“ a „6,50“."],
    [
      "− C2 capacity 1.00 EUR/month",
      "− C2 capacity 6.00 EUR/month",
      "+ C2 capacity 1.50 EUR/month",
      "+ C2 capacity 6.50 EUR/month",
    ],
  ],
  [
    [
      "V bode 2 sa vykonávajú tieto zmeny:",
      "a) číslo „40,00“ sa nahrádza číslom „44,00“,",
      "b) v tabuľke sa vypúšťa druhý riadok.",
    ],
    ["− C2 capacity 6.00 EUR/month", "− C2 distribution 40.00 EUR/MWh", "+ C2 distribution 44.00 EUR/MWh"],
  ],
  [
    [
      "1. Bod 2 sa presúva pred bod 1 a označuje sa ako bod 1; doterajší bod 1 sa označuje ako bod 2.",
      "2. V bode 2 sa číslo „1,00“ nahrádza číslom „3,00“.",
    ],
    ["− C1 fixed 1.00 EUR/month", "+ C1 fixed 3.00 EUR/month"],
  ],
  [
    ["V bode 1 sa číslo „1,00“ nahrádza číslom „2,00“. Bod 3 sa vypúšťa."],
    ["− C1 fixed 1.00 EUR/month", "− C1,C2 losses 9.10 EUR/MWh", "+ C1 fixed 2.00 EUR/month"],
  ],
])("%j changes just what it says", async (paragraphs, changes) => {
  expect(await changesBy(amendmentWith(...paragraphs))).toEqual(changes);
});

const REPEAL = amendmentWith().replace(
  /mení (rozhodnutie.*2023) s účinnosťou od 1. 7. 2024 takto:/,
  "zrušuje $1 WORDS.",
);

test.each([
  ["Bod 3 sa primerane prispôsobí novým nákladom.", "unknown-instruction"],
  ["V bode 1 sa všetky ceny zvyšujú o 10 %.", "unknown-instruction"],
  ["V bode 1 sa vypúšťajú slová.", "unknown-instruction"],
  ...[
    ". Tarifa za straty je 12,50 €/MWh.",
    ". Zmena sa vzťahuje na nové odberné miesta.",
    ", a to len pre nové odberné miesta.",
    " a „60,00“.",
  ].map((more) => [`V bode 1 sa číslo „50,00“ nahrádza číslom „55,00“${more}`, "unknown-instruction"]),
  ["Vypúšťa sa sadzba C2. Jej odberné miesta sa preraďujú do sadzby C1.", "unknown-instruction"],
  ["Bod 7 sa vypúšťa.", "instruction-does-not-apply"],
  ["V bode 1 sa tarifa mení na 2,00.", "instruction-does-not-apply"],
  ["V bode 1 sa tarifa za straty „50,00“ nahrádza číslom „55,00“.", "instruction-does-not-apply"],
  ["V bode 1 „Sadzba pre kúrenie“ sa číslo „50,00“ nahrádza číslom „55,00“.", "instruction-does-not-apply"],
  ["V bodoch 1 a 3 sa číslo „50,00“ nahrádza číslom „55,00“.", "instruction-does-not-apply"],
])("instruction %# is an error, and only its days are refused", async (words, code) => {
  const store = await storeOf(BASE, words.includes("\n") ? words : amendmentWith(words));
  const rate = (from, to) => store.rate({ decision, tariff: "C1", from, to, kwh: 1000 });
  expect(store.audit()).toContainEqual(expect.objectContaining({ code, severity: "error" }));
  await expect(rate("2024-07-01", "2024-07-31")).rejects.toThrow("cannot be rated");
  expect((await rate("2024-06-01", "2024-06-30")).total).toBe("60.10");
});

test.each(["od 1. 7. 2024", "dňom 1. júla 2024", "ku dňu 30. 6. 2024"])(
  "a repeal %s leaves June in force",
  async (words) => {
    const store = await storeOf(BASE, REPEAL.replace("WORDS", words));
    expect(store.chain({ decision }).periods).toMatchObject([{ to: "2024-06-30", status: "in-force" }]);
  },
);

test.each([
  ["V bode 4 sa slová „1/365 dvanásťnásobku“ nahrádzajú slovami „jedna lunárna časť“.", true],
  ["V bode 4 sa slová „1/365“ nahrádzajú slovami „1/366“.", false],
  ["Bod 4 sa vypúšťa.", false],
])("a bill after „%s“ warns of a rule that is no longer read: %s", async (words, warns) => {
  const rule = "4. Za každý deň neúplného mesiaca sa platí 1/365 dvanásťnásobku mesačnej platby.";
  const store = await storeOf(`${BASE}\n\n${rule}`, amendmentWith(words));
  const { warnings } = await store.rate({ decision, tariff: "C1", from: "2024-07-01", to: "2024-07-15", kwh: 100 });
  expect(warnings.some((warning) => warning.includes("lunárna časť"))).toBe(warns);
});
