// Each form of each constraint, against a predicate written from the XCSP3 specification. The checker shares the
// reader, so only such a second statement can show a misreading.

import { Model, tieBreakersOf } from "@arcwise/model";
import { describe, expect, it } from "vitest";
import { readModel, writeXcsp3 } from "../src/index.ts";
import { inChunks, refusal, utf8, xcsp3 } from "./support/reading.ts";
import { solutionsOf, solutionsWhere } from "./support/solutions.ts";

const VARIABLES =
  '<var id="a">0..3</var><var id="b" as="a"/><var id="c" as="a"/><var id="d" as="a"/><var id="p">0 1</var>';
const DOMAINS = [...Array.from({ length: 4 }, () => [0, 1, 2, 3]), [0, 1]];

/** `tag("sum", { list: "a b" })`. A key may carry attributes, and a list of texts repeats the child. */
function tag(opening, content) {
  const children = ([name, texts]) =>
    [texts]
      .flat()
      .map((text) => tag(name, text))
      .join("");
  const inside = typeof content === "object" ? Object.entries(content).map(children).join("") : content;
  return `<${opening}>${inside}</${opening.split(" ")[0]}>`;
}
const group = (template, ...args) => tag("group", template + args.map((text) => tag("args", text)).join(""));
const hybrid = (level, list, supports) => tag(`extension type="hybrid-${level}"`, { list, supports });
const times = (value, ...values) => values.filter((other) => other === value).length;
const word = (...values) => values.join("");
const apart = (x, length, y, otherLength) => x + length <= y || y + otherLength <= x;
const TIMES = [0, 1, 2, 3, 4, 5, 6];
const peak = (...tasks) =>
  Math.max(...TIMES.map((t) => tasks.reduce((sum, [x, l, h]) => sum + (x <= t && t < x + l ? h : 0), 0)));
const load = (bin, a, b, c) => 3 * (a === bin) + 2 * (b === bin) + (c === bin);
/** The successors on 4 nodes that make one cycle of 2, 3 and 4. */
const CYCLES = {
  2: "1023 2103 3120 0213 0321 0132",
  3: "1203 2013 1320 3021 2130 3102 0231 0312",
  4: "1230 1302 2310 2031 3201 3012",
};

function forms(title, cases) {
  describe(title, () => {
    it.each(cases)("%s", async (constraint, test) => {
      const expected = solutionsWhere(DOMAINS, test);
      expect(expected.length % 512, "a case needs solutions and non-solutions").toBeGreaterThan(0);
      const model = await readModel(xcsp3(VARIABLES, constraint));
      expect(solutionsOf(model)).toEqual(expected);
      expect(solutionsOf(await readModel(writeXcsp3(model)))).toEqual(expected);
    });
  });
}

forms("comparisons", [
  [tag("intension", "lt(a,b,c)"), (a, b, c) => a < b && b < c],
  [tag("intension", "eq(p,ge(a,add(b,1),c,d))"), (a, b, c, d, p) => p === +(a > b && b + 1 >= c && c >= d)],
  [tag("allEqual", "a b add(c,1)"), (a, b, c) => a === b && b === c + 1],
  [tag("allEqual", { list: "a b", except: "0 3" }), (a, b) => a * b !== 2],
  [tag("allEqual", { list: ["a b", "c d"] }), (a, b, c, d) => a === c && b === d],
  [
    tag("allEqual", { list: ["a b", "c d", "b a"], except: "(0,0)(1,2)" }),
    (a, b, c, d) => new Set([word(a, b), word(c, d), word(b, a), "00", "12"]).size < 4,
  ],
  [
    tag("nValues", { list: ["a b", "c d", "b a"], except: "(0,1)", condition: "(eq,2)" }),
    (a, b, c, d) => new Set([word(a, b), word(c, d), word(b, a), "01"]).size === 3,
  ],
  [tag("nValues", { list: ["a b", "c d"], condition: "(eq,1)" }), (a, b, c, d) => a === c && b === d],
  [tag("ordered", { list: "a b c", operator: " gt " }), (a, b, c) => a > b && b > c],
  [
    tag("ordered", { list: "a b c", lengths: "2 d", operator: "le" }),
    (a, b, c, d) => a + 2 <= b && b + d <= c,
  ],
  [tag('ordered case="increasing"', "a b"), (a, b) => a <= b],
  [tag('ordered case="strictlyDecreasing"', { list: "a b" }), (a, b) => a > b],
  [tag("ordered", { list: ["a b", "c d"], operator: "ge" }), (a, b, c, d) => word(a, b) >= word(c, d)],
  [
    tag("lex", { list: ["a b", "c d", "2 1"], operator: "lt" }),
    (a, b, c, d) => word(a, b) < word(c, d) && word(c, d) < "21",
  ],
  [
    tag("lex", { matrix: "(a,b)(c,d)", operator: "le" }),
    (a, b, c, d) => word(a, b) <= word(c, d) && word(a, c) <= word(b, d),
  ],
  [tag("precedence", "a b c"), (a, b, c) => "000 001 010 011 012".includes(word(a, b, c))],
  [tag("precedence", { list: "a b c", values: "3 1" }), (a, b, c) => !/^[^3]*1/.test(word(a, b, c))],
  [
    tag("precedence", { list: "a b c", 'values covered="true"': "3 1" }),
    (a, b, c) => /^[02]*3.*1/.test(word(a, b, c)),
  ],
]);

