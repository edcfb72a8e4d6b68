import { check } from "@arcwise/model";
import { expect, it } from "vitest";
import { costScaleOf, readModel } from "../src/index.ts";
import { meaningOf } from "./support/tables.ts";

const tableOf = (prices) => `part\tprice\n${prices.map((price, i) => `p${i}\t${price}\n`).join("")}`;

async function amountsOf(prices, options = {}) {
  const { combinations } = await meaningOf(
    { t: tableOf(prices) },
    { cost: "price", delimiter: "tab", ...options },
  );
  return combinations.map((combination) => Number(combination.split(" = ")[1]));
}

it.each([
  [
    ["2.00005E+04", "1,5E+00", "１２．５"],
    [20000.5, 1.5, 12.5],
  ],
  [
    ["1200", "+5", "-5", "−5", "007"],
    [1200, 5, -5, -5, 7],
  ],
  [
    ["19.99", "1,200", "1,200.5", ".5", "0.125"],
    [19.99, 1200, 1200.5, 0.5, 0.125],
  ],
  [
    ["19,99", "1.200", "1.200,5", "20,-"],
    [19.99, 1200, 1200.5, 20],
  ],
  [
    ["1,234,567", "1,200"],
    [1234567, 1200],
  ],
  [["1.200,-"], [1200]],
  [
    ["1 200,50 €", "€3", "4 EUR", "1\u00a0000", "-€2", "€ -2"],
    [1200.5, 3, 4, 1000, -2, -2],
  ],
  [
    ["$20,000", "US$5", "7"],
    [20000, 5, 7],
  ],
  [
    ["CHF 1'200.50", "CHF 3.–"],
    [1200.5, 3],
  ],
  [
    ["₹1,20,000", "₹5"],
    [120000, 5],
  ],
  [
    ["12 kr", "kr. 5"],
    [12, 5],
  ],
  [
    ["1.15", "4.35", "8.2"],
    [1.15, 4.35, 8.2],
  ],
])("reads %j", async (prices, amounts) => {
  expect(await amountsOf(prices)).toEqual(amounts);
});

it("takes the decimal mark from the option where the prices do not show it", async () => {
  expect(await amountsOf(["1,200"], { decimal: "." })).toEqual([1200]);
  expect(await amountsOf(["1,200"], { decimal: "," })).toEqual([1.2]);
  await expect(amountsOf(["1.5"], { decimal: "," })).rejects.toThrow(/another decimal mark than the option/);
});

it.each([
  [["5", "1,200"], /t:3: cell B3: the price "1,200" could be 1200 or 1\.2; .* --decimal \./],
  [["€1.200"], /could be 1\.2 or 1200/],
  [["1.5", "2,5"], /t:3: the price "2,5" has another decimal mark than "1\.5"/],
  [["€5", "$5"], /t:3: the price "\$5" is in \$, and earlier ones are in €/],
  [["5", ""], /t:3: the cell for "price" is empty; write a price, or 0/],
  [["0.1234567"], /too many decimals; round it/],
  [["3000000000"], /beyond ±2147483646$/],
  [["0.01", "30000000"], /t:3: .* beyond ±21474836\.46, the limit for prices with so many decimals/],
  ...[
    "20k",
    "1.2M",
    "5%",
    "10-20",
    "from 5",
    "(500)",
    "free",
    "-",
    "*",
    "1e3",
    "12 34",
    "1,23,4",
    "50¢",
    "5 TBD",
    "--5",
    "1.2.3",
  ].map((price) => [[price], /t:2: the price .* is not a number/]),
])("refuses %j", async (prices, message) => {
  await expect(amountsOf(prices)).rejects.toThrow(message);
});

it("counts in a smaller unit only when it is asked to", async () => {
  const read = (costScale) => readModel(tableOf(["19.9"]), { cost: "price", costScale });
  await expect(read(undefined)).rejects.toThrow(/set costScale to 10 or "auto"/);
  await expect(read(3)).rejects.toThrow(/power of ten/);
  const models = [await read(100), await read("auto")];
  expect(models.map((model) => [check(model, { part: "p0" }).objective, costScaleOf(model)])).toEqual([
    [1990, 100],
    [199, 10],
  ]);
});

it("adds several columns of prices", async () => {
  const text = "model,roof,base,extra\nsedan,*,10,1\ncoupe,glass,20,5\ncoupe,steel,20,0\n";
  expect(await meaningOf({ t: text }, { cost: ["base", "extra"] })).toMatchObject({
    combinations: ["coupe glass = 25", "coupe steel = 20", "sedan glass = 11", "sedan steel = 11"],
    warnings: [],
  });
});
