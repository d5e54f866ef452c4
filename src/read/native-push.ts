// pdf.js replaces `Array.prototype.push` for the whole process, to mend a corner case that nothing here meets. The
// replacement is many times slower. This module must load before pdf.js does.

const nativePush = Array.prototype.push;

export function restoreNativePush(): void {
  Array.prototype.push = nativePush;
}