forms("counting", [
  [
    tag("count", { list: "a b c", values: "1 3", condition: "(eq,d)" }),
    (a, b, c, d) => (a % 2) + (b % 2) + (c % 2) === d,
  ],
  [
    tag("count", { list: "a b", values: "c d", condition: "(notin,1..2)" }),
    (a, b, c, d) => ![a, b].some((x) => x === c || x === d),
  ],
  [tag("nValues", { list: "a b c", condition: "(lt,d)" }), (a, b, c, d) => new Set([a, b, c]).size < d],
  [
    tag("nValues", { list: "a b c", except: "0", condition: "(eq,2)" }),
    (a, b, c) => new Set([0, a, b, c]).size === 3,
  ],
  [
    tag("cardinality", { list: "a b c", values: "0 1 2", occurs: "1 0..1 d" }),
    (a, b, c, d) => times(0, a, b, c) === 1 && times(1, a, b, c) < 2 && times(2, a, b, c) === d,
  ],
  [
    tag("cardinality", { list: "a b c", 'values closed="true"': "d 0", occurs: "1..2x2" }),
    (a, b, c, d) => [a, b, c].every((x) => x === 0 || x === d) && times(0, a, b, c) % 3 > 0 && d > 0,
  ],
  [
    tag("cardinality", { list: "a b c", values: "1..2", occurs: "1x2" }),
    (a, b, c) => times(1, a, b, c) === 1 && times(2, a, b, c) === 1,
  ],
]);

