import { Model } from "@arcwise/model";
import { describe, expect, it } from "vitest";
import { readModel, readTables } from "../src/index.ts";
import { inChunks, readWithWarnings, refusal, utf8 } from "./support/reading.ts";
import { CSV_SAMPLE } from "./support/samples.ts";
import { solutionsOf, valuesByName } from "./support/solutions.ts";

const VALUES = { body: ["coupé", "estate, long"], engine: ["v6", "électrique"], seats: [2, 7, 4] };
const SOLUTIONS = ["coupé v6 2", "coupé électrique 4", "estate, long v6 7", "estate, long électrique 7"];
const separatedBy = (mark: string): string => CSV_SAMPLE.replace(/,(?! )/g, mark);

describe("one table", () => {
  it.each<[string, string | Uint8Array, RegExp?]>([
    ["as it is", CSV_SAMPLE],
    ["with a byte-order mark", utf8(`\uFEFF${CSV_SAMPLE}`)],
    ["in UTF-16 with tabs", Buffer.from(`\uFEFF${separatedBy("\t")}`, "utf16le")],
    ["in Windows-1252", Buffer.from(CSV_SAMPLE, "latin1"), /^line 2: .*Windows-1252/],
    ["with decomposed accents", CSV_SAMPLE.normalize("NFD")],
    ["with semicolons and no quotes", separatedBy(";").replaceAll('"', "")],
    ["with a sep= line", `sep=:\n${separatedBy(":")}`],
    ["with CRLF", CSV_SAMPLE.replaceAll("\n", "\r\n")],
    ["with CR", CSV_SAMPLE.replaceAll("\n", "\r")],
    ["with stray spaces", separatedBy(" , ").replaceAll("\n", "\u00a0\n  ")],
    ["with empty rows", CSV_SAMPLE.replaceAll("\n", "\n,,\n\n")],
    ["with empty columns", CSV_SAMPLE.replace(/^(.+)$/gm, ",$1,,")],
    ["below a title", `Cars of 2024,,\n,,\n${CSV_SAMPLE}`, /^line 1: "Cars of 2024" is taken for a title/],
  ])("reads %s", async (_, source, warning) => {
    const { model, warnings } = await readWithWarnings(source);
    expect(valuesByName(model)).toEqual(VALUES);
    expect(solutionsOf(model)).toEqual(SOLUTIONS);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });

  it("keeps quotes, line breaks and leading zeros in values", async () => {
    const model = await readModel('wheel,code\n17" alloy,007\n"two\n""lines""",7\n');
    expect(valuesByName(model)).toEqual({ wheel: ['17" alloy', 'two\n"lines"'], code: ["007", "7"] });
  });

  it.each(["12,500", "1E+03", "$5", "40 kg"])(
    "warns that a formatted number such as %s is text",
    async (cell) => {
      const { model, warnings } = await readWithWarnings(`part;price\nrim;${cell}\n`);
      expect(valuesByName(model).price).toEqual([cell]);
      expect(warnings).toEqual([expect.stringMatching(/^line 2: .* "price" is read as text/)]);
    },
  );

  it("counts lines across chunks and quoted line breaks", async () => {
    const text = `a,b\n${'"x\ny",1\n'.repeat(10_000)}z,\n`;
    expect(await refusal(inChunks(utf8(text), 1001))).toMatch(
      /^InputError line 20002: the cell for "b" is empty/,
    );
  });

  it("takes the delimiter and the code page from the options", async () => {
    const bytes = Buffer.from("a;b,c\n\xb3;1,5\n", "latin1");
    const model = await readModel(bytes, { delimiter: ";", encoding: "windows-1250" });
    expect(valuesByName(model)).toEqual({ a: ["ł"], "b,c": ["1,5"] });
  });

  it("reads the euro sign of Windows-1252", async () => {
    expect(valuesByName(await readModel(Buffer.from("a,b\n5\x80,1\n", "latin1"))).a).toEqual(["5€"]);
  });

  it.each([
    ["a;b,c\n1;2,5\n", /separated by "," or ";"/],
    ["a,b\n1,2\n3\n", /line 3: the cell for "b" is empty/],
    ["a,b\n1,2\n3,4,5\n", /line 3: "5" is in column 3, which has no name/],
    [",size\nx,big\ny,small\n", /line 1: column 1 has values but no name/],
    ["a,a\n1,2\n", /two columns are named "a"/],
    ["1,2\n3,4\n", /must name the columns/],
    ["a,b\n", /no rows/],
    ["a,b\n1,2\na,b\n", /line 3: this row repeats the header/],
    ["a,b\n1,*\n", /line 1: the column "b" has only \*/],
    ['a,b\n1,2\n3,"x\n5,6\n', /line 3: a quoted cell is never closed/],
    ["models/queens.xml", /not XCSP, DIMACS CNF or a table/],
  ])("refuses %j", async (text, message) => {
    expect(await refusal(text)).toMatch(new RegExp(`^InputError .*${message.source}`));
  });
});

describe("several tables", () => {
  it("joins them on column names, and names each after its file", async () => {
    const model = await readTables([
      { source: CSV_SAMPLE, file: "data/cars.csv" },
      { source: "roof;seats\nsoft;2\nhard;*\nhard;many\n", file: "data/roofs.csv" },
      { source: "engine\nv6\n" },
    ]);
    expect(valuesByName(model).seats).toEqual(["2", "7", "4", "many"]);
    expect(solutionsOf(model)).toEqual(["coupé v6 2 hard", "coupé v6 2 soft", "estate, long v6 7 hard"]);
    expect(Model.draftOf(model).constraints.map(({ name }) => name)).toEqual([
      "cars.csv",
      "roofs.csv",
      "table 3",
    ]);
  });

  it("names the file at fault", async () => {
    const sources = [
      { source: CSV_SAMPLE, file: "a.csv" },
      { source: "p cnf 1 0\n", file: "b.cnf" },
    ];
    await expect(readTables(sources)).rejects.toThrow(/^b.cnf:1: only CSV and TSV/);
  });
});
