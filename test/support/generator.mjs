import { randomOf } from "./random.mjs";
import { drawStructure } from "./tariff-structure.mjs";

const TABLE_WRITERS = {
  tabs: (rows) => rows.map((cells) => cells.join("\t")).join("\n"),
  pipes: ([head, ...rows]) =>
    [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
  spaces: (rows) =>
    rows
      .map((cells) =>
        cells
          .map((cell, column) => cell.padEnd(Math.max(...rows.map((row) => row[column]?.length ?? 0)) + 4))
          .join("")
          .trimEnd(),
      )
      .join("\n"),
  html: (rows) =>
    `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`,
};

function drawStyle(random) {
  const [symbol, currency] = random.pick([
    ["€", "EUR"],
    ["Eur", "EUR"],
    ["EUR", "EUR"],
    ["Sk", "SKK"],
  ]);
  const [month, brackets, groupsThousands] = [
    random.pick(["mesiac", "mes."]),
    random.pick(["()", "[]"]),
    random.chance(),
  ];
  return {
    currency,
    syntax: random.pick(Object.keys(TABLE_WRITERS)),
    none: random.pick(["x", "X", "-", "–"]),
    unitsIn: random.pick(["label", "own line", "cell"]),
    unit: ({ basis }) => `${symbol}/${basis.replace("month", month)}`,
    bracketed: (unit) => brackets[0] + unit + brackets[1],
    figure: (value) => value.replace(".", ",").replace(/^(\d+)(\d{3},)/, groupsThousands ? "$1 $2" : "$1$2"),
  };
}

const nameOf = ({ isTwoBand }) => `${isTwoBand ? "Dvojpásmová" : "Jednopásmová"} sadzba`;
const lowered = (words) => words[0].toLowerCase() + words.slice(1);
const labelOf = (charge, style) =>
  style.unitsIn === "label" ? `${charge.words} ${style.bracketed(style.unit(charge))}` : charge.words;
const unitLine = (cells, style) => (style.unitsIn === "own line" ? cells : []);
const cellOf = (value, charge, style) =>
  value === null ? style.none : `${style.figure(value)}${style.unitsIn === "cell" ? ` ${style.unit(charge)}` : ""}`;
const pricedOf = ({ charges, values }, index) =>
  charges.map((charge, at) => ({ charge, value: values[index][at] })).filter(({ value }) => value !== null);
const chargeRows = (priced, style) =>
  priced.map(({ charge, value }) => [
    labelOf(charge, style),
    ...unitLine([style.unit(charge)], style),
    cellOf(value, charge, style),
  ]);

/** Each gives paragraphs as strings and tables as arrays of rows. */
const LAYOUTS = {
  tariffsInRows({ tariffs, charges, values }, style, random) {
    const named = random.chance();
    const stub = (cells) => cells.slice(0, named ? 2 : 1);
    const body = tariffs.map((tariff, index) => [
      ...stub([tariff.code, nameOf(tariff)]),
      ...charges.map((charge, at) => cellOf(values[index][at], charge, style)),
    ]);
    return [
      [
        [...stub(["Sadzba", "Názov"]), ...charges.map((charge) => labelOf(charge, style))],
        ...unitLine([[...stub(["", ""]), ...charges.map(style.unit)]], style),
        ...body,
      ],
    ];
  },
  tariffsInColumns({ tariffs, charges, values }, style) {
    const body = charges.map((charge, at) => [
      labelOf(charge, style),
      ...unitLine([style.unit(charge)], style),
      ...values.map((row) => cellOf(row[at], charge, style)),
    ]);
    return [[["Položka", ...unitLine(["Jednotka"], style), ...tariffs.map(({ code }) => code)], ...body]];
  },
  oneLongTable(structure, style) {
    const body = structure.tariffs.flatMap(({ code }, index) =>
      chargeRows(pricedOf(structure, index), style).map((cells, row) => [row === 0 ? code : "", ...cells]),
    );
    return [[["Sadzba", "Položka", ...unitLine(["Jednotka"], style), "Cena"], ...body]];
  },
  tableForEachTariff: (structure, style) =>
    structure.tariffs.flatMap((tariff, index) => [
      `${index + 1}. ${tariff.code} – ${nameOf(tariff)}`,
      chargeRows(pricedOf(structure, index), style),
    ]),
  lists: (structure, style, random) =>
    structure.tariffs.flatMap((tariff, index) => [
      `Sadzba ${tariff.code} - ${lowered(nameOf(tariff))}`,
      ...pricedOf(structure, index).map(
        ({ charge, value }, at) =>
          `${"abcdefghijk"[at]}) ${lowered(charge.words)}${random.pick([" ", " ........ ", ": "])}${style.figure(value)} ${style.unit(charge)}`,
      ),
    ]),
  sentences: (structure, style) =>
    structure.tariffs.map(({ code }, index) => {
      const phrases = pricedOf(structure, index).map(
        ({ charge, value }) => `${lowered(charge.words)} vo výške ${style.figure(value)} ${style.unit(charge)}`,
      );
      return `${index + 1}. V sadzbe ${code} sa uplatňuje ${phrases.slice(0, -1).join(", ")} a ${phrases.at(-1)}.`;
    }),
};

const isFigure = (cell) => /^\d[\d ]*,\d/.test(cell);

/** Each harms one row of one table. */
const DAMAGES = {
  blankCell: (row, column) => row.splice(column, 1, ""),
  lostCell: (row, column) => row.splice(column, 1),
  shiftedRow: (row) => row.splice(row.findIndex(isFigure), 0, ""),
  lostUnit(row, column, table) {
    const without = (cell) => cell?.replace(/ ?[[(]?(?:€|Eur|EUR|Sk)\/[^\])]*[\])]?/, "");
    for (const cells of table) if (cells[column] !== undefined) cells[column] = without(cells[column]);
    row.splice(0, row.length, ...row.map(without));
  },
};