forms("connections", [
  [tag("minimum", { list: "a b", condition: "(gt,c)" }), (a, b, c) => a > c && b > c],
  [tag("maximum", { list: "a sub(b,1)", condition: "(in,{0,3})" }), (a, b) => a === 3 || (a === 0 && b < 2)],
  [
    tag("maximum", { 'list startIndex="1"': "a b", 'index rank="last"': "c", condition: "(eq,d)" }),
    (a, b, c, d) => c === (a > b ? 1 : 2) && d === Math.max(a, b),
  ],
  [tag("minimum", { list: "a b", index: "c" }), (a, b, c) => (c === 0 && a <= b) || (c === 1 && b <= a)],
  [tag("maximumArg", { list: "a b c", condition: "(eq,1)" }), (a, b, c) => b >= a && b >= c],
  [tag('maximumArg rank="first"', { list: "a b c", condition: "(eq,1)" }), (a, b, c) => b > a && b >= c],
  [
    tag('minimumArg rank="last"', { 'list startIndex="2"': "a b", condition: "(eq,c)" }),
    (a, b, c) => c === (a < b ? 2 : 3),
  ],
  [
    tag("element", { list: "a b", 'index rank="first"': "c", value: "2" }),
    (a, b, c) => [a, b].indexOf(2) === c,
  ],
  [
    tag("element", { 'list startIndex="1"': "a b", 'index rank="last"': "c", condition: "(lt,d)" }),
    (a, b, c, d) => (c === 2 && b < d) || (c === 1 && a < d && b >= d),
  ],
  [tag("element", { list: "a b", condition: "(gt,c)" }), (a, b, c) => a > c || b > c],
  [tag("channel", "a b c"), (a, b, c) => "012 021 102 210".includes(word(a, b, c))],
  [tag("channel", { 'list startIndex="1"': "a b" }), (a, b) => a * b === 2],
  [
    tag("channel", { 'list startIndex="2"': "a b", list: "c d" }),
    (a, b, c, d) => "0123 1032".includes(word(a, b, c, d)),
  ],
  [tag("channel", { list: ["a", "b c d"] }), (a, b, c, d) => [b, c, d][a] === 0],
  [
    tag("channel", { 'list startIndex="1"': "p eq(a,0)", value: "b" }),
    (a, b, _c, _d, p) => (p === 1 && a > 0 && b === 1) || (p === 0 && a === 0 && b === 2),
  ],
  [
    tag("circuit", "a b c d"),
    (a, b, c, d) =>
      Object.values(CYCLES)
        .join()
        .includes(word(a, b, c, d)),
  ],
  [
    tag("circuit", { list: "a b c d", size: "add(p,3)" }),
    (a, b, c, d, p) => CYCLES[p + 3].includes(word(a, b, c, d)),
  ],
  [
    tag("circuit", { 'list startIndex="1"': "a b c", size: "3" }),
    (a, b, c) => "231 312".includes(word(a, b, c)),
  ],
  [tag('circuit startIndex="2"', "a b"), (a, b) => a === 3 && b === 2],
  [
    tag('circuit startIndex="1"', { list: "a b c", size: "2" }),
    (a, b, c) => "213 321 132".includes(word(a, b, c)),
  ],
]);

const ITEMS = { list: "a b c", sizes: "3 2 1" };
const TASKS = { origins: "a b", lengths: "2 c", heights: "1 2" };
const NETWORK = { list: "a b c", balance: "3 0 -3" };
const ITEM_TOTALS = (a, b, c) => 2 * a + 3 * b <= 7 && a + 2 * b >= c;

forms("packing and scheduling", [
  [tag("noOverlap", { origins: "a b", lengths: "3 c" }), (a, b, c) => c === 0 || apart(a, 3, b, c)],
  [tag('noOverlap zeroIgnored="false"', { origins: "a b", lengths: "3 c" }), (a, b, c) => apart(a, 3, b, c)],
  [
    tag("noOverlap", { origins: "(a,b)(c,d)", lengths: "(2,3)(1,p)" }),
    (a, b, c, d, p) => p === 0 || apart(a, 2, c, 1) || apart(b, 3, d, 1),
  ],
  [
    tag("noOverlap", { origins: "(a,b,p)(c,d,0)", lengths: "(2,2,1)(2,2,1)" }),
    (a, b, c, d, p) => p === 1 || apart(a, 2, c, 2) || apart(b, 2, d, 2),
  ],
  [
    tag('noOverlap zeroIgnored="false"', { origins: "(a,p)(b,1)", lengths: "(3,p)(c,1)" }),
    (a, b, c, _d, p) => apart(a, 3, b, c) || apart(p, p, 1, 1),
  ],
  [tag("cumulative", { ...TASKS, condition: "(le,d)" }), (a, b, c, d) => peak([a, 2, 1], [b, c, 2]) <= d],
  [
    tag("cumulative", { ...TASKS, ends: "d 3", condition: "(in,0..2)" }),
    (a, b, c, d) => d === a + 2 && b + c === 3 && peak([a, 2, 1], [b, c, 2]) < 3,
  ],
  [
    tag("cumulative", { ...TASKS, heights: "if(d,1,0) 2", condition: "(lt,3)" }),
    (a, b, c, d) => d === 0 || peak([a, 2, 1], [b, c, 2]) < 3,
  ],
  [
    tag("cumulative", { ...TASKS, machines: "d 2", 'conditions startIndex="1"': "(le,1) (le,2)" }),
    (a, b, c, d) => d === 1 || (d === 2 && peak([a, 2, 1], [b, c, 2]) < 3),
  ],
  [tag("binPacking", { ...ITEMS, condition: "(le,3)" }), (a, b, c) => a !== b && a !== c],
  [
    tag("binPacking", { ...ITEMS, limits: "2 4 0 d" }),
    (a, b, c, d) => [2, 4, 0, d].every((most, bin) => load(bin, a, b, c) <= most),
  ],
  [tag("binPacking", { ...ITEMS, loads: "d 4" }), (a, b, c, d) => word(a, b, c, d) === "1012"],
  [
    tag("binPacking", { ...ITEMS, 'conditions startIndex="2"': "(in,{1,5})(ge,d)" }),
    (a, b, c, d) => (word(a, b, c) === "223" && d < 2) || word(a, b, c) === "332",
  ],
  [
    `<knapsack><list>a b</list><weights>2 3</weights><condition>(le,7)</condition><profits>1 2</profits><condition>(ge,c)</condition></knapsack>`,
    ITEM_TOTALS,
  ],
  [
    tag("knapsack", { list: "a b", weights: "2 3", profits: "1 2", limit: "7", condition: "(ge,c)" }),
    ITEM_TOTALS,
  ],
  [tag("flow", { ...NETWORK, arcs: "(0,1)(1,2)(0,2)" }), (a, b, c) => a === b && a + c === 3],
  [
    tag("flow", { ...NETWORK, arcs: "(1, 2) (2, 3) (1, 3)", weights: "1 1 0", condition: "(eq,d)" }),
    (a, b, c, d) => a === b && a + c === 3 && 2 * a === d,
  ],
  [
    tag("stretch", { list: "a b c d", values: "0 1 2 3", widths: "2..3 1 1..2 4..4" }),
    (a, b, c, d) =>
      word(a, b, c, d)
        .match(/(.)\1*/g)
        .every((run) => ["00", "000", "1", "2", "22", "3333"].includes(run)),
  ],
  [
    tag("stretch", { list: "a b c", values: "0..3", widths: "1..2 1..2 1..2 1..2", patterns: "(0,1)(1,3)" }),
    (a, b, c) => "001 011 013 113 133".includes(word(a, b, c)),
  ],
]);

