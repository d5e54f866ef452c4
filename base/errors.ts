import type { Message } from "./message.ts";
import { verbatim } from "./message.ts";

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
  /** The message before it is put into words. Until the library does that, `message` is only its code. */
  readonly reason: Message;

  constructor(code: ErrorCode, reason: Message | string, options?: ErrorOptions) {
    super(typeof reason === "string" ? reason : reason.says, options);
    this.code = code;
    this.reason = typeof reason === "string" ? verbatim(reason) : reason;
  }
}

export const refusal = (code: ErrorCode, reason: Message, cause?: unknown): UrsoError =>
  new UrsoError(code, reason, cause === undefined ? undefined : { cause });

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
