import { Biller } from "../billing/biller.ts";
import { Archive } from "../store/archive.ts";
import { wordsIn } from "../words/words.ts";

/** An open store, as the use cases share it. */
export class Session {
  readonly archive: Archive;
  private current: { biller: Biller; state: string } | undefined;

  constructor(path: string, create: boolean) {
    this.archive = new Archive(path, create, wordsIn("en").say);
  }

  /** It remembers the chains that it has resolved for as long as the store does not change. */
  get biller(): Biller {
    const state = this.archive.state();
    if (this.current?.state !== state) this.current = { biller: new Biller(this.archive), state };
    return this.current.biller;
  }

  close(): void {
    this.archive.close();
  }
}
