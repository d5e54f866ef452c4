/** A short decision around whatever a test wants to print. */
export const OPENING = [
  "VZOR – vymyslený dokument na testovanie.",
  "ÚRAD PRE REGULÁCIU SIEŤOVÝCH ODVETVÍ",
  "Číslo: 9900/2024/E",
  "Bratislava 12. 12. 2023",
  "r o z h o d o l",
  "Pre regulovaný subjekt Čerešňová sieť, s.r.o., Lúčna 1, 099 01 Žltá Ves, IČO 99 300 338 schvaľuje na obdobie od 1. 1. 2024 do 31. 12. 2024 tieto tarify za distribúciu elektriny:",
];

export const decisionWith = (...paragraphs) => [...OPENING, ...paragraphs].join("\n\n");

/** A later decision that gives instructions on the one above. */
export const amendmentWith = (...paragraphs) =>
  [
    ...OPENING.slice(0, 2),
    "Číslo: 9901/2024/E",
    "Bratislava 10. 6. 2024",
    "r o z h o d o l",
    "Pre regulovaný subjekt Čerešňová sieť, s.r.o., Lúčna 1, 099 01 Žltá Ves, IČO 99 300 338 mení rozhodnutie č. 9900/2024/E z 12. 12. 2023 s účinnosťou od 1. 7. 2024 takto:",
    ...paragraphs,
  ].join("\n\n");

/** A cell is its text, or `{ text, rows, columns }`. */
export const TARIFF_TABLE = [
  [
    { text: "Sadzba", rows: 2 },
    { text: "Pevná zložka (€/mesiac)", rows: 2 },
    { text: "Tarifa za distribúciu (€/MWh)", columns: 2 },
    { text: "Tarifa za straty (€/MWh)", rows: 2 },
  ],
  ["VT/JT", "NT"],
  ["C1", "1,25", "61,45", "-", { text: "11,24", rows: 3 }],
  ["C4", "2,50", "66,15", "6,27"],
  ["X2-S", "1 120,00", "30,74", "-"],
];

export const TABLE_PRICES = [
  "C1 fixed 1.25 EUR/month",
  "C1 distribution 61.45 EUR/MWh",
  "C1,C4,X2-S losses 11.24 EUR/MWh",
  "C4 fixed 2.50 EUR/month",
  "C4 distribution 66.15 EUR/MWh VT",
  "C4 distribution 6.27 EUR/MWh NT",
  "X2-S fixed 1120.00 EUR/month",
  "X2-S distribution 30.74 EUR/MWh",
].sort();

export const pricesOf = ({ prices }) =>
  prices
    .map(({ tariffs, component, value, unit, band, needsReview }) =>
      [tariffs.toSorted().join(), component, value, unit, band, needsReview && "?"].filter(Boolean).join(" "),
    )
    .sort();

/** The cells with their rows, columns and spans. */
export function placed(table) {
  const takenUntil = [];
  return table.map((cells, row) => {
    let next = 0;
    return cells.map((cell) => {
      const { text, rows = 1, columns = 1, ...rest } = typeof cell === "string" ? { text: cell } : cell;
      while (takenUntil[next] > row) next += 1;
      const column = next;
      for (; next < column + columns; next += 1) takenUntil[next] = row + rows;
      return { text, row, column, rows, columns, ...rest };
    });
  });
}

export const TWO_TARIFFS = decisionWith(
  "1. Sadzba C1",
  "a) pevná zložka tarify\t1,00\t€/mesiac\nb) tarifa za distribúciu\t50,00\t€/MWh",
  "2. Sadzba C2",
  "Istič\tPlatba za príkon (€/mesiac)\ndo 3x25A\t1,00\nnad 3x25A do 3x63A\t6,00",
  "Tarifa za distribúciu je 40,00 €/MWh.",
  "3. Straty",
  "Tarifa za straty je 9,10 €/MWh.",
);