const walk = (transitions) => tag("regular", { list: "a b", transitions, start: "s", final: "f" });

forms("sets and conditions in rows", [
  [
    tag("extension", { list: "a b", supports: "(1,0..2)({0, 3},3)" }),
    (a, b) => (a === 1 && b < 3) || (a % 3 === 0 && b === 3),
  ],
  [
    hybrid(1, "a b c", "(≠1,≤1,≥2)(﹤1,﹥2,*)"),
    (a, b, c) => (a !== 1 && b <= 1 && c >= 2) || (a < 1 && b > 2),
  ],
  [
    hybrid(1, "a b", "(∁1..2,∁{0,2})(=1,&lt;=0)"),
    (a, b) => (a % 3 === 0 && b % 2 === 1) || (a === 1 && b === 0),
  ],
  [
    tag('extension type="hybrid-1"', { list: "a b", conflicts: "(2..2000000000,≠0)" }),
    (a, b) => a < 2 || b === 0,
  ],
  [
    hybrid(2, "a b c", "(c1,*,﹥c0+1)(0,≠c2,≤c1-2)"),
    (a, b, c) => (a === b && c > a + 1) || (a === 0 && c <= b - 2),
  ],
  [hybrid(2, "a b c", "(*,*,c0+c1)"), (a, b, c) => c === a + b],
  [
    hybrid(2, "a b c", "(1..2,∁{0},=c0-c1)(0,≥2,c1)"),
    (a, b, c) => (a % 3 > 0 && b > 0 && c === a - b) || (a === 0 && b >= 2 && b === c),
  ],
  [walk("(s,{0,2},t)(t,1..2,f)(s,3,u)(u,*,f)"), (a, b) => (a % 2 === 0 && b % 3 > 0) || a === 3],
  [
    walk("(s,≠1,t)(t,﹤1,f)(t,≥3,f)(s,﹥2,u)(u,≤1,f)(s,9..99,f)"),
    (a, b) => (a !== 1 && b % 3 === 0) || (a > 2 && b <= 1),
  ],
]);

const TOTAL = (condition) => tag("sum", { list: "%...", condition });

