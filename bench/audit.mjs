import { mapText } from "../base/document.ts";
import { agreesWithin } from "../dist/base/exact.js";
import { subjectKey } from "../dist/base/identity.js";
import { convert, currencyOf } from "../dist/base/unit.js";
import { extract } from "../dist/extractors/extract.js";
import { comparedIn, shareTariff } from "../dist/src/checks/agreement.js";
import { checked } from "../dist/src/checks/check-document.js";
import { VAT_PERCENTS } from "../dist/src/law/rates.js";
import { readDocument } from "../dist/src/read/read.js";
import { documents, isPdf } from "./measure.mjs";

/** The other printings of a price in its document, each as a value and the factor that leads to it. */
function twinsOf(price, { prices, comparisons, tariffs }) {
  const comparedWith = comparedIn({ prices, tariffs });
  const at = ({ value, unit }) => ({ value, factor: convert("1", price.unit, unit) });
  const isInOtherCurrency = (other) =>
    currencyOf(other.unit) !== currencyOf(price.unit) &&
    subjectKey(other) === subjectKey(price) &&
    shareTariff(other, price);
  return [
    ...prices.filter(isInOtherCurrency).map(at),
    ...comparisons
      .filter((each) => comparedWith(each).includes(price))
      .map(({ after, unit }) => at({ value: after, unit })),
    ...price.repeats.map(() => at(price)),
  ];
}

function* digitChanges(printed) {
  for (const { 0: digit, index } of printed.matchAll(/\d/g))
    for (const other of "0123456789".replace(digit, ""))
      yield printed.slice(0, index) + other + printed.slice(index + 1);
}

const alarmsOf = (decision) =>
  checked(decision)
    .findings.filter(({ severity }) => severity !== "info")
    .map(({ message }) => message);
const counts = { all: [0, 0], twice: [0, 0] };

for (const bytes of documents().filter((each) => !isPdf(each))) {
  const document = await readDocument(bytes);
  const decision = extract(document, VAT_PERCENTS);
  const known = new Set(alarmsOf(decision));
  for (const price of decision.prices) {
    const { passage, start, end } = price.source;
    const index = Number.parseInt(passage, 10);
    const block = document.blocks[index];
    const { text } = (block.rows?.flat() ?? [block]).find(({ id }) => id === passage);
    const twins = twinsOf(price, decision);
    for (const changed of digitChanges(text.slice(start, end))) {
      const edited = mapText(block, (each) =>
        each.id === passage ? { ...each, text: text.slice(0, start) + changed + text.slice(end) } : each,
      );
      const isCaught = alarmsOf(
        extract({ ...document, blocks: document.blocks.with(index, edited) }, VAT_PERCENTS),
      ).some((each) => !known.has(each));
      const value = changed.replace(/[^\d,]/g, "").replace(",", ".");
      const showsInTwin = twins.some((twin) => !agreesWithin(value, twin.factor, twin.value));
      if (showsInTwin && !isCaught) console.log(`  missed: ${decision.id}, ${price.value} as ${changed}`);
      for (const count of showsInTwin ? [counts.all, counts.twice] : [counts.all]) {
        count[0] += Number(isCaught);
        count[1] += 1;
      }
    }
  }
}

const share = ([caught, total]) => `${caught} of ${total} (${((100 * caught) / total).toFixed(1)} %)`;
console.log(
  `audit: catches ${share(counts.all)} single-digit price changes, and ${share(counts.twice)} that a second printing shows`,
);
