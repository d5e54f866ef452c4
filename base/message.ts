/** Every message's code, with the values that it takes. Each room adds its own, in its `messages.ts`. */
export interface Messages {
  /** Words that are not ours to translate: a document's, a library's, or those that an older store holds. */
  verbatim: { text: string };
  /** Figures, units and signs, with a term after each stretch of them but the last. */
  formula: { signs: string[]; terms: Message[] };
  /** The first few of many. */
  "first-few": { items: Message[]; more: number };
}

/** Something to be said, in no language yet. It is plain JSON, so it can be stored and sent to a worker. */
export interface Message {
  says: keyof Messages;
  values?: object;
}

/** A result once all its messages are words. */
export type Worded<Value> = Value extends Message
  ? string
  : Value extends string | Uint8Array
    ? Value
    : Value extends object
      ? { [Key in keyof Value]: Worded<Value[Key]> }
      : Value;

/** The codes of the messages that have no values. */
export type PlainCode = { [Code in keyof Messages]: Messages[Code] extends undefined ? Code : never }[keyof Messages];

export function message(says: PlainCode): Message;
export function message<Code extends keyof Messages>(says: Code, values: Messages[Code] & object): Message;
export function message(says: keyof Messages, values?: object): Message {
  return values ? { says, values } : { says };
}

export const isMessage = (value: unknown): value is Message =>
  typeof value === "object" && value !== null && "says" in value;

export const verbatim = (text: string): Message => message("verbatim", { text });

/** Arithmetic with no word in it but those of the messages put in. Each language writes the figures and units its own way. */
export function formula(strings: TemplateStringsArray, ...parts: (Message | { toString(): string })[]): Message {
  const [signs, terms]: [string[], Message[]] = [[], []];
  let run = strings[0] ?? "";
  parts.forEach((part, index) => {
    if (isMessage(part)) {
      signs.push(run);
      terms.push(part);
      run = "";
    } else run += part.toString();
    run += strings[index + 1];
  });
  signs.push(run);
  return message("formula", { signs, terms });
}

export const joined = (terms: Message[], sign: string): Message =>
  message("formula", { signs: ["", ...terms.slice(1).map(() => sign), ""], terms });

export const firstFew = (items: Message[], most: number): Message =>
  message("first-few", { items: items.slice(0, most), more: Math.max(0, items.length - most) });

/** Equal for two messages that say the same. */
export const messageKey = (said: Message | null): string => (said?.values ? JSON.stringify(said) : (said?.says ?? ""));

export const distinct = (messages: Message[]): Message[] =>
  messages.length < 2 ? messages : [...new Map(messages.map((each) => [messageKey(each), each])).values()];
