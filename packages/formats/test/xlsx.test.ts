import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ArcwiseError, Random } from "@arcwise/model";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readModel, writeXcsp3 } from "../src/index.ts";
import { inChunks, refusal, utf8 } from "./support/reading.ts";
import { valuesByName } from "./support/solutions.ts";
import { meaningOf, meaningsOf } from "./support/tables.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const [CATALOGUE, CELLS] = [fixture("catalogue.xlsx"), fixture("cells.xlsx")];
const FIRST_SHEET = "xl/worksheets/sheet1.xml";

/** A workbook with some of its parts changed. */
function edited(workbook, edits) {
  const parts = unzipSync(workbook);
  for (const [name, edit] of Object.entries(edits)) parts[name] = utf8(edit(strFromU8(parts[name])));
  return zipSync(parts);
}

/** A workbook whose sheet "Kinds" has this content. */
const withSheet = (rows, rest = "", edits = {}) =>
  edited(CELLS, {
    [FIRST_SHEET]: () => `<worksheet><sheetData>${rows}</sheetData>${rest}</worksheet>`,
    ...edits,
  });
const text = (value, address) =>
  `<c${address ? ` r="${address}"` : ""} t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<row>${cells.map((cell) => (cell[0] === "<" ? cell : text(cell))).join("")}</row>`;
const merged = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;
const KINDS = { sheets: "Kinds" };

describe("workbooks that LibreOffice saved", () => {
  it("have a table on each visible sheet, with merged cells, formulas and prices", async () => {
    expect(await meaningOf({ "c.xlsx": CATALOGUE }, { cost: "price", forbid: "Recalls" })).toEqual({
      names: ["model", "engine", "colour"],
      combinations: [
        "coupe petrol black = 30000",
        "coupe petrol blue = 30000",
        "sedan diesel blue = 22000.55",
        "sedan diesel red = 22000.55",
        "sedan petrol blue = 20000.5",
      ],
      warnings: [
        expect.stringMatching(/^c\.xlsx: the hidden sheet "Old" is left out; .* --sheet Old$/),
        expect.stringMatching(/^c\.xlsx\[Engines\]:1: "Engines of 2026" is taken for a title/),
      ],
    });
  });

  it("give the sheets that are asked for, even hidden ones", async () => {
    const { combinations } = await meaningOf({ c: CATALOGUE }, { sheets: ["colours", "Old"] });
    expect(combinations).toEqual(["coupe black petrol", "coupe blue petrol"]);
    expect(await refusal(CATALOGUE, { sheets: "Roofs" })).toMatch(
      /names no sheet; the sheets are "Engines", "Colours"/,
    );
    expect(await refusal(CATALOGUE, { sheets: "Empty" })).toMatch(/the chosen sheets are empty/);
  });

  it("give each kind of cell its value", async () => {
    expect(valuesByName(await readModel(CELLS, KINDS))).toEqual({
      day: ["2024-02-29", "2024-03-01 14:05"],
      start: ["08:30", "00:00"],
      towbar: ["TRUE", "FALSE"],
      code: ["007", "120"],
      tax: ["7%", "19.5%"],
      sum: ["0.3", "2"],
      label: ["a & b", "Ünï"],
      big: [1234567, -3],
    });
  });

  it("are refused for an error in a cell, unless its column is ignored", async () => {
    expect(await refusal(CELLS)).toBe(
      'InputError sheet Errors:2: the cell for "check" holds the error #DIV/0!',
    );
    expect(valuesByName(await readModel(CELLS, { ignore: "check" })).part).toEqual(["rim", "hub"]);
  });

  it("are read from any kind of source", async () => {
    const expected = writeXcsp3(await readModel(CATALOGUE));
    for (const source of [inChunks(CATALOGUE, 3), new Blob([CATALOGUE]), gzipSync(CATALOGUE)])
      expect(writeXcsp3(await readModel(source))).toBe(expected);
  });
});