function damage(blocks, random) {
  const table = random.pick(blocks.filter(Array.isArray));
  const row = random.pick(table.filter((cells) => cells.some(isFigure)));
  const columns = row.flatMap((cell, column) => (isFigure(cell) ? column : []));
  DAMAGES[random.pick(Object.keys(DAMAGES))](row, random.pick(columns), table);
}

function icoOf(serial) {
  const digits = `99${String(serial).padStart(5, "0")}`;
  return digits + ((11 - ([...digits].reduce((total, digit, index) => total + digit * (8 - index), 0) % 11)) % 10);
}

function drawHeader(random, seed, activity) {
  const year = 2008 + (Math.floor(seed / 1000) % 20);
  const [number, ico, name] = [
    `${9000 + (seed % 1000)}/${year}/E`,
    icoOf(seed % 100_000),
    `${random.pick(["Vŕbka", "Jedľovec", "Osika"])} ${seed}, s.r.o.`,
  ];
  const [from, to] = random.pick([
    [`1. 1. ${year}`, `31. 12. ${year}`],
    [`01.01.${year}`, `31.12.${year}`],
    ["1. januára", `31. decembra ${year}`],
  ]);
  const subject =
    activity === "supply"
      ? "ceny za dodávku elektriny"
      : "tarify za prístup do distribučnej sústavy a distribúciu elektriny";
  const paragraphs = [
    "VZOR – vymyslený dokument na testovanie.",
    "ROZHODNUTIE",
    ...random.pick([
      [`Číslo: ${number}`, `Bratislava 15. 12. ${year - 1}`],
      [`č.${number} Bratislava, 15.12.${year - 1}`],
    ]),
    "Úrad pre reguláciu sieťových odvetví",
    random.pick(["r o z h o d o l", "rozhodol:"]),
    `Pre regulovaný subjekt ${name}, Lesná 1, 099 01 Lesné, ${random.pick(["IČO ", "IČO: ", "IČO : "])}${ico} schvaľuje ${random.pick(["na obdobie", "s účinnosťou"])} od ${from} do ${to} tieto ${subject}:`,
    "I. Sadzby",
  ];
  const facts = {
    number,
    activity,
    issuedOn: `${year - 1}-12-15`,
    "entity.ico": ico,
    "entity.name": name,
    "validity.from": `${year}-01-01`,
    "validity.to": `${year}-12-31`,
  };
  return { paragraphs, facts };
}

const withoutAccents = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");

/** A decision drawn from a seed, and the facts that it prints. Seeds below 20,000 give distinct numbers. */
export function generate(seed, { isDamaged = false } = {}) {
  const random = randomOf(seed);
  const [structure, style] = [drawStructure(random), drawStyle(random)];
  const layout = random.pick(Object.keys(LAYOUTS).slice(0, isDamaged ? 4 : undefined));
  const blocks = LAYOUTS[layout](structure, style, random);
  if (isDamaged) damage(blocks, random);
  const { paragraphs, facts } = drawHeader(random, seed, structure.activity);
  const all = [
    ...paragraphs,
    ...blocks,
    ...random.pick([[], ["Odôvodnenie:", "Doterajšia tarifa bola 12,3456 €/MWh."]]),
  ];
  const written = all
    .map((block) =>
      Array.isArray(block) ? TABLE_WRITERS[style.syntax](block) : style.syntax === "html" ? `<p>${block}</p>` : block,
    )
    .join("\n\n");
  const spelled = random.chance(0.15) ? withoutAccents : (text) => text;
  const prices = structure.tariffs.flatMap(({ code }, index) =>
    pricedOf(structure, index).map(
      ({ charge: { component, basis, band = null, breakers = [], reservationMonths = null }, value }) => ({
        tariff: code,
        component,
        value,
        unit: `${style.currency}/${basis}`,
        band,
        breakers,
        reservationMonths,
      }),
    ),
  );
  const labels = {
    header: { ...facts, "entity.name": spelled(facts["entity.name"]) },
    tariffs: structure.tariffs.map(({ code }) => ({ code })),
    prices,
  };
  return { text: spelled(written), labels };
}
