import { once } from "node:events";
import PDFDocument from "pdfkit";
import sharp from "sharp";
import { openPdf } from "../dist/src/read/pdf/open.js";
import { renderPage } from "../dist/src/read/pdf/render.js";
import { randomOf } from "../test/support/random.mjs";

// Prints a page of HTML and scans it, in a font and on a machine that a seed draws.

/** Free twins of the fonts that offices use. Debian has them all. */
const FONTS = [
  ...["Liberation Serif", "Liberation Sans", "Carlito", "Caladea", "DejaVu Sans", "DejaVu Serif", "Nimbus Roman"],
  ...["Nimbus Sans", "P052", "C059", "URW Bookman", "Open Sans", "Lato", "Roboto", "PT Serif", "PT Sans"],
  ...["Charis SIL", "Gentium Plus", "Linux Libertine O", "Clear Sans", "FreeSerif", "FreeSans"],
];

/** In dots an inch. */
const MACHINES = [
  { across: 150, down: 150, isBilevel: false },
  { across: 200, down: 200, isBilevel: false },
  { across: 240, down: 240, isBilevel: false },
  { across: 300, down: 300, isBilevel: false },
  { across: 200, down: 200, isBilevel: true },
  { across: 300, down: 300, isBilevel: true },
  { across: 204, down: 196, isBilevel: true },
];
const PRINTER_DPI = 300;

export function settingsOf(seed) {
  const random = randomOf(seed);
  return {
    seed,
    font: random.pick(FONTS),
    points: random.between(21, 24) / 2,
    tablePoints: random.between(16, 21) / 2,
    ...random.pick(MACHINES),
    mostSkew: random.between(5, 30) / 10,
    blur: random.between(5, 11) / 10,
    noise: random.between(3, 14),
    threshold: random.between(135, 175),
    quality: random.between(45, 85),
    specks: random.between(0, 400),
    shadow: random.between(0, 25) / 100,
  };
}

async function printed(browser, html, { font, points, tablePoints }) {
  const page = await browser.newPage();
  await page.setContent(html);
  await page.addStyleTag({ content: `body{font:${points}pt '${font}'}table[border]{font-size:${tablePoints}pt}` });
  const pdf = await page.pdf({ preferCSSPageSize: true });
  await page.close();
  return pdf;
}

function soil(pixels, { width, height }, { noise, specks, shadow, threshold, isBilevel }, random) {
  for (let count = 0; count < specks; count += 1) {
    const [at, size] = [random.between(0, width * (height - 4)), random.between(1, 3)];
    for (let row = 0; row < size; row += 1) pixels.fill(40, at + row * width, at + row * width + size);
  }
  for (let at = 0; at < pixels.length; at += 1) {
    const light = isBilevel ? 1 : 0.96 - shadow * ((at % width) / width - 1) ** 2;
    const grain = (noise * (random.between(0, 1000) - random.between(0, 1000))) / 408;
    const grey = (25 + 0.9 * pixels[at]) * light + grain;
    pixels[at] = isBilevel ? 255 * (grey > threshold) : Math.max(0, Math.min(255, grey));
  }
}

async function sheetOf(canvas, settings, random) {
  const { across, down, mostSkew, blur, isBilevel, quality } = settings;
  const raw = { width: canvas.width, height: canvas.height, channels: 4 };
  const flat = await sharp(canvas.data(), { raw }).extractChannel(1).raw().toBuffer();
  const skewed = await sharp(flat, { raw: { ...raw, channels: 1 } })
    .rotate((mostSkew * random.between(-100, 100)) / 100, { background: "white" })
    .blur(blur)
    .extractChannel(0)
    .raw()
    .toBuffer({ resolveWithObject: true });
  const [left, top] = [(skewed.info.width - raw.width) >> 1, (skewed.info.height - raw.height) >> 1];
  const { data, info } = await sharp(skewed.data, { raw: skewed.info })
    .extract({ left, top, width: raw.width, height: raw.height })
    .resize(Math.round((raw.width * across) / PRINTER_DPI), Math.round((raw.height * down) / PRINTER_DPI), {
      fit: "fill",
    })
    .extractChannel(0)
    .raw()
    .toBuffer({ resolveWithObject: true });
  soil(data, info, settings, random);
  const picture = sharp(data, { raw: info }).toColourspace("b-w");
  return (isBilevel ? picture.png({ compressionLevel: 3 }) : picture.jpeg({ quality })).toBuffer();
}

/** A PDF of pictures only. */
export async function scanOf(browser, html, settings) {
  const original = await openPdf(await printed(browser, html, settings));
  const [scan, chunks, random] = [new PDFDocument({ autoFirstPage: false }), [], randomOf(settings.seed + 0.5)];
  scan.on("data", (chunk) => chunks.push(chunk));
  for (let number = 1; number <= original.numPages; number += 1) {
    const page = await original.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const { canvas } = await renderPage(page, PRINTER_DPI / 72);
    scan.addPage({ size: [width, height] }).image(await sheetOf(canvas, settings, random), 0, 0, { width, height });
  }
  await original.destroy();
  scan.end();
  await once(scan, "end");
  return Buffer.concat(chunks);
}
