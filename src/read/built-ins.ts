// pdf.js replaces these built-ins for the whole process, for features and corner cases that nothing here meets. The
// replacements are many times slower. This module must load before pdf.js does.

const { push } = Array.prototype;
const { parse, stringify } = JSON;

export function restoreBuiltIns(): void {
  Array.prototype.push = push;
  Object.assign(JSON, { parse, stringify });
}
