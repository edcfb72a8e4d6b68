import { InputError } from "@arcwise/model";
import { describe, expect, it } from "vitest";
import { AmbiguousTableError, readModel } from "../src/index.ts";
import { meaningOf, meaningsOf } from "./support/tables.ts";

/** Rows are written with a space on each side of a slash. */
const csv = (text) => text.replace(/ \/(?= )/g, "\n").replace(/\n /g, "\n");
const filesOf = (tables) =>
  Array.isArray(tables) ? Object.fromEntries(tables.map((text, i) => ["tuv"[i], csv(text)])) : tables;
const ENGINES = "model,engine / sedan,petrol / sedan,diesel / coupe,petrol";
const PRICED = { cost: "price" };

describe("what differs between tables only in case, spacing or number format", () => {
  it.each([
    ["red", "RED"],
    ["Straße", "STRASSE"],
    ["1.6 TDI", "1.6tdi"],
    ["soft top", "soft  top"],
    ["Ａ４", "A4"],
    ["2", "2.0"],
    ["2.5", "2,50"],
    ["1200", "1,200"],
    ["1.2", "1,200"],
    ["1200", "1 200,00"],
    ["1,200", "1.200"],
    ["1200", "1.2E+03"],
    ["7", "007"],
    ["7%", "0.07"],
    ["08:30", "8:30:00"],
  ])("is one value: %s and %s", async (first, second) => {
    const files = { t: `a\tb\np\t${first}\n`, u: `b\tc\n${second}\tq\n` };
    const read = async (options) => (await meaningOf(files, { delimiter: "tab", ...options })).combinations;
    expect(await read()).toEqual([`p ${first} q`]);
    expect(await read({ literal: true })).toEqual([]);
  });

  it.each(["Body Style", "BODYSTYLE", "body_style", "body-style"])("is one column: %s", async (name) => {
    const files = filesOf(["body style,b / p,1 / q,2", `${name},c / p,3 / q,4`]);
    expect(await meaningOf(files)).toEqual({
      names: ["body style", "b", "c"],
      combinations: ["p 1 3", "q 2 4"],
      warnings: [],
    });
    expect((await meaningOf(files, { literal: true })).names).toHaveLength(4);
  });

  it("is an integer if any table writes it as one", async () => {
    const { combinations, warnings } = await meaningOf(filesOf(["a,b / p,2.0", "b,c / 2,q"]));
    expect([combinations, warnings]).toEqual([["p 2 q"], []]);
  });

  it("reaches the headings of a cross-table, and forbidden rows", async () => {
    const files = filesOf([
      "model,Red,Blue / sedan,x,x",
      "colour,trim / red,cloth / blue,silk",
      "Trim / SILK",
    ]);
    const options = { cross: "Colour", forbid: "v", delimiter: "," };
    expect((await meaningOf(files, options)).combinations).toEqual(["sedan Red cloth"]);
  });

  it("stays apart where one table has both names", async () => {
    expect((await meaningOf(filesOf(["x,X / 1,2", "X,y / 2,3"]))).combinations).toEqual(["1 2 3"]);
  });
});