forms("parameters", [
  [group(TOTAL("(in,%0)"), "0..2 a b", "{1,5} c d"), (a, b, c, d) => a + b <= 2 && (c + d) % 4 === 1],
  [
    group(TOTAL("(notin,%0)"), "set(1, 2) a b", "{ 0 , 3 } c", "{} d"),
    (a, b, c) => ![1, 2].includes(a + b) && c % 3 > 0,
  ],
  [group(TOTAL("(in,%0..%1)"), "1 2 a b"), (a, b) => a + b === 1 || a + b === 2],
  [group(TOTAL("(in,{%0,%1})"), "1 4 a b"), (a, b) => a + b === 1 || a + b === 4],
  [group(TOTAL("(%0,%1)"), "lt c a b", "ne 2 d"), (a, b, c, d) => a + b < c && d !== 2],
  [group(TOTAL("%0"), "(lt,c) a b", "(in,1..2) d"), (a, b, c, d) => a + b < c && d % 3 > 0],
  [
    group(tag("intension", "notin(%0,%1)"), "a set(1,2)", "b {0,3}", "add (c, d) 1..5"),
    (a, b, c, d) => a % 3 === 0 && b % 3 > 0 && (c + d) % 6 === 0,
  ],
  [group(tag("intension", "eq(%0,add(%...))"), "a b c", "d 1x2"), (a, b, c, d) => a === b + c && d === 2],
  [
    group(tag("sum", { list: "a b", coeffs: "%...", condition: "(eq,%0)" }), "c 1x2", "d 2 -1"),
    (a, b, c, d) => a + b === c && 2 * a - b === d,
  ],
  [
    group(tag("allDifferent", { list: "%1 %2", except: "%0" }), "0..1 a b", "3 c d"),
    (a, b, c, d) => (a !== b || a < 2) && (c !== d || c === 3),
  ],
  [
    group(tag("allDifferent", { list: ["%0 %1", "%2 %3"], except: "(%4,%4)" }), "a b c d 2"),
    (a, b, c, d) => a !== c || b !== d || word(a, b) === "22",
  ],
  [
    group(tag("extension", { list: "%0", supports: "%1" }), "a 1..2", "b {0,3}", "c 2"),
    (a, b, c) => a % 3 > 0 && b % 3 === 0 && c === 2,
  ],
  [
    group(tag("extension", { list: "%0 %1", supports: "(0,%2)(%3,1)" }), "a b 2 3", "c d 2..3 1"),
    (a, b, c, d) => "02 31".includes(word(a, b)) && "02 03 11".includes(word(c, d)),
  ],
  [
    group(
      tag("regular", { list: "%0", transitions: "(a,0,b)(a,%3,007)(b,2,007)", start: "%1", final: "%2" }),
      "a a b 1",
      "b a 007 3",
      "c b 007 1",
    ),
    (a, b, c) => word(a, b, c) === "032",
  ],
  [
    group(tag("element", { 'list startIndex="%0"': "2 0", index: "%1", value: "%2" }), "0 a b", "2 c d"),
    (a, b, c, d) => "02 10".includes(word(a, b)) && "22 30".includes(word(c, d)),
  ],
  [
    group(tag("element", { matrix: "(%0,1)(2,%1)", index: "p p", value: "%2" }), "a b c"),
    (a, b, c, _d, p) => [a, b][p] === c,
  ],
  [
    group(tag("ordered", { list: "%1 %2", operator: "%0" }), "lt a b", "ge c d"),
    (a, b, c, d) => a < b && c >= d,
  ],
  [
    group(tag("cardinality", { list: "a b c", values: "%0 %1", occurs: "%..." }), "0 1 1..2 d"),
    (a, b, c, d) => times(0, a, b, c) % 3 > 0 && times(1, a, b, c) === d,
  ],
  [
    group(tag("noOverlap", { origins: "(%0,%1)(%2,%3)", lengths: "(%4,2)(2,2)" }), "a b c d 3"),
    (a, b, c, d) => apart(a, 3, c, 2) || apart(b, 2, d, 2),
  ],
  [
    group(tag("binPacking", { ...ITEMS, conditions: "(le,%0)%1" }), "d (in,4..5)"),
    (a, b, c, d) => (word(a, b, c) === "110" && d >= 1) || (word(a, b, c) === "101" && d >= 2),
  ],
  [
    group(tag("instantiation", { list: "%0 %1", values: "%..." }), "a b 1 *", "c d 2x2"),
    (a, _b, c, d) => word(a, c, d) === "122",
  ],
  [
    group(tag('allDifferent hreifiedFrom="%0"', "%..."), "p a b", "1 c d"),
    (a, b, c, d, p) => (p === 0 || a !== b) && c !== d,
  ],
  [
    tag("slide", { list: "a b c", count: { list: "%0 %1", values: "0", condition: "(eq,1)" } }),
    (a, b, c) => (b === 0 ? a * c > 0 : a + c === 0),
  ],
]);

