import type { z } from "zod";
import { UrsoError } from "../../base/errors.ts";
import { type Correctable, isSingleFact } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { decimalOf } from "../../extractors/slovak/numbers.ts";
import type { Correction } from "../../schemas/correction.ts";
import { decisionSchema } from "../../schemas/decision.ts";
import { digitsIn } from "../corrections/unread-figure.ts";
import type { Target } from "./locate.ts";

type Fields = Record<string, unknown>;

const EVIDENCE = ["source", "needsReview", "review"];

/** The fields of a kind of fact. Null for the kinds whose fields differ from one fact to another. */
function shapeOf(list: Correctable): Record<string, z.ZodType> | null {
  const { shape } = decisionSchema;
  if (list === "rules" || list === "conditions") return null;
  if (list === "header")
    return { number: shape.number, fileNumber: shape.fileNumber, issuedOn: shape.issuedOn, activity: shape.activity };
  if (list === "exchangeRate") return shape[list].unwrap().shape;
  return isSingleFact(list) ? shape[list].shape : shape[list].element.shape;
}

/** What a new fact may leave unsaid. */
const blankOf = (shape: Record<string, z.ZodType>): Fields =>
  Object.fromEntries(
    Object.entries(shape).flatMap(([name, schema]) =>
      [null, [], false]
        .filter((blank) => !EVIDENCE.includes(name) && schema.safeParse(blank).success)
        .map((blank) => [name, blank]),
    ),
  );

/** The fields that a correction sets: those given, and what follows from them. */
export function fieldsOf(given: Fields, action: Correction["action"], { list, source, fact, unread }: Target): Fields {
  const names = Object.keys(given);
  if (names.length > 0 !== (action === "correct" || action === "add"))
    throw new UrsoError(
      "invalid-input",
      names.length > 0 ? message("takes-no-fields", { isDismissal: action === "dismiss" }) : message("needs-fields"),
    );
  const shape = shapeOf(list);
  const allowed = Object.keys(shape ?? (list === "rules" && fact ? fact : given));
  const stray = names.find((name) => EVIDENCE.includes(name) || !allowed.includes(name));
  if (stray)
    throw new UrsoError(
      "invalid-input",
      message("not-a-field", { field: stray, list, known: allowed.filter((name) => !EVIDENCE.includes(name)) }),
    );
  if (list === "validity")
    return {
      ...given,
      ...("from" in given && { fromBasis: "printed" }),
      ...("to" in given && { toBasis: given.to ? "printed" : null }),
    };
  if (action !== "add" || !shape) return given;
  const value = decimalOf(unread ? digitsIn(unread) : (source?.quote ?? ""));
  return {
    ...blankOf(shape),
    ...(list === "prices" && { value, tariffs: unread?.tariffs ?? [] }),
    ...(list === "comparisons" && { beforeSource: source }),
    ...given,
  };
}
