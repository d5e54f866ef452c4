import { specimen } from "./project.mjs";

/** Specimen 9003 with more sentences, as its clause 3.8. */
export const withSentence = (text, ...edits) => specimen(9003, ["4. Dane", `3.8. ${text}\n\n4. Dane`], ...edits);

/** A sentence that the grammar does not know, and what an analyst takes it for. */
export const UNREAD = "Tarifa za straty sa lunárne umenšuje o 10 %.";
export const RULE = "Tarifa za straty sa znižuje o 10 %.";

/** The same decision for another operator, with a chain of its own. */
export const OTHER = "9013/2022/E";
export const another = (text) =>
  withSentence(text, ["9003/2022/E", OTHER], ["99 300 338", "99 260 581"]).replaceAll("903", "913");

/** March 2022 on C2: capacity 0.1243 × 25 × 3 = 9.32, distribution 55.08, losses 11.25. */
export const MARCH = {
  decision: "9003/2022/E",
  tariff: "C2",
  breaker: "3x25",
  from: "2022-03-01",
  to: "2022-03-31",
  kwh: 1000,
};

const OVER_RK = { rk: 10, peak: 12.4 };

/** Each sentence, what it makes of `MARCH`, and the inputs that it needs beside. */
export const RULE_SENTENCES = [
  ["V sadzbe C2 sa tarifa za distribúciu znižuje o 10 %.", { distribution: "49.57" }],
  ["Platba za straty sa v sadzbe C2 účtuje v dvojnásobnej výške.", { losses: "22.49" }],
  ["Tarifa za straty sa v sadzbe C2 neuplatňuje.", { losses: undefined }],
  ["Ak mesačný odber presiahne 500 kWh, platba za príkon sa neúčtuje.", { capacity: undefined }],
  ["K tarife za distribúciu sa v marci pripočíta príplatok 2,50 €/MWh.", { distribution: "57.58" }],
  ["K mesačnej platbe za príkon sa pripočíta 1,50 € mesačne.", { capacity: "10.82" }],
  ["V sadzbe C2 sa okrem taríf za kWh platí aj 0,10 € za každý deň.", { capacity: "12.42", distribution: "55.08" }],
  ["Mesačná platba za príkon v sadzbe C2 je najmenej 12 €.", { capacity: "12.00" }],
  ["Platba za distribúciu za kalendárny mesiac nepresiahne 40 €.", { distribution: "40.00" }],
  ["Platba za straty nižšia ako 15 € sa nefakturuje.", { losses: "0.00" }],
  ["Platba za distribúciu sa zaokrúhľuje na celé eurá nahor.", { distribution: "56.00" }],
  ["Za distribúciu sa fakturuje najmenej 1 200 kWh mesačne.", { distribution: "66.10", losses: "11.25" }],
  ["Za prvých 200 kWh v mesiaci sa tarifa za distribúciu neúčtuje.", { distribution: "44.06" }],
  ["Elektrina nad 600 kWh za mesiac sa ocení tarifou za distribúciu 30,00 €/MWh.", { distribution: "45.05" }],
  [
    "V sadzbe C2 sa elektrina nad 600 kWh za mesiac ocení platbou za distribúciu platnou pre sadzbu C3.",
    { distribution: "48.90" },
  ],
  [
    "Prvých 600 kWh v mesiaci sa ocení tarifou za distribúciu podľa bodu 2.2 a ďalšia elektrina tarifou za distribúciu 30,00 €/MWh.",
    { distribution: "45.05" },
  ],
  ["V sadzbe C2 sa za distribúciu platí cena podľa sadzby C1.", { distribution: "61.45" }],
  ["Platba za príkon sa vypočíta najmenej z ističa 3x40 A.", { capacity: "14.92" }],
  ["Od 16. do 31. marca 2022 sa tarifa za straty znižuje na polovicu.", { losses: "8.34" }],
  ["Za každý aj začatý mesiac sa platba za príkon účtuje v plnej výške.", { capacity: "9.32" }, { to: "2022-03-10" }],
  ["Prvé 2 kW prekročenia RK sa tolerujú a neúčtujú.", { "rk-exceedance": "3.97" }, OVER_RK],
  ["Prekročenie RK sa zaokrúhľuje na celé kW nahor.", { "rk-exceedance": "29.81" }, OVER_RK],
  ["Prekročenie RK do 25 % RK sa nefakturuje.", { "rk-exceedance": undefined }, OVER_RK],
  ["V sadzbe C2 sa za každý kW nad RK platí trojnásobok tarify za prekročenie.", { "rk-exceedance": "14.31" }, OVER_RK],
  ["Prvých 500 kVArh dodanej jalovej energie v mesiaci je bezplatných.", { reactive: "12.38" }, { kvarhSupplied: 800 }],
];