const REIFIABLE = [
  ["intension", "sub(a,div(b,2))", (a, b) => a !== b >> 1],
  ["extension", { list: "a b", supports: "(0,*)(1,2)" }, (a, b) => a === 0 || (a === 1 && b === 2)],
  ["extension", { list: "a", conflicts: "1..2" }, (a) => a % 3 === 0],
  ["extension", { list: "a b", supports: "(≥2,≠1)" }, (a, b) => a >= 2 && b !== 1],
  ["sum", { list: "a b", condition: "(le,c)" }, (a, b, c) => a + b <= c],
  ["count", { list: "a b", values: "1", condition: "(in,1..2)" }, (a, b) => a === 1 || b === 1],
  ["maximum", { list: "a b", condition: "(gt,c)" }, (a, b, c) => a > c || b > c],
  ["element", { list: "a b", value: "c" }, (a, b, c) => a === c || b === c],
  ["allDifferent", "a b c", (a, b, c) => a !== b && b !== c && a !== c],
  ["allEqual", { list: "a b", except: "0" }, (a, b) => a === b || a * b === 0],
  ["lex", { list: ["a b", "c d"], operator: "lt" }, (a, b, c, d) => word(a, b) < word(c, d)],
  ["instantiation", { list: "a b", values: "1 2" }, (a, b) => a === 1 && b === 2],
];

forms("reification", [
  ...REIFIABLE.flatMap(([name, content, holds]) => [
    [tag(`${name} reifiedBy="p"`, content), (a, b, c, d, p) => p === +holds(a, b, c, d)],
    [tag(`${name} hreifiedTo="p"`, content), (a, b, c, d, p) => p >= +holds(a, b, c, d)],
    [tag(`${name} hreifiedFrom="p"`, content), (a, b, c, d, p) => p <= +holds(a, b, c, d)],
  ]),
  [
    tag('intension hreifiedFrom="p"', "eq(div(a,b),1)"),
    (a, b, _c, _d, p) => p === 0 || Math.trunc(a / b) === 1,
  ],
  [
    tag('slide hreifiedFrom="p"', { list: "a b c", intension: "lt(%0,%1)" }),
    (a, b, c, _d, p) => p === 0 || (a < b && b < c),
  ],
  [
    tag("ifThen", { intension: "gt(a,1)", 'allEqual hreifiedFrom="p"': "b c" }),
    (a, b, c, _d, p) => a <= 1 || p === 0 || b === c,
  ],
]);

it("reifies a clause", async () => {
  const model = await readModel(
    xcsp3('<array id="b" size="[3]">0 1</array>', '<clause reifiedBy="b[2]">b[0] not(b[1])</clause>'),
  );
  expect(solutionsOf(model)).toEqual(["0 0 1", "0 1 0", "1 0 1", "1 1 1"]);
});

