interface Examples {
  finds: string[];
  /** False matches that it is written to avoid. */
  skips?: string[];
}

/** A pattern with its examples. The tests run every one, so they show a reader what it does. */
export const pattern = (expression: RegExp, _examples: Examples): RegExp => expression;
