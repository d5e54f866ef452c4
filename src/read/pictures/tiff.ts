// The resolution of a TIFF's pages (TIFF 6.0, sections 2 and 8). The picture library gives one figure for both directions.

const [X_RESOLUTION, Y_RESOLUTION, ENTRY_BYTES] = [282, 283, 12];

/** How much higher than wide a page's pixels are: 2 in an ordinary fax. */
export function pixelShapeOf(bytes: Uint8Array, page: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = bytes[0] === 0x49;
  const short = (at: number): number => (at + 2 > bytes.length ? 0 : view.getUint16(at, isLittle));
  const long = (at: number): number => (at + 4 > bytes.length ? 0 : view.getUint32(at, isLittle));
  let directory = long(4);
  for (let index = 0; index < page; index += 1) directory = long(directory + 2 + ENTRY_BYTES * short(directory));
  const entries = Array.from({ length: short(directory) }, (_, index) => directory + 2 + ENTRY_BYTES * index);
  const [across = 0, down = 0] = [X_RESOLUTION, Y_RESOLUTION].map((tag) => {
    const at = long((entries.find((entry) => short(entry) === tag) ?? bytes.length) + 8);
    return at === 0 ? 0 : long(at) / long(at + 4);
  });
  const shape = across / down;
  return shape > 0.2 && shape < 5 ? shape : 1;
}