describe("what other programs write", () => {
  it.each([
    ["cells without addresses", withSheet(row("a", '<c s="1"/>', "b") + row("p", "<c/>", "q"))],
    [
      "the pronunciation of a text",
      withSheet(
        row("a", "b") + row('<c t="inlineStr"><is><t>p</t><rPh sb="0"><t>pee</t></rPh></is></c>', "q"),
      ),
    ],
    [
      "columns merged throughout",
      withSheet(row("a", "<c/>", "b") + row("p", "<c/>", "q"), merged("A1:B1", "A2:B1048576")),
    ],
    [
      "a format in the far corner",
      withSheet(
        `<row r="1">${text("a", "A1")}${text("b", "B1")}</row><row r="2">${text("p", "A2")}${text("q", "B2")}</row><row r="1048576"><c r="XFD1048576" s="1"/></row>`,
      ),
    ],
  ])("reads %s", async (_, workbook) => {
    expect(valuesByName(await readModel(workbook, KINDS))).toEqual({ a: ["p"], b: ["q"] });
  });

  it("passes over a sheet that is only a chart", async () => {
    const workbook = edited(CELLS, {
      "xl/_rels/workbook.xml.rels": (xml) =>
        xml.replace(/worksheet(" Target="worksheets\/sheet1)/, "chartsheet$1"),
      [FIRST_SHEET]: () => '<chartsheet><drawing r:id="rId1"/></chartsheet>',
    });
    expect(valuesByName(await readModel(workbook, { ignore: "check" }))).toEqual({ part: ["rim", "hub"] });
  });

  it("counts dates from 1904 where the workbook says so", async () => {
    const workbook = edited(CELLS, {
      "xl/workbook.xml": (xml) => xml.replace('date1904="false"', 'date1904="true"'),
    });
    const { day, start } = valuesByName(await readModel(workbook, KINDS));
    expect([day[0], start[0]]).toEqual(["2028-03-01", "08:30"]);
  });

  it("does not take a currency's locale for a date, nor add euros to dollars", async () => {
    const inEuros = {
      "xl/styles.xml": (xml) => xml.replace('formatCode="000"', 'formatCode="0.00 [$€-de-DE]"'),
    };
    const prices = row("part", "price") + row("rim", '<c s="4"><v>1.234</v></c>');
    const read = (more) =>
      meaningOf({ c: withSheet(prices + row("hub", more), "", inEuros) }, { ...KINDS, cost: "price" });
    expect((await read("2,5 €")).combinations).toEqual(["hub = 2.5", "rim = 1.234"]);
    await expect(read("$2")).rejects.toThrow(/is in \$, and earlier ones are in €/);
  });

  it.each([
    [
      withSheet(row("a", "b") + row("p", "<c><f>A2</f><v/></c>")),
      /:2: the cell for "b" holds a formula that was never computed/,
    ],
    [
      withSheet(row("a", "b") + row("Heading") + row("p", "q"), merged("A2:B2")),
      /:2: the cell for "b" is empty/,
    ],
    [
      withSheet(row("a", "b") + row("<c/>", "c", "d") + row("p", "q", "r"), merged("A1:A2", "B1:C1")),
      /header takes two rows/,
    ],
    [withSheet(row("Read me")), /no rows; .* --sheet/],
    [zipSync({ "cars.csv": utf8("a,b\n1,2\n") }), /^UnsupportedError .*not an \.xlsx workbook/],
    [CELLS.subarray(0, 3000), /^InputError .*cut short/],
    [
      edited(CELLS, { "xl/workbook.xml": (xml) => xml.replaceAll('r:id="', 'r:id="no') }),
      /^InputError .*damaged/,
    ],
  ])("refuses what it cannot be sure of (%#)", async (workbook, message) => {
    expect(await refusal(workbook, KINDS)).toMatch(message);
  });
});