// The number of combinations under each meaning, in the order that the message gives them.
it.each([
  [[ENGINES, "model,roof / Alle,steel / coupe,glass"], {}, /^u:2: cell A2: .* --any Alle;/, [4, 1]],
  [[ENGINES, "model,roof / すべて,steel / coupe,glass"], {}, /--any すべて;/, [4, 1]],
  [[ENGINES, "model,roof / (all models),steel / coupe,glass"], {}, /--any "\(all models\)";/, [4, 1]],
  [[ENGINES, "model,roof / -,steel / coupe,glass"], {}, /--any -;/, [4, 1]],
  [["m,colour / a,any colour / b,red / b,blue"], {}, /--any "any colour";/, [4, 3]],
  [[ENGINES, "model,roof / not coupe,steel / coupe,glass"], {}, /but "coupe".* --except not;/, [3, 1]],
  [[ENGINES, "model;roof / alle außer coupe;steel / coupe;glass"], {}, /--except "alle außer";/, [3, 1]],
  [[ENGINES, "model,roof / ≠sedan,steel / sedan,glass"], {}, /--except "≠";/, [3, 2]],
  [[ENGINES, "model,roof / others,steel / coupe,glass"], {}, /--except others;/, [3, 1]],
  [[ENGINES, "model,roof / sedan/coupe,steel / coupe,glass"], {}, /--split \/;/, [4, 1]],
  [[ENGINES, "model,roof / Sedan oder Coupe,steel"], {}, /--split " oder ";/, [3, 0]],
  [['m,fruit / a,"pear, plum" / b,"fig, lime"'], {}, /--split ",";/, [4, 2]],
  [['m,colour / a,"Rot, Blau" / b,Gelb'], {}, /--split ",";/, [3, 2]],
  [["m,part / a,K1|K2 / b,K3"], { delimiter: "," }, /--split "\|";/, [3, 2]],
  [["m,stone / a,Ruby/Onyx / b,Onyx/Pearl"], {}, /--split \/;/, [4, 2]],
  [["m,doors / a,2 or 4 / b,3"], {}, /--split " or ";/, [3, 2]],
  [["m,doors / a,2/4 / b,2"], {}, /--split \/;/, [3, 2]],
  [["m,doors / a,2-4 / b,3-5"], {}, /--ranges doors;/, [6, 2]],
  [["m,price / a,1 / b,2 / Gesamtpreis,3"], PRICED, /a row of totals/, [2, 3]],
  [["m,price,surcharge / a,1,9"], PRICED, /--cost surcharge;/, [1, 1, 1]],
  [[ENGINES, "model,roof / sedan,steel /  / gears,colour / five,red"], {}, /--stacked;/, [2, 2]],
  [
    [ENGINES, "model,roof / sedan,steel / engine,gears / petrol,five"],
    {},
    /^u:3: .* head another table/,
    [2],
  ],
  [[ENGINES, "model,engine,allowed / sedan,diesel,no"], {}, /--forbid u --ignore allowed;/, [2, 1]],
  [["m,b,Available in EU / a,p,Y / a,q,N"], {}, /--where "Available in EU=yes";/, [1, 2]],
  [["m,abs / a,yes / b,no", "abs,c / Y,p / no,q"], {}, /--same Y=yes;/, [2, 1]],
  [["size,red,blue / 16,1,1 / 17,1,0"], {}, /--cross NAME;/, [3, 2]],
  [["m,doors / a,3 bis 5 / b,2"], {}, /--ranges doors;/, [4, 2]],
  [["m,seats / a,4+ / b,<4", "seats,r / 2,p / 4,q / 7,r"], {}, /^t:2: cell B2: .* --ranges seats;/, [3, 0]],
  [["m,litres / a,1-2", "litres,r / 1.6,p / 2,q / 2.5,r"], {}, /--ranges litres;/, [2, 0]],
  [["m,b,c / a,#N/A,p / b,1,q"], {}, /error of a formula; .* --ignore b;/, [2, 2]],
  [["m,b / a,p / 〃,q"], {}, /cell A3: .* cell above/, [2]],
  [["m,colour / a,red / // b,blue"], {}, /--comment \/\/;/, [1, 2]],
  [["m,price / a,1 / b,2 / 合計,3"], PRICED, /^t:4: cell A4: .* a row of totals; .* --skip totals;/, [2, 3]],
  [["m,b,price / a,p,1 / b,q,2 / Total:,,3"], PRICED, /a row of totals; .* --skip totals$/, [2]],
  [["m,price / a,1 / b,2 / ,3"], PRICED, /a row of totals; .* --skip totals$/, [2]],
  [["m;price / a;1,5 / b;2 / c;1.000,5 / Kokku;1.004"], PRICED, /cell B5: .* a row of totals/, [3, 4]],
  [["m,price / Total,3 / a,1 / b,2"], PRICED, /cell A2: .* a row of totals/, [2, 3]],
  [["m,price / a,1 / b,2 / Total ab,3 / c,4 / Subtotal,4 / Grand Total,7"], PRICED, /cell A4/, [3, 6]],
  [
    ["m,width,price / ,mm,EUR / a,40,1 / b,50,2"],
    PRICED,
    /^t:2: cell B2: .* a row of units; .* --skip units$/,
    [2],
  ],
  [["m,power / -,(kW) / a,40 / b,50"], {}, /a row of units/, [2, 3]],
  [[`${ENGINES} /  / engine,gears / petrol,five`], {}, /^t:6: cell A6: .* --stacked;/, [2, 5]],
  [[`${ENGINES} /  / size,price / big,1 / small,2`], {}, /--stacked;/, [6, 6]],
  [[`${ENGINES} /  / Roofs / roof,price / glass,1`], {}, /--stacked/, [3]],
  [
    [`${ENGINES} /  / engine,b,c / petrol,p,q`],
    {},
    /wider than the header; .* --stacked;/,
    [2, expect.stringMatching(/another table/)],
  ],
  [
    [ENGINES, "model,roof,Lieferbar / sedan,steel,ja / sedan,glass,nein"],
    {},
    /--where Lieferbar=yes;/,
    [2, 4],
  ],
  [["m,roof,isDiscontinued / a,steel, / a,glass,x"], {}, /--where isDiscontinued=no$/, [1]],
  [["m,roof,status / a,steel,allowed / a,glass,forbidden"], {}, /--where status=allowed;/, [1, 2]],
  [
    { t: csv(ENGINES), "Ausschlüsse.csv": "model,engine\nsedan,diesel" },
    {},
    /--forbid Ausschlüsse.csv;/,
    [2, 1],
  ],
  [[ENGINES, "Not allowed / model,engine / sedan,diesel"], {}, /called "Not allowed".* --forbid u;/, [2, 1]],
  [["m,abs,radio / a,oui,oui / b,oui,non"], {}, /cross-table; .* --cross NAME;/, [3, 2]],
  [["m,abs,radio,price / a,x,-,5 / b,x,x,7"], {}, /--cross NAME --cost price;/, [3, 2]],
  [["m,S,M,L / a,1,2,4 / b,3,-,9"], {}, /--cross NAME --cost price;/, [5, 2]],
  [["m,Oslo,Rome / a,1,2 / b,3,5"], PRICED, /names no column.* --cross NAME$/, [4]],
  [["m,Oslo,Rome / a,1,2 / b,3,5", "city,c / oslo,p / rome,q"], {}, /--cross t=city --cost price;/, [4, 4]],
  [["m,price / a,1", "m,r,Aufpreis / a,p,2"], PRICED, /^u:1: cell C1: .* --cost Aufpreis;/, [1, 1, 1]],
  [["m,price / a,1", "r,extra / p,€2"], PRICED, /--cost extra;/, [1, 1, 1]],
  [["m,Cost / a,0 / b,5", "r,Cost / c,5 / d,0"], {}, /looks like prices; .* --cost Cost;/, [4, 4, 2]],
  [["m,kg / a,1 / b,5", "m,r,kg / a,p,2 / b,q,7"], {}, /few values in common.* --cost kg;/, [2, 2, 0]],
  [["name,b / p,1 / q,2", "name,c / r,1 / s,2"], {}, /--ignore name;/, [4, 0]],
  [["No.,m / 1,a / 3,b", "No.,r / 1,c / 3,d"], {}, /number the rows; .* --ignore No\.;/, [4, 2]],
  [["seq,m / 1,a / 2,b", "seq,m / 1,b / 2,a"], {}, /--ignore seq;/, [2, 0]],
  [["m,Hinweis / a,neu", "m,Hinweis / a,alt"], {}, /--ignore Hinweis;/, [1, 0]],
  [[ENGINES, "Modell,roof / sedan,steel"], {}, /--same Modell=model;/, [2, 3]],
  [[ENGINES, "Model name,roof / sedan,steel"], {}, /--same "Model name=model";/, [2, 3]],
  [[ENGINES, "car,roof / sedan,steel / coupe,glass"], {}, /--same car=model;/, [3, 6]],
  [[ENGINES, "sedan,steel / coupe,glass"], {}, /the header may be missing/, [3]],
  [[ENGINES, "model,roof / sedna,steel / coupe,glass"], {}, /^u:2: cell A2: .* --same sedna=sedan;/, [3, 1]],
  [[ENGINES, "model,roof / sedan,steel / coupé,glass"], {}, /--same coupé=coupe;/, [3, 2]],
  [[ENGINES, "model,engine / sedans,diesel"], { forbid: "u" }, /--same sedans=sedan;/, [2, 3]],
  [["m,size / a,17 / b,18", 'size,r / 17",p / 18,q'], {}, /--same '17"=17';/, [2, 1]],
  [[ENGINES, "model,roof / sedan,steel / Sedan,glass"], {}, /--same Sedan=sedan;/, [4, 2]],
  [["m,colour / a,red / a,Red"], {}, /--same Red=red;/, [1, 2]],
  [["a;b / p;1,200", "b;c / 1200;q / 1.2;r / 1.2;s"], {}, /could be 1200 or 1.2.* --decimal \.;/, [1, 2, 0]],
  [["a;b,c / 1;,5"], {}, /--delimiter ",";.* --delimiter ";"$/, [1, 1]],
])("%j with %j stops, and each meaning has its option", async (tables, options, message, counts) => {
  const files = filesOf(tables);
  const stop = await meaningOf(files, options).catch((error) => error);
  expect(stop).toBeInstanceOf(AmbiguousTableError);
  expect(stop.message).toMatch(message);
  const outcomes = stop.meanings.map((meaning) =>
    meaningOf(files, { ...options, ...meaning.options }).then(
      ({ combinations }) => combinations.length,
      (error) => error.message,
    ),
  );
  expect(await Promise.all(outcomes)).toEqual(counts);
});

