const CODES = {
  distribution: [
    ["C1", "C2", "C3", "C4", "C5", "C6"],
    ["D1", "D2", "D3", "D4", "D5", "D8"],
    ["C2-X3", "X3-C2", "C11", "C7", "C8"],
    ["PK1", "PK2", "PK-N3", "PK4"],
  ],
  supply: [
    ["DD1", "DD2", "DD3", "DD4", "DD5", "DD6"],
    ["DMP1", "DMP2", "DMP4", "DMP7", "DMP10"],
  ],
};
const WORDS = {
  fixed: ["Mesačná platba za odberné miesto", "Pevná zložka tarify", "Stála mesačná platba"],
  capacity: ["Tarifa za príkon", "Tarifa za výkon", "Platba za rezervovanú kapacitu"],
  distribution: ["Tarifa za distribúciu", "Tarifa za distribúciu elektriny bez strát", "Variabilná zložka tarify"],
  supply: ["Cena za elektrinu", "Cena za dodávku elektriny", "Cena silovej elektriny"],
  losses: ["Tarifa za straty", "Tarifa za straty pri distribúcii elektriny"],
};
const BAND_WORDS = [
  { VT: "VT", NT: "NT", JT: "JT" },
  { VT: "vo vysokom pásme", NT: "v nízkom pásme", JT: "v jednom pásme" },
];

function breakerCharges(random) {
  const amps = (phases, rating) => random.pick([`${phases}x${rating}A`, `${phases} x ${rating} A`]);
  const limits = random.pick([
    [10, 25, 63],
    [16, 32, 50, 100],
    [25, 160],
  ]);
  const closed = limits.map((upTo, index) => {
    const above = limits[index - 1] ?? null;
    const words = `Istič ${above ? `nad ${amps(3, above)} ` : ""}do ${amps(3, upTo)}${random.pick(["", " vrátane"])}`;
    return {
      component: "capacity",
      basis: "month",
      breakers: [{ phases: 3, above, upTo }],
      words,
      range: [upTo / 5, upTo / 4, 4],
    };
  });
  const open = { phases: 3, above: limits.at(-1), upTo: null };
  return [
    ...closed,
    {
      component: "capacity",
      basis: "A/month",
      breakers: [open],
      words: `Istič nad ${amps(3, open.above)}`,
      range: [0.2, 0.4, 4],
    },
  ];
}

function monthlyCharges(random, activity) {
  const charge = (component, basis, range, more = {}) => ({
    component,
    basis,
    range,
    words: random.pick(WORDS[component]),
    ...more,
  });
  const kind = activity === "supply" ? "fixed" : random.pick(["fixed", "ampere", "reserved", "breakers"]);
  if (kind === "fixed") return [charge("fixed", "month", [0.7, 1.9, 4])];
  if (kind === "ampere")
    return [charge("capacity", "A/month", [0.1, 0.3, 4]), charge("capacity", "kW/month", [0.6, 1.4, 4])];
  if (kind === "breakers") return breakerCharges(random);
  const [basis, scale] = random.pick([
    ["kW/month", 1],
    ["MW/month", 1000],
  ]);
  const names = { 12: "12-mesačná", 3: "3-mesačná", 1: "Mesačná" };
  return [12, 3, 1].map((months, index) =>
    charge("capacity", basis, [(4 + index) * scale, (4.9 + index) * scale, 4], {
      reservationMonths: months,
      words: `${names[months]} rezervovaná kapacita`,
    }),
  );
}

/** Draws tariffs, the charges that they have, and a value for each pair; null where a tariff lacks a charge. */
export function drawStructure(random) {
  const activity = random.pick(["distribution", "distribution", "supply"]);
  const codes = random.pick(CODES[activity]);
  const tariffs = codes
    .slice(0, random.between(2, codes.length))
    .map((code) => ({ code, isTwoBand: random.chance(0.4) }));
  const [basis, scale, places] = random.pick([
    ["MWh", 1, 4],
    ["MWh", 1, 2],
    ["kWh", 0.001, 6],
  ]);
  const [energyWords, bandWords] = [random.pick(WORDS[activity]), random.pick(BAND_WORDS)];
  const hasBands = tariffs.some(({ isTwoBand }) => isTwoBand);
  const energy = (band, least, most) => ({
    component: activity,
    basis,
    band,
    range: [least * scale, most * scale, places],
    words: hasBands ? `${energyWords} ${bandWords[band ?? "JT"]}` : energyWords,
  });
  const charges = [
    ...monthlyCharges(random, activity),
    ...(tariffs.every(({ isTwoBand }) => isTwoBand) ? [] : [energy(null, 40, 80)]),
    ...(hasBands ? [energy("VT", 50, 90), energy("NT", 15, 40)] : []),
    ...(activity === "distribution"
      ? [{ component: "losses", basis, words: random.pick(WORDS.losses), range: [6 * scale, 12 * scale, places] }]
      : []),
  ];
  const losses = random.decimal(...charges.at(-1).range);
  const priceOf = (tariff, charge) => {
    if (charge.component === "losses") return losses;
    return charge.component === activity && tariff.isTwoBand !== Boolean(charge.band)
      ? null
      : random.decimal(...charge.range);
  };
  return {
    activity,
    tariffs,
    charges,
    values: tariffs.map((tariff) => charges.map((charge) => priceOf(tariff, charge))),
  };
}
