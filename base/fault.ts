/** A field that a schema refused, without the validator's own words. */
export interface Fault {
  field: string;
  /** The values that it may have, where they can be listed. */
  choices: string[];
}

export const faultOf = ({ path, ...issue }: { path: PropertyKey[] }): Fault => ({
  field: path.map(String).join("."),
  choices: "values" in issue && Array.isArray(issue.values) ? issue.values.map(String) : [],
});