describe("rows that give one combination different prices", () => {
  const read = (text) => meaningsOf(filesOf([text]), { ...PRICED, split: ";" });

  it("may be a rule and its exception", async () => {
    const [specific, lowest] = [
      ["blue = 80", "red = 150"],
      ["blue = 80", "red = 100"],
    ];
    expect(await read("colour,price / *,100 / red,150 / blue,80")).toEqual({
      message: expect.stringMatching(/^t:3: cell B3: this row and line 2 .* --overlap specific;/),
      combinations: [specific, lowest, lowest],
    });
    expect((await read("colour,price / *,100 / red,150")).combinations[0]).toEqual(["red = 150"]);
  });

  it("may be an old price and a new one", async () => {
    const { combinations } = await read("colour,price / red,100 / red,150");
    expect(combinations).toEqual([["red = 150"], ["red = 100"], ["red = 100"]]);
  });

  it("are plain where the exception is a discount", async () => {
    const { combinations } = await meaningOf(
      filesOf(["m,colour,price / a,*,100 / a,red,80 / b,blue,5"]),
      PRICED,
    );
    expect(combinations).toEqual(["a blue = 100", "a red = 80", "b blue = 5"]);
  });

  it("are found in a table that is too large to multiply out", async () => {
    const row = (cell, price) => `${`${cell},`.repeat(8)}${price}\n`;
    const text = `a,b,c,d,e,f,g,h,price\n${row("0;1;2;3;4;5;6;7;8;9", 5)}${row("3", 7)}`;
    const read = (more) => readModel(text, { ...PRICED, split: ";", delimiter: ",", ...more });
    await expect(read()).rejects.toThrow(/cell I3: .* --overlap lowest;/);
    await expect(read({ overlap: "specific" })).rejects.toThrow(/too many combinations/);
    expect((await read({ overlap: "lowest" })).variables).toHaveLength(8);
  });
});