/** The fonts and the number formats of styles 1, 2 and so on. */
const styled = (...styles) => ({
  "xl/styles.xml": () => {
    const formats = styles.map(
      ({ format = "General" }, i) => `<numFmt numFmtId="${164 + i}" formatCode='${format}'/>`,
    );
    const fonts = styles.map(({ font = "" }) => `<font>${font}</font>`);
    const xfs = styles.map(({ id }, i) => `<xf numFmtId="${id ?? 164 + i}" fontId="${i + 1}"/>`);
    return `<styleSheet><numFmts>${formats.join("")}</numFmts><fonts><font/>${fonts.join("")}</fonts><cellXfs><xf/>${xfs.join("")}</cellXfs></styleSheet>`;
  },
});
const number = (value, formula = "") => `<c s="1">${formula && `<f>${formula}</f>`}<v>${value}</v></c>`;
const PRICED = { ...KINDS, cost: "price" };

describe("number formats", () => {
  it.each([
    [{ format: "[h]:mm" }, 1.5, "36:00"],
    [{ format: "[mm]:ss" }, 90 / 86400, "00:01:30"],
    [{ format: "[h]:mm:ss" }, -0.25, "-06:00"],
    [{ id: 46 }, 2, "48:00"],
    [{ format: 'h"時"mm"分"' }, 0.5625, "13:30"],
    [{ id: 32 }, 0.5625, "13:30"],
    [{ id: 31 }, 45351, "2024-02-29"],
    [{ format: "[$-409]d-mmm-yy;@" }, 45351.999999999, "2024-03-01"],
    [{ format: "yyyy-mm-dd hh:mm:ss" }, 45351 + 30 / 86400, "2024-02-29 00:00:30"],
    [{ format: "[$S/.-280A]\\ #,##0.00" }, 400, 400],
    [{ format: '0 "days"' }, 3, 3],
    [{ format: "#,##0 DM" }, 3, 3],
    [{ format: "[Red]0.0%" }, 0.07, "7%"],
  ])("%j shows %d as %s", async (style, value, shown) => {
    const workbook = withSheet(row("a", "b") + row("p", number(value)), "", styled(style));
    expect(valuesByName(await readModel(workbook, KINDS)).b).toEqual([shown]);
  });

  it.each([
    ["#,##0.00", number(400 / 1.19, "400/1.19"), 336.13],
    ["#,##0.00", number(400 / 1.19), 336.13],
    ["0.00", number(1.005, "1+0.005"), 1.01],
    ['#,##0 "€"', number(19.6, "2*9.8"), 20],
    ["0", number(19.6), 19.6],
    ['0,"k"', number(19600, "2*9800"), 19600],
    ["General", number(0.1 + 0.2, "0.1+0.2"), 0.3],
  ])("%s makes of %s the price %d", async (format, cell, price) => {
    const workbook = withSheet(row("part", "price") + row("rim", cell), "", styled({ format }));
    expect((await meaningOf({ c: workbook }, PRICED)).combinations).toEqual([`rim = ${price}`]);
  });
});

