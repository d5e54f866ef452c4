import { expect, test } from "vitest";
import { parsed, storeOf, withCode } from "../support/project.mjs";
import { expectBill, RARE_BILLS } from "../support/rare-bills.mjs";
import { RARE_SPECIMENS } from "../support/rare-specimens.mjs";

const store = await storeOf(...Object.values(RARE_SPECIMENS).map(({ text }) => text));

test.each(Object.entries(RARE_SPECIMENS))("every sentence of the specimen %s is read", async (_, { text }) => {
  expect(withCode(await parsed(text), "unread-rule").map(({ source }) => source.quote)).toEqual([]);
});

test.each(Object.entries(RARE_BILLS))("%s", (_, bill) => expectBill(store, RARE_SPECIMENS[bill.on], bill));
