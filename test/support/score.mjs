const isNumeric = (value) => typeof value !== "object" && /^-?\d+(\.\d+)?$/.test(String(value));

/** Only the fields that a label names are compared; lists in any order. */
function matches(label, actual) {
  if (label === null) return actual === null || actual === undefined;
  if (Array.isArray(label))
    return label.length === actual?.length && label.every((each) => actual.some((other) => matches(each, other)));
  if (typeof label === "object")
    return Object.entries(label).every(([key, value]) => key === "optional" || matches(value, actual?.[key]));
  return isNumeric(label) && isNumeric(actual) ? Number(label) === Number(actual) : label === actual;
}

const oneForEachTariff = (fact) =>
  fact.tariffs?.length ? fact.tariffs.map((tariff) => ({ ...fact, tariff })) : [fact];
const brief = ({ source, repeats, ...fact }) => JSON.stringify(fact, (_, value) => value ?? undefined);

/** Holds a decision against its labels. A fact that needs review is neither right nor wrong. */
export function score(decision, { header = {}, ...lists }) {
  const [missing, wrong] = [[], []];
  for (const [path, label] of Object.entries(header)) {
    const actual = path.split(".").reduce((value, key) => value?.[key], decision);
    if (!matches(label, actual)) (actual === null ? missing : wrong).push(`${path}: ${actual}, not ${label}`);
  }
  for (const [list, labels] of Object.entries(lists)) {
    const facts = decision[list].filter(({ needsReview }) => !needsReview).flatMap(oneForEachTariff);
    missing.push(
      ...labels.filter((label) => !label.optional && !facts.some((fact) => matches(label, fact))).map(brief),
    );
    wrong.push(...facts.filter((fact) => !labels.some((label) => matches(label, fact))).map(brief));
  }
  return { missing, wrong };
}
