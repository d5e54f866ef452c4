import type { Message } from "../../base/message.ts";

/** The instruction was understood, but does not fit the text that it amends. */
export class DoesNotApply extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.says);
    this.reason = reason;
  }
}

export function fail(reason: Message): never {
  throw new DoesNotApply(reason);
}
