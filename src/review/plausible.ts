import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import type { Component } from "../../base/kinds.ts";
import { type Message, message } from "../../base/message.ts";
import { type Basis, kiloBasisOf } from "../../base/unit.ts";
import type { Relation } from "../../schemas/amendment.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Price } from "../../schemas/price.ts";
import type { Archive } from "../store/archive.ts";
import { findTimeline } from "../timeline/find.ts";
import type { Target } from "./locate.ts";

// What a valid fact may still get wrong, so that a slip of the hand would bill in silence.

const BY_POWER: Basis[] = ["A/month", "kW/month", "kW/year"];
const BASES: Record<Exclude<Component, "reference">, Basis[]> = {
  fixed: ["month", "10W/month", "day"],
  capacity: ["month", ...BY_POWER],
  distribution: ["kWh"],
  losses: ["kWh"],
  supply: ["kWh"],
  "system-services": ["kWh"],
  "system-operation": ["kWh"],
  "rk-exceedance": ["kW"],
  "mrk-exceedance": ["kW"],
  "exceedance-base": ["kW"],
  reactive: ["kVArh"],
  "feed-in-capacity": BY_POWER,
  "transformer-capacity": ["MVA/month"],
};

const invalid = (reason: Message): UrsoError => new UrsoError("invalid-input", reason);

/** An amendment may name a tariff that only its base prints. None are known where they are another operator's. */
export function tariffsInForce(archive: Archive, { id, tariffs, amendments, rules }: Decision): Decision["tariffs"] {
  if (rules.some(({ kind }) => kind === "adopted-tariffs")) return [];
  if (amendments.length === 0) return tariffs;
  return findTimeline(archive, { decision: id }).chain.members.flatMap((member) => member.tariffs);
}

/** Codes as the document prints them. A mistyped one would make a fact that no bill ever meets. */
export function knownCodes(typed: string[], tariffs: Decision["tariffs"]): string[] {
  const known = [...new Set(tariffs.map(({ code }) => code))];
  const found = typed.map((each) => known.find((code) => sameCode(code, each)));
  const codes = typed.filter((_, at) => !found[at]);
  if (codes.length > 0 && known.length > 0) throw invalid(message("unknown-tariffs", { codes, known }));
  return typed.map((each, at) => found[at] ?? each);
}

/** `fields` have passed the schema. */
export function checkPlausible({ id }: Decision, { list, fact }: Target, fields: Record<string, unknown>): void {
  const { component, unit, from, to, number, value } = { ...fact, ...fields } as Partial<Price & Relation>;
  if (Object.keys(fields).length === 0) return;
  if (from && to && to < from) throw invalid(message("period-reversed", { from, to }));
  if (list === "prices" && value?.startsWith("-")) throw invalid(message("negative-price", { value }));
  if (list === "relations" && number === id) throw invalid(message("cites-itself", { id }));
  if (
    list === "prices" &&
    component &&
    component !== "reference" &&
    unit &&
    !BASES[component].includes(kiloBasisOf(unit))
  )
    throw invalid(message("unit-misfits", { component, unit, bases: BASES[component] }));
}