it("gives the cell and the meanings as data, with the options that were already given", async () => {
  const stop = await readModel(csv("m,colour / a,all / b,- / b,red"), { file: "t.csv", any: "-" }).catch(
    (error) => error,
  );
  expect(stop).toBeInstanceOf(InputError);
  expect(stop).toMatchObject({ file: "t.csv", line: 2, cell: "B2" });
  expect(stop.meanings).toEqual([
    { label: "it stands for every value", options: { any: ["-", "all"] } },
    { label: 'it is one value of "colour"', options: { literal: true } },
  ]);
});

it.each([
  [["m,length,width / a,100,200 / b,300,400"]],
  [["name,red,green,blue / teal,0,128,128 / plum,221,160,221"]],
  [["country,2019,2020 / Chad,1,2 / Peru,3,5"]],
  [["x,y,z / 1,0,1 / 2,1,0"]],
  [["x,y / 1,2 / 2,1", "x,y / 1,1 / 2,2"]],
  [["x,y / 1,2 / 2,3", "y,z / 4,1 / 5,1"]],
  [["roof,price / steel,100 / glass,200 / panorama,300"], PRICED],
  [["cover,price / Total Care,300 / basic,100 / extended,150"], PRICED],
  [["cover,term / partial,short / none,long / total,short"]],
  [["band,rate / 18-24,1 / 25-34,2 / 35+,3"]],
  [["age,rate / 17,0 / 18-24,1 / 25-34,2 / 35-44,3"]],
  [["m,phone / a,555-1234 / b,5551235"]],
  [['who,city / "Smith, Ann","Paris, France" / "Lee, Bo","Rome, Italy"']],
  [["m,day / a,1/2/2024 / b,1 / c,2"]],
  [["m,inch / a,1/2 / b,3/4 / c,1 / d,2"]],
  [["m,heated / a,yes / a,no / b,no"]],
  [["m,available / a,yes / b,yes"]],
  [["m,rating / a,rated / b,not rated"]],
  [["m,colour / a,red / b,other"]],
  [["m,n / a,1 / a,2 /  / b,3 / b,4"]],
  [['m,n / a,"two\nlines" / m,p / b,q']],
  [["id,name / 1,rim / 2,hub", "id,kg / 1,5 / 2,7"]],
  [["id,m,b / 1,a,p / 2,b,q", "id,m,c / 1,a,r / 2,b,s"]],
  [["body,price / red,1 / black,2", "seat,price / red,1 / black,2"], PRICED],
  [["front tyre,b / slick,1 / knobbly,2", "rear tyre,c / slick,1 / knobbly,2"]],
  [["m,b / Model S,1 / Model X,2 / A+,3 / 16 GB,4", "m,c / Model S,1 / Model Y,2 / A-,3 / 16 TB,4"]],
  [["m,b / Zambia,1 / Iran,2 / Chad,3", "m,c / Gambia,1 / Iraq,2 / Chad,3"]],
  [[ENGINES, "model,roof / van,steel"]],
])("%j is clean, and reads as it stands", async (tables, options = {}) => {
  const { combinations } = await meaningOf(filesOf(tables), options);
  expect(combinations).toEqual(
    (await meaningOf(filesOf(tables), { ...options, literal: true })).combinations,
  );
});

it.each([
  [{ skip: "footers" }, /skip option takes "totals", .* not "footers"/],
  [{ overlap: "highest" }, /overlap option takes/],
  [{ literal: "yes" }, /literal option must be true or false/],
  [{ same: ["a"] }, /same option must be an object/],
  [{ same: { van: "sedan" } }, /--same van=sedan names no column or value/],
  [{ where: { ok: "yes" } }, /--where ok names no column/],
  [{ ranges: "doors" }, /--ranges doors names no column/],
])("refuses %j", async (options, message) => {
  await expect(meaningOf(filesOf([ENGINES]), options)).rejects.toThrow(message);
});
