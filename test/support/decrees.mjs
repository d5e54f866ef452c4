/** A specimen in the form of the Collection of Laws, where each number stands on a line of its own. */
export const decreeWith = (body) =>
  `9900/2024 Z. z.\n\n# VYHLÁŠKA\n\nVzor ustanovuje, čo sa mení a dopĺňa takto:\n\n${body}\n`;

export const sectionOf = (number) =>
  [
    `##### § ${number}`,
    "##### Cena vody",
    "(1)",
    "Cena teplej úžitkovej vody sa určí na rok. Vychádza z nákladov podľa osobitného predpisu.1) Zisk je najviac 5 %.",
    "(2)",
    "Nákladmi sú",
    "a)",
    "mzdy,",
    "b)",
    "opravy",
    "1.",
    "potrubí,",
    "2.",
    "čerpadiel,",
    "c)",
    "odpisy.",
    "(3)",
    "Teplá úžitková voda sa meria.",
  ].join("\n\n");
