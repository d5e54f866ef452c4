/** A field that a schema refused, without the validator's own words. */
export interface Fault {
  field: string;
  /** The values that it may have, where they can be listed. */
  choices: string[];
  isUnknown?: boolean;
  /** What was given, where it is a plain value. */
  given?: string;
}

export const faultOf = ({ path, ...issue }: { path: PropertyKey[] }): Fault => ({
  // People count from one.
  field: [...path, ...("keys" in issue && Array.isArray(issue.keys) ? issue.keys.slice(0, 1) : [])]
    .map((step) => (typeof step === "number" ? `#${step + 1}` : String(step)))
    .join(" "),
  ...("keys" in issue && { isUnknown: true }),
  choices: "values" in issue && Array.isArray(issue.values) ? issue.values.map(String) : [],
  ...("input" in issue &&
    ["string", "number", "boolean"].includes(typeof issue.input) && { given: String(issue.input).slice(0, 60) }),
});
