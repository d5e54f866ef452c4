import { unzipSync } from "fflate";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { checkLimit } from "./limits.ts";

export const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
/** The container of `.doc`, `.xls`, and any Office file with a password. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** The named files of an archive. Its size once unpacked is held against the limit before anything is unpacked. */
export function unpack(bytes: Uint8Array, wanted: (name: string) => boolean): Record<string, Uint8Array> {
  let total = 0;
  try {
    const measure = ({ originalSize }: { originalSize: number }): boolean => {
      total += originalSize;
      checkLimit("unpackedBytes", total);
      return false;
    };
    unzipSync(bytes, { filter: measure });
    return unzipSync(bytes, { filter: ({ name }) => wanted(name) });
  } catch (error) {
    if (error instanceof UrsoError) throw error;
    throw new UrsoError("unreadable-file", message("damaged-zip"));
  }
}

export const checkUnpackedSize = (bytes: Uint8Array): void => void unpack(bytes, () => false);
