export type ErrorCode =
  | "unreadable-file"
  | "limit-exceeded"
  | "not-urso"
  | "conflict"
  | "store"
  | "not-found"
  | "ambiguous"
  | "missing-input"
  | "invalid-input"
  | "not-in-force"
  | "cannot-rate"
  | "cannot-write"
  | "cannot-serve";

/** A refusal that the user can act on. The message names the file, the place and the cause. */
export class UrsoError extends Error {
  override readonly name = "UrsoError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Refusals name an input by its flag: `rkMonths` is `--rk-months`. */
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