describe("arrays", () => {
  const GRID = '<array id="x" size="[2][2]">0..2</array>';

  it.each([
    [
      tag("noOverlap", { origins: "x[][]", lengths: "(2,1)(2,2)" }),
      (a, b, c, d) => apart(a, 2, c, 2) || apart(b, 1, d, 2),
    ],
    [
      tag("noOverlap", { origins: "x[][]", lengths: "x[][]" }),
      (...all) => all.filter(Boolean).length === new Set(all.filter(Boolean)).size,
    ],
    [group(tag("intension", "lt(x[%0][0],x[%0][1])"), "0", "1"), (a, b, c, d) => a < b && c < d],
    [
      group(tag("lex", { list: ["%0 %1", "%..."], operator: "gt" }), "x[][]"),
      (a, b, c, d) => word(a, b) > word(c, d),
    ],
    [
      tag('instantiation id="s" type="optimum" cost="4"', { list: "x[][]", values: "1 *x2 2" }),
      (a, _b, _c, d) => a === 1 && d === 2,
    ],
  ])("%s", async (constraint, test) => {
    const domains = Array.from({ length: 4 }, () => [0, 1, 2]);
    expect(solutionsOf(await readModel(xcsp3(GRID, constraint)))).toEqual(solutionsWhere(domains, test));
  });

  it.each(["[1][2][3]", "[2][1][3]", "[1][2][3][1]"])(
    "takes a whole array of size %s for a matrix",
    async (size) => {
      const matrix = `x${size.replace(/\d/g, "")}`;
      const text = xcsp3(`<array id="x" size="${size}">0..2</array>`, tag("allDifferent", { matrix }));
      const lengths = Model.draftOf(await readModel(text)).constraints.map(({ terms }) => terms.length);
      expect(lengths).toEqual([3, 3, 2, 2, 2]);
    },
  );

  it("takes a star in a pasted solution for a cell that does not exist", async () => {
    const holed = '<array id="x" size="[3]"><domain for="x[0] x[2]">0..2</domain></array>';
    const pasted = tag('instantiation type="solution"', { list: "x[]", values: "1 * 2" });
    expect(solutionsOf(await readModel(xcsp3(holed, pasted)))).toEqual(["1 2"]);
  });
});

describe("symbols", () => {
  const TONES = '<var id="s" type="symbolic">red c1 blue</var><var id="t" as="s"/>';

  it.each([
    [hybrid(2, "s t", "({red,blue},c1)(c1,≠c0)"), ["blue c1", "c1 blue", "c1 red", "red c1"]],
    [
      group(tag("element", { list: "%0", index: "0", condition: "(in,%1)" }), "s {red}", "t {c1,blue}"),
      ["red blue", "red c1"],
    ],
    [tag("count", { list: "s t", values: "red", condition: "(eq,2)" }), ["red red"]],
    [tag("precedence", { list: "s t", 'values covered="true"': "blue red" }), ["blue red"]],
  ])("%s", async (constraint, expected) => {
    expect(solutionsOf(await readModel(xcsp3(TONES, constraint)))).toEqual(expected);
  });
});

it("keeps sets and ranges in rows whole, wherever the input is cut, and shares them in a group", async () => {
  const text = xcsp3(VARIABLES, group(hybrid(1, "%...", "(∁{1, 2,\n7},5..2000000000)"), "a b", "c d"));
  for (const size of [1, 3, 1000]) {
    // Past the head of the input, which is looked at in one piece.
    const padded = text.replace("<constraints>", `${" ".repeat(70_000)}<constraints>`);
    const [first, second] = Model.draftOf(await readModel(inChunks(utf8(padded), size))).constraints;
    expect(first.rows).toEqual([
      [
        { operator: "notin", set: [1, 2, 7, 7] },
        { operator: "in", set: [5, 2_000_000_000] },
      ],
    ]);
    expect(second.rows).toBe(first.rows);
  }
});

it.each([
  ["set", tag("extension", { list: "%0", supports: "0 2" })],
  ["finals", tag("regular", { list: "%0", transitions: "(s,0,f)(s,2,g)", start: "s", final: "f g" })],
  ["items", tag("element", { list: "1 0", index: "%0", value: "p" })],
])("the constraints of a group share their %s", async (field, template) => {
  const [first, second] = Model.draftOf(
    await readModel(xcsp3(VARIABLES, group(template, "a", "b"))),
  ).constraints;
  expect(first[field].length).toBeGreaterThan(0);
  expect(second[field]).toBe(first[field]);
});

it.each([
  [
    '<objectives combination="lexico"><maximize>a</maximize><minimize type="sum">b c</minimize></objectives>',
    ["maximize", "minimize"],
    [5n],
  ],
  [
    '<objectives><minimize type="lex">a b c</minimize></objectives>',
    ["minimize", "minimize", "minimize"],
    [2n, 3n],
  ],
  [
    '<objectives><maximize type="lex"><list>a b</list><coeffs>1 -4</coeffs></maximize></objectives>',
    ["maximize", "maximize"],
    [-8n],
  ],
])("reads %s", async (objectives, goals, scores) => {
  const data = Model.draftOf(await readModel(xcsp3(VARIABLES, "", objectives)));
  expect([data.objective, ...data.tieBreakers].map(({ goal }) => goal)).toEqual(goals);
  expect(data.objective.terms).toEqual([{ variable: 0 }]);
  expect(tieBreakersOf(data, [1, 2, 3, 0, 0])).toEqual(scores);
});

