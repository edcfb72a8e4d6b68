import { check, Model, Random } from "@arcwise/model";
import { describe, expect, it } from "vitest";
import { readModel } from "../src/index.ts";
import { refusal, xcsp3 } from "./support/reading.ts";
import { meaningOf } from "./support/tables.ts";

const PAIRS = ["coupe black", "coupe blue", "sedan blue", "sedan red"];
const TRIMS = "colour,trim\nred,cloth\nblue,cloth\nblack,leather\n";
const crossOf = (yes, no, corner = "model") =>
  `${corner},red,blue,black\nsedan,${yes},${yes},${no}\ncoupe,${no},${yes},${yes}\n`;

describe("one table in many layouts", () => {
  it.each([
    ["lists", "model,colour\nsedan,red; blue\ncoupe,blue;black;\n", { split: ";" }],
    [
      "lists of two kinds",
      'model,colour\nsedan,red or blue\ncoupe,"blue\nblack"\n',
      { split: [" or ", "\\n"] },
    ],
    ["a word for any", "model,colour\nsedan,red\nALL,blue\ncoupe,black\n", { any: "all" }],
    ["empty cells for any", "model,colour\nsedan,red\n,blue\ncoupe,black\n", { any: "" }],
    [
      "notes",
      "#,model,Notes,colour\n1,sedan,,red\n2,*,new,blue\n3,,later,\n4,coupe,,black\n",
      { ignore: ["#", "notes"] },
    ],
    ["nameless columns", ",model,colour\n0,sedan,red,new\n1,*,blue\n2,coupe,black\n", { ignore: "" }],
    [
      "comments",
      "# a; b; c\n#,model,colour\n1,sedan,red\n#2,coupe,red\n3,*,blue\n# end\n4,coupe,black\n",
      { comment: "#", ignore: "#" },
    ],
    ["x and blanks", crossOf("x", ""), { cross: "colour" }],
    ["ticks and crosses", crossOf("✓", "✗"), { cross: { t: "colour" } }],
    ["yes and no", crossOf("Yes", "no"), { cross: "colour" }],
    ["1 and 0", crossOf(1, 0), { cross: "colour" }],
    ["a blank corner", crossOf("x", "", ""), { cross: "model/colour" }],
    ["a slash in the corner", crossOf("x", "-", "model / colour"), { cross: "colour" }],
    ["a backslash in the corner", crossOf("x", "", "model\\colour"), {}],
    ["a caption", `,colour,,\n${crossOf("x", "")}`, {}],
  ])("reads %s", async (_, text, options) => {
    const meaning = { combinations: PAIRS, names: ["model", "colour"], warnings: [] };
    expect(await meaningOf({ "t.csv": text }, options)).toEqual(meaning);
  });

  it.each(["<18,adult", "<none>,adult", "<a b,adult"])("takes %s for a header", async (header) => {
    const model = await readModel(`${header}\nyes,no\n`, { file: "ages.csv" });
    expect(model.variables.map(({ name }) => name)).toEqual(header.split(","));
  });

  it("still reads XCSP3 from a file named as a table, but with no option for tables", async () => {
    const text = xcsp3('<var id="x"> 1 2 </var>');
    expect((await readModel(text, { file: "x.csv", cost: [] })).variables).toHaveLength(1);
    expect(await refusal(text, { cost: "x" })).toMatch(/^InputError .*cost option is for tables/);
  });
});

