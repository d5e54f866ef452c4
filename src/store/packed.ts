import { gunzipSync, gzipSync } from "node:zlib";

export const packed = (value: unknown): Buffer => gzipSync(JSON.stringify(value), { level: 3 });
export const unpacked = <Value>(bytes: Uint8Array): Value => JSON.parse(gunzipSync(bytes).toString()) as Value;
