import type { RuleReader } from "./reader.ts";

const PART_OF_MONTH =
  /(?:neucelen|neupln|necel)[a-z]+ (?:cast[a-z]* )?(?:kalendarn[a-z]+ )?mesiac|cast[a-z]* (?:kalendarneho )?mesiaca|nie je cely/;
const DAY_SHARE = /\b(?:1|12) ?\/ ?(36\d)\b/g;

export const PRORATION_RULES: RuleReader[] = [
  {
    cue: /\/ ?36\d\b/,
    read(sentence, _lead, following) {
      const [daysPerYear, second] = [...sentence.matchAll(DAY_SHARE)].map(([, days]) => Number(days));
      if (!daysPerYear) return [];
      const inLeapYear = /p(?:re|rie)stupn[^.]{0,40}366|366[^.]{0,30}p(?:re|rie)stupn/.test(
        `${sentence} ${following.slice(0, 120)}`,
      );
      if (daysPerYear === 366 && inLeapYear && !second) return [];
      const appliesTo = PART_OF_MONTH.test(sentence) ? "incomplete-months" : "every-day";
      return [{ kind: "daily-proration", appliesTo, daysPerYear, daysPerLeapYear: inLeapYear ? 366 : daysPerYear }];
    },
  },
  {
    cue: /pomern/,
    read: (sentence) =>
      PART_OF_MONTH.test(sentence) && !/\/ ?36\d/.test(sentence) ? [{ kind: "proportional-proration" }] : [],
  },
  {
    cue: /(?:zhod|totozn|rovn|kryje)[a-z]* (?:sa )?(?:s )?kalendarn[a-z]+ mesiac|obdobim je (?:cely )?kalendarny mesiac|obdobim (?:cely )?kalendarny mesiac/,
    read: (sentence) => (/obdobi/.test(sentence) ? [{ kind: "calendar-month-billed-whole" }] : []),
  },
];
