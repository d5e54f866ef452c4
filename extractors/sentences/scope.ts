import { fold } from "../../base/fold.ts";
import { sameCode } from "../../base/identity.ts";
import { RARE_SITUATIONS } from "../../base/kinds.ts";
import type { Test, TraitTest } from "../../schemas/composed.ts";
import type { Composed, StatedRule } from "../../schemas/rule.ts";
import type { Customer, Tariff, Voltage } from "../../schemas/tariff.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Draft } from "../rules/read-sentence.ts";
import { asReleased } from "../rules/released.ts";
import { situationsIn } from "../rules/special/proviso.ts";
import type { Surroundings } from "./place.ts";

// Gives a sentence's rules the scope of its place, and the names that the document's tariffs have.

const isOwnField = (test: Test): test is TraitTest => isTrait(test, "tariff") || isTrait(test, "customer");

/** `Dvojtarif 8` is the tariff `Dvojtarif 8 NN`. */
function resolved(test: Test, tariffs: Tariff[]): Test {
  if (test.on !== "tariff") return test;
  const among = test.among.flatMap((name) => {
    const known = tariffs.filter(({ code }) => sameCode(code, name) || fold(code).startsWith(`${fold(name)} `));
    return known.length > 0 ? known.map(({ code }) => code) : name;
  });
  return { ...test, among };
}

export const withKnownTariffs = (tests: Test[], tariffs: Tariff[]): Test[] =>
  tests.map((test) => resolved(test, tariffs));

const distinctTests = (tests: Test[]): Test[] => [
  ...new Map(tests.map((test) => [JSON.stringify(test), test])).values(),
];

/** A voltage that every tariff has narrows nothing. */
const isIdle = (test: Test, tariffs: Tariff[]): boolean =>
  isTrait(test, "voltage") && tariffs.every(({ voltage }) => !voltage || test.among.includes(voltage));

/** The kinds beside the composed that hold only for the tariffs and days that they stand under. */
const PLACED: Draft["kind"][] = ["needs-tariff", "move-tariff", "seasonal-test", "rebill-failed-test", "dynamic-price"];

/** A rule for a producer's offtake stands under the heading on feeding in, and one for points wrongly linked under traction. */
const isImplied = (placed: Test, own: Test[]): boolean =>
  (isTrait(placed, "situation", "feed-in") && situationsIn(own).includes("producer")) ||
  situationsIn(own).includes("wrongly-linked");

export function scoped(
  { at: _at, when: stated, ...content }: Draft,
  around: Surroundings,
  tariffs: Tariff[],
): StatedRule[] {
  const own = withKnownTariffs(stated, tariffs);
  const namesTariffs = own.some((test) => isTrait(test, "tariff"));
  // The released kinds say how the whole document bills, wherever they stand.
  const placed =
    (content.kind === "composed" || PLACED.includes(content.kind)) && !namesTariffs
      ? withKnownTariffs(around.tests, tariffs).filter((test) =>
          test.on === "situation"
            ? content.kind === "composed" && !isImplied(test, own)
            : !own.some(({ on }) => on === test.on),
        )
      : [];
  const tests = distinctTests([...own, ...placed]).filter((test) => !isIdle(test, tariffs));
  // A situation that the user declares has been asked for and approved.
  const isApproved = situationsIn(tests).some(
    (each) =>
      each === "trial-operation" || (each !== "on-request" && (RARE_SITUATIONS as readonly string[]).includes(each)),
  );
  const when = tests.filter((test) => !isOwnField(test) && !(isApproved && isTrait(test, "situation", "on-request")));
  const customers = tests.find((test) => isTrait(test, "customer"))?.among;
  const scope = {
    customer: customers ? (customers.length === 1 ? (customers[0] as Customer) : null) : around.customer,
    tariffs: tests.find((test) => isTrait(test, "tariff"))?.among ?? [],
  };
  if (
    namesTariffs &&
    !customers &&
    scope.tariffs.some(
      (code) =>
        tariffs.find((each) => each.code === code)?.customer !== around.customer &&
        tariffs.some((each) => each.code === code),
    )
  )
    scope.customer = null;
  const level = stated.find((test) => isTrait(test, "voltage"))?.among;
  if (content.kind === "minimum-rk" && level?.length === 1) content.voltage ??= level[0] as Voltage;
  // `platba sa určuje podľa sadzby C2`, said of C2 itself
  if (
    content.kind === "composed" &&
    content.effect.does === "take-price" &&
    content.effect.by === "1" &&
    !content.effect.band &&
    content.effect.tariff === scope.tariffs.join()
  )
    return [];
  const released = content.kind === "composed" ? asReleased(content as Composed, when, scope.tariffs.length > 0) : null;
  return (released ?? [{ ...content, when }]).map(
    ({ when: conditions = [], ...rule }) =>
      ({ ...rule, ...scope, ...(conditions.length > 0 && { when: conditions }) }) as StatedRule,
  );
}
