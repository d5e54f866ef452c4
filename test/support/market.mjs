// Specimens of a regional operator's and a supplier's decisions, and of a price list.

export const decisionOf = ({ number, entity, years: [first, last = first], about }, ...paragraphs) =>
  [
    "VZOR – vymyslený dokument na testovanie.",
    "ÚRAD PRE REGULÁCIU SIEŤOVÝCH ODVETVÍ",
    `Číslo: ${number}`,
    `Bratislava 10. 12. ${first - 1}`,
    "rozhodol",
    `Pre regulovaný subjekt ${entity} schvaľuje na obdobie od 1. 1. ${first} do 31. 12. ${last} tieto ceny za ${about}:`,
    ...paragraphs,
  ].join("\n\n");

const GRID = {
  entity: "Jedľová distribučná, a.s., Rúbaň 2, 099 02 Jedľová, IČO 99 300 338",
  about: "distribúciu elektriny",
};
export const gridDecision = (number, years, ...paragraphs) => decisionOf({ ...GRID, number, years }, ...paragraphs);

export const supplyDecision = (number, years, ...paragraphs) =>
  decisionOf(
    {
      number,
      years,
      entity: "Brusnica energia, a.s., Lesná 3, 099 03 Brusno, IČO 99 500 558",
      about: "dodávku elektriny",
    },
    ...paragraphs,
  );

export const householdTable = (fixed, distribution, losses) =>
  `Sadzba\tPevná zložka (€/mesiac)\tTarifa za distribúciu (€/MWh)\tTarifa za straty (€/MWh)\nD1\t${fixed}\t${distribution}\t${losses}`;

export const REGIONAL = gridDecision(
  "9710/2025/E",
  [2025, 2027],
  "I. Podnikatelia na úrovniach VVN a VN",
  [
    "Položka\tX1\tX2\tRozbeh vn",
    "Rezervovaná kapacita (€/MW/rok)\t24 000,00\t60 000,00\t-",
    "Pevná zložka (€/mesiac)\t-\t-\t30,00",
    "Tarifa za distribúciu pri využití RK pod 50 % (€/MWh)\t8,00\t10,00\t40,00",
    "Tarifa za distribúciu pri využití RK aspoň 50 % (€/MWh)\t7,00\t9,00\t-",
    "Tarifa za straty (€/MWh)\t2,00\t5,00\t5,00",
  ].join("\n"),
  "1. Sadzba X2-N patrí nabíjacím parkom. Všetky jej tarify sa preberajú zo sadzby X2.",
  "2. Kapacita na záložnom prívode stojí 15 % z tarify za RK.",
  "3. Rezervovaný výkon transformátora stojí 250,00 €/MVA/mesiac.",
  "II. Domácnosti na úrovni NN",
  householdTable("2,00", "40,00", "12,00"),
  "Nevidiaci platí v sadzbe D1 pevnú zložku 1,00 €/mesiac.",
);

export const listOf = (...paragraphs) =>
  ["VZOR – vymyslený cenník elektriny platný od 1. 1. 2021", ...paragraphs].join("\n\n");