describe("cross-tables", () => {
  it("take further columns for labels while rows are alike, and numbers for headings", async () => {
    const text = "model,engine,16,17\nsedan,petrol,x,\nsedan,diesel,x,x\n";
    const { combinations } = await meaningOf({ t: text }, { cross: "wheel" });
    expect(combinations).toEqual(["sedan diesel 16", "sedan diesel 17", "sedan petrol 16"]);
  });

  it("may hold prices, or have a column of them", async () => {
    const options = { cross: "colour", cost: "price" };
    const inCells = await meaningOf({ t: "model,red,blue\nsedan,0,€1.50\ncoupe,-,1\n" }, options);
    expect(inCells.combinations).toEqual(["coupe blue = 1", "sedan blue = 1.5", "sedan red = 0"]);
    const inColumn = await meaningOf({ t: "model,price,red,blue\nsedan,5,x,\ncoupe,7,x,x\n" }, options);
    expect(inColumn.combinations).toEqual(["coupe blue = 7", "coupe red = 7", "sedan red = 5"]);
  });

  it("may mark what is forbidden, which leaves the unmarked rows and columns allowed", async () => {
    const { combinations } = await meaningOf(
      { t: "model,red,blue\nsedan,x,\ncoupe,,\n" },
      { cross: "colour", forbid: "t" },
    );
    expect(combinations).toEqual(["coupe blue", "coupe red", "sedan blue"]);
  });
});

