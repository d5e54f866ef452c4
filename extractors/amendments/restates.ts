import type { Amendment } from "../../schemas/amendment.ts";

/** Whether it rewrites the decision from its first part on, and so can stand without it. */
export const restates = ({ action, clauses, tariffs, table }: Amendment): boolean =>
  action === "replace" &&
  tariffs.length === 0 &&
  table === null &&
  (clauses.length === 0 || (clauses.length > 1 && ["1", "I", "A"].includes(clauses[0] ?? "")));
