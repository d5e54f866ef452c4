import iconv from "iconv-lite";

const SLOVAK_LETTERS = /[áäčďéíĺľňóôŕšťúýžÁČĎÉÍĽŇÓŠŤÚÝŽ„“€–]/g;

function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, Latin text shows as a zero in every other byte.
  const sample = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length * 0.3 || Math.min(even, odd) > sample.length * 0.05) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The text of a file in any encoding that Slovak is saved in, or null if the bytes are not text. */
export function decodeText(bytes: Uint8Array): string | null {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const utf16 = utf16Of(bytes);
  if (utf16) return iconv.decode(buffer, utf16);
  const sample = bytes.subarray(0, 4096);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > sample.length * 0.01) return null;
  const utf8 = new TextDecoder().decode(bytes);
  const damaged = utf8.split("\ufffd").length - 1;
  const slovakIn = (text: string): number => text.match(SLOVAK_LETTERS)?.length ?? 0;
  if (damaged === 0 || damaged * 10 < slovakIn(utf8)) return utf8;
  // The two code pages differ in š, ť, ž and ľ, so the right one shows more Slovak letters.
  const [windows, iso] = [iconv.decode(buffer, "windows-1250"), iconv.decode(buffer, "iso-8859-2")];
  return slovakIn(iso) > slovakIn(windows) ? iso : windows;
}