describe("what a workbook sets apart", () => {
  const [head, rim] = [row("part", "price"), row("rim", "<c><v>9</v></c>")];
  const hub = row("hub", number(4));
  const both = ["hub = 4", "rim = 9"];
  const recalculated = { "xl/workbook.xml": (xml) => xml.replace("<calcPr ", '$&fullCalcOnLoad="1" ') };

  it.each([
    [
      withSheet(head + rim + hub.replace("<row", '$& hidden="true"'), "", styled({})),
      /:3: cell A3: this row is hidden/,
      [["rim = 9"], both],
    ],
    [
      withSheet(head + rim + hub, "", styled({ font: "<strike/>" })),
      /cell B3: "4" is struck out/,
      [["rim = 9"], both],
    ],
    [
      withSheet(
        row("part", "price", "old") + row("rim", "9", "r"),
        '<cols><col min="3" max="3" hidden="true"/></cols>',
      ),
      /cell C1: the column "old" is hidden/,
      [["rim = 9"], ["rim r = 9"]],
    ],
    [
      withSheet(head + rim + hub + row("Kit", number(13, "SUM(B2:B3)")), "", styled({})),
      /cell B4: .* a row of totals/,
      [both, ["Kit = 13", ...both]],
    ],
    [
      withSheet(head + row("rim", number(0, "2*4")), "", { ...styled({}), ...recalculated }),
      /cell B2: .* never computed/,
      [["rim = 0"]],
    ],
  ])("stops the reading (%#)", async (workbook, message, combinations) => {
    expect(await meaningsOf({ c: workbook }, PRICED)).toEqual({
      message: expect.stringMatching(message),
      combinations,
    });
  });

  it("is no font that says it is not struck out, nor a 0 among other results", async () => {
    const rows = head + row("rim", number(0, "1-1")) + row("hub", number(4, "2*2"));
    const workbook = withSheet(rows, "", { ...styled({ font: '<strike val="0"/>' }), ...recalculated });
    expect((await meaningOf({ c: workbook }, PRICED)).combinations).toEqual(["hub = 4", "rim = 0"]);
  });

  it("may be a sheet of notes", async () => {
    const workbook = edited(CELLS, {
      [FIRST_SHEET]: () =>
        `<worksheet><sheetData>${row("How to use") + row("Pick") + row("Pay")}</sheetData></worksheet>`,
      "xl/workbook.xml": (xml) => xml.replace('name="Kinds"', 'name="Read me"'),
    });
    const { message, combinations } = await meaningsOf({ c: workbook }, { ignore: "check" });
    expect(message).toMatch(/looks like notes; .* --sheet Errors;/);
    expect(combinations.map(({ length }) => length)).toEqual([2, 4]);
  });
});

describe("limits", () => {
  const padded = withSheet(row("a", "b") + row("p", "q") + " ".repeat(3e6));

  it("count the size after unpacking", async () => {
    expect(padded.length).toBeLessThan(20_000);
    expect(await refusal(padded, { ...KINDS, limits: { maxBytes: 1e6 } })).toMatch(
      /^LimitError .*larger than/,
    );
    expect(await refusal(padded, { ...KINDS, limits: { maxMemoryBytes: 1e7 } })).toMatch(
      /^LimitError .*memory/,
    );
    expect(await refusal(padded, { ...KINDS, timeoutMs: 0 })).toMatch(/^LimitError .*time/);
    expect(await refusal(padded, KINDS)).toBe("accepted");
  });

  it("hold when the archive understates a size", async () => {
    const bytes = Buffer.from(padded);
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(FIRST_SHEET) - 46 + 24);
    expect(await refusal(bytes, { ...KINDS, limits: { maxBytes: 1e6 } })).toMatch(/^InputError .*damaged/);
  });

  it("are not spent on the positions between cells", async () => {
    const far = `${row("a", "b")}<row r="1048576">${["A", "B", "XFD"].map((column) => text("p", `${column}1048576`)).join("")}</row>`;
    const array = '<row r="2"><c r="C2"><f t="array" ref="C2:XFD1048576">1</f><v>1</v></c></row>';
    const model = await readModel(withSheet(far + array), {
      ...KINDS,
      ignore: "",
      limits: { maxMemoryBytes: 1e7 },
    });
    expect(valuesByName(model)).toEqual({ a: ["p"], b: ["p"] });
  });

  it("leave a damaged byte no way to change the model", async () => {
    const random = new Random(5);
    const expected = writeXcsp3(await readModel(CATALOGUE));
    let refused = 0;
    for (let trial = 0; trial < 120; trial++) {
      const bytes = Uint8Array.from(CATALOGUE);
      bytes[trial % 2 ? random.below(bytes.length) : bytes.length - 1 - random.below(1000)] ^=
        1 << random.below(8);
      const outcome = await readModel(bytes).then(writeXcsp3, (error) => error);
      if (outcome instanceof ArcwiseError) refused++;
      else expect(outcome).toBe(expected);
    }
    expect(refused).toBeGreaterThan(20);
  });
});
