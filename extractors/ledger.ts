import type { Message } from "../base/message.ts";
import type { Figure, Span } from "./figures.ts";

export interface Unread {
  reason: Message;
  /** The tariffs that the figure stands under, where they are known. */
  tariffs: string[];
}

const keyOf = ({ passage, start }: Span): string => `${passage.id}:${start}`;

/** Which figures a fact has claimed, and why others were left. */
export class Ledger {
  private readonly claims = new Map<string, Span[]>();
  private readonly reasons = new Map<string, Unread>();

  claim(span: Span): void {
    const claims = this.claims.get(span.passage.id);
    if (claims) claims.push(span);
    else this.claims.set(span.passage.id, [span]);
  }

  leave(figure: Figure, reason: Message, tariffs: string[] = []): void {
    this.reasons.set(keyOf(figure), { reason, tariffs });
  }

  isClaimed({ passage, start, end }: Span): boolean {
    return this.claims.get(passage.id)?.some((claim) => claim.start <= start && end <= claim.end) ?? false;
  }

  whyUnread(figure: Figure): Unread | undefined {
    return this.reasons.get(keyOf(figure));
  }
}