it.each([
  [{ t: crossOf("✓", "x") }, { cross: "colour" }, /t:\d: both "✓" and "x" are used as marks/],
  [{ t: crossOf("x", "opt") }, { cross: "colour" }, /t:3: "opt" is not a mark/],
  [{ t: crossOf("500", "") }, { cross: "colour" }, /"500" is not a mark; .* --cost price/],
  [{ t: crossOf("-", "") }, { cross: "colour" }, /no mark/],
  [{ t: `${crossOf("x", "")}sedan,,,x\n` }, { cross: "colour" }, /t:4: "sedan" has two rows/],
  [{ t: crossOf("x", "", "") }, {}, /--cross ROWS\/COLUMNS/],
  [{ t: crossOf("x", "", "") }, { cross: "colour" }, /rows have no name.* --cross ROWS\/colour/],
  [{ t: crossOf("x", "") }, { cross: "model" }, /must name the variable whose values head the columns/],
  [
    { t: crossOf("x", ""), u: crossOf("x", "", "trim") },
    { cross: "colour" },
    /several tables .* TABLE=colour/,
  ],
  [{ t: TRIMS }, { cost: "price" }, /--cost price names no column; the columns are "colour", "trim"$/],
  [{ t: TRIMS }, { ignore: "it's $5" }, /--ignore 'it'\\''s \$5' names no column/],
  [{ t: TRIMS }, { forbid: "u" }, /--forbid u names no table; the tables are "t"/],
  [{ t: TRIMS }, { sheets: "u" }, /--sheet u names no sheet/],
  [{ t: TRIMS }, { ignore: ["colour", "trim"] }, /every column is ignored/],
  [{ t: TRIMS }, { split: "" }, /split option must be/],
  [{ t: TRIMS }, { cross: ["colour"] }, /cross option must be/],
  [{ t: "a,b\n1,;\n" }, { split: ";", delimiter: "," }, /t:2: the cell for "b" lists no value/],
  [{ t: "a,price\n1,2\n" }, { cost: "price", forbid: "t" }, /forbidden rows cannot have a price/],
  [{ t: "price\n2\n" }, { cost: "price" }, /no column that they depend on/],
  [{ t: "a,notes\n1,new\n2,\n" }, {}, /t:3: .* is empty; .* --ignore notes/],
  [{ t: ",a,b\n0,p,q\n1,r,s\n" }, {}, /column 1 has values but no name; .* --ignore ""/],
  [{ t: "# one, two, three\na,b\n1,2\n" }, {}, /--comment "#"/],
  [{ t: "a,b\n1,2\n// gone\n" }, {}, /t:3: .* --comment \/\//],
])("refuses %j with %j", async (files, options, message) => {
  await expect(meaningOf(files, options)).rejects.toThrow(message);
});

describe("warnings", () => {
  it("name the unmatched values of a key, even if it looks like row numbers", async () => {
    const { warnings } = await meaningOf({ t: "id,m\n1,a\n2,b\n3,c\n", u: "id,r\n1,d\n2,e\n" });
    expect(warnings).toEqual(['t:4: "3" in "id" matches nothing in u']);
  });

  it("name a forbidden value that no other table has, and not the values that are never forbidden", async () => {
    const { warnings } = await meaningOf(
      { t: TRIMS, u: "colour,trim\nred,cloth\ngreen,cloth\n" },
      { forbid: "u" },
    );
    expect(warnings).toEqual(['u:3: "green" in "colour" matches nothing in the tables of allowed rows']);
  });

  it.each([
    [{ t: "m,colour\na,*\nb,red\n", u: TRIMS }],
    [{ t: "# of doors,m\n3,a\n5,b\n" }],
    [{ t: "paint,m\n#ff0000,a\nnone,b\n" }],
    [{ t: 'm,size\n"estate, long",1/2\nb,3/4\n' }],
    [{ t: crossOf("yes", "no"), u: "red,trim\nyes,a\nno,b\n" }],
    [{ t: "gears,m\n1,a\n2,b\n", u: "gears,r\n1,c\n2,d\n" }],
  ])("are not given for %j", async (files) => {
    expect((await meaningOf(files)).warnings).toEqual([]);
  });
});

it.each([{}, { forbid: "t" }, { cost: "price" }])(
  "does not multiply out 10^12 combinations, with %j",
  async (options) => {
    const names = [..."abcdefghijkl"];
    const row = (cell) => names.map(() => cell).join(",");
    const text = `${names},price\n${row("0;1;2;3;4;5;6;7;8;9")},5\n${row("10")},7\n`;
    const model = await readModel(text, {
      file: "t",
      split: ";",
      ignore: options.cost ? [] : "price",
      ...options,
    });
    const verdictOn = (last) =>
      check(model, Object.fromEntries(names.map((name, i) => [name, i < 11 ? i % 10 : last])));
    expect([verdictOn(3).valid, verdictOn(10).valid]).toEqual([!options.forbid, Boolean(options.forbid)]);
    expect(verdictOn(3).objective).toBe(options.cost && 5);
    expect(Model.draftOf(model).constraints[0].name).toBe("t");
  },
);

it("agrees with the definition on random tables of lists, any, prices and forbidden rows", async () => {
  const random = new Random(14);
  const VALUES = ["p", "q", "r"];
  const cell = () => random.pick(["any", "p", "q", "r", "p;q", "r; p"]);
  const rowsOf = () =>
    Array.from({ length: 1 + random.below(4) }, () => [cell(), cell(), random.below(500) - 100]);
  const matching = (rows, ...pair) =>
    rows.filter((row) => pair.every((value, i) => row[i] === "any" || row[i].includes(value)));
  const priced = (rows) => rows.map(([left, right, cents]) => `${left},${right},${cents / 100}`).join("\n");
  for (let trial = 0; trial < 60; trial++) {
    const [ab, bc, ac] = [rowsOf(), rowsOf(), rowsOf().slice(0, 1)];
    const files = {
      all: "a,b,c\np;q;r,p;q;r,p;q;r",
      ab: `a,b,price\n${priced(ab)}`,
      bc: `b,c,Price\n${priced(bc)}`,
      ac: `a,c\n${ac[0].slice(0, 2)}`,
    };
    const expected = VALUES.flatMap((a) => VALUES.flatMap((b) => VALUES.map((c) => [a, b, c]))).flatMap(
      ([a, b, c]) => {
        const [first, second] = [matching(ab, a, b), matching(bc, b, c)].map((rows) =>
          Math.min(...rows.map((row) => row[2])),
        );
        return first + second < Infinity && matching(ac, a, c).length === 0
          ? `${a} ${b} ${c} = ${(first + second) / 100}`
          : [];
      },
    );
    const options = {
      delimiter: ",",
      split: ";",
      any: "any",
      cost: "price",
      forbid: "ac",
      overlap: "lowest",
    };
    expect((await meaningOf(files, options)).combinations, JSON.stringify(files)).toEqual(expected);
  }
});