it.each([
  [group(tag("intension", "eq(%0,%1)"), "a 1..2"), /^InputError .*the range "1..2" stands where one operand/],
  [
    group(tag("intension", "eq(%0,%1)"), "a {1,2}"),
    /^InputError .*the set "\{1,2}" stands where one operand/,
  ],
  [group(tag("intension", "eq(%0,%1)"), "0..1"), /^InputError .*takes 2 arguments, not 1/],
  [group(tag("intension", "eq(%0,%1)"), "a e"), /^InputError .*"e" is not a declared/],
  [group(tag("intension", "eq(%0,%1)"), "a %1"), /^InputError .*holds a parameter/],
  [group(TOTAL("(in,%0)"), "{1,2 a"), /^InputError .*do not match/],
  [group(TOTAL("(in,%0)"), "b a"), /^InputError .*expected an integer or a range, not "b"/],
  [tag("extension", { list: "a b", supports: "(%0,1)" }), /^InputError .*outside a group/],
  [tag("extension", { list: "a b", supports: "(1,{0,2)" }), /^InputError .*malformed tuples/],
  [tag('extension type="soft"', { list: "a", supports: "1" }), /^UnsupportedError .*type="soft"/],
  [hybrid(2, "a b", "(c2,1)"), /^InputError .*no column 2/],
  [hybrid(2, "a b", "(c1*2,1)"), /^InputError .*"c1\*2" is not of the form/],
  [
    tag('circuit startIndex="1"', { 'list startIndex="0"': "a b" }),
    /^InputError .*both <circuit> and its <list>/,
  ],
  [tag('circuit reifiedBy="p"', "a b"), /^UnsupportedError .*reifiedBy on this <circuit>/],
  [tag('intension hreifiedTo="p"', "div(a,b)"), /^UnsupportedError .*hreifiedTo on this <intension>/],
  [tag('intension hreifiedFrom="a"', "b"), /^InputError .*must name a 0\/1 variable/],
  [tag('intension hreifiedFrom="p" hreifiedTo="p"', "b"), /^InputError .*has both/],
  [tag("ifThen", { allEqual: "a b", intension: "c" }), /^UnsupportedError .*<ifThen>/],
  [tag("ordered", { list: "a b", operator: "eq" }), /^InputError .*not lt, le, ge or gt/],
  [tag("ordered", { list: "a b", lengths: "1 2", operator: "le" }), /^InputError .*lengths/],
  [tag("lex", { list: ["a b", "c"], operator: "le" }), /^InputError .*differ in length/],
  [tag("allEqual", { list: ["a b", "c d"], except: "(0)" }), /^InputError .*as long as the lists/],
  [tag("cardinality", { list: "a b", values: "0 1", occurs: "0..1" }), /^InputError .*2 values but 1/],
  [tag("count", { list: "a b", condition: "(eq,1)" }), /^InputError .*needs <values>/],
  [
    tag("cumulative", { ...TASKS, heights: "1", condition: "(le,1)" }),
    /^InputError .*2 origins but 1 heights/,
  ],
  [tag("noOverlap", { origins: "(a,b)", lengths: "(1,1)(1,1)" }), /^InputError .*1 origins but 2 lengths/],
  [tag("binPacking", { ...ITEMS, limits: "1", loads: "1" }), /^InputError .*needs one of/],
  [tag("flow", { list: "a", balance: "0 1 -1 0", arcs: "(1,2)" }), /^InputError .*from 0 or from 1/],
  [tag("flow", { list: "a", balance: "1 -1", arcs: "(0,2)" }), /^InputError .*2 balances/],
  [tag("precedence", "a add(b,1)"), /^UnsupportedError .*an expression/],
  [tag('maximumArg rank="middle"', { list: "a", condition: "(eq,0)" }), /^UnsupportedError .*rank="middle"/],
])("refuses %s", async (constraint, message) => {
  expect(await refusal(xcsp3(VARIABLES, constraint))).toMatch(message);
});
