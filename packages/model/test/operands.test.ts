import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { columns, expr, InputError, LimitError, Model, range, Solution } from "../src/index.ts";

function solutionOf(model, values) {
  return new Solution(
    Model.draftOf(model),
    Int32Array.from(model.variables, (variable, i) => variable.codeOf(values[i])),
  );
}

describe("arrays", () => {
  test("are named and declared row by row", () => {
    const model = new Model();
    const grid = model.array("g", [2, 3], new Set(["a", "b"]).values());
    expect(String(model.variables)).toBe("g[0][0],g[0][1],g[0][2],g[1][0],g[1][1],g[1][2]");
    expect(grid[1][2].values).toEqual(["a", "b"]);
    expect(String(columns(grid)[1])).toBe("g[0][1],g[1][1]");
    expect(String(model.array("x", 2, range(0, 1)))).toBe("x[0],x[1]");
    expect(model.array("none", [2, 0], [1])).toEqual([[], []]);
    expect(model.boolean("b").values).toEqual([0, 1]);
  });

  test("are declared whole or not at all", () => {
    const model = new Model();
    model.boolean("x[2]");
    expect(() => model.array("x", 3, [1])).toThrow("variable x[2] is declared twice");
    expect(() => model.array("y", [2, -1], [1])).toThrow("array y cannot have a length of -1");
    expect(() => model.array("y", [1e5, 1e5], [1])).toThrow(LimitError);
    expect(model.variables).toHaveLength(1);
    expect(() => columns([[1], []])).toThrow("not rectangular");
  });
});

describe("methods", () => {
  const model = new Model();
  const [x, y] = model.array("x", 2, range(-3, 3));
  const meanings = {
    eq: (a, b) => a === b,
    ne: (a, b) => a !== b,
    lt: (a, b) => a < b,
    le: (a, b) => a <= b,
    ge: (a, b) => a >= b,
    gt: (a, b) => a > b,
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => Math.trunc(a / b),
    mod: (a, b) => a % b,
    neg: (a) => -a,
    abs: (a) => Math.abs(a),
    not: (a) => !a,
    and: (a, b) => !!(a && b),
    or: (a, b) => !!(a || b),
    xor: (a, b) => !a !== !b,
    implies: (a, b) => !a || !!b,
    iff: (a, b) => !a === !b,
  };

  test.each(Object.entries(meanings))("%s means what it does in JavaScript", (name, meaning) => {
    for (const a of x.values) {
      for (const b of y.values) {
        const values = () => solutionOf(model, [a, b]).get([x[name](y), x.add(0)[name](b)]);
        const expected = Number(meaning(a, b)) + 0;
        if (Number.isFinite(expected)) expect(values()).toEqual([expected, expected]);
        else expect(values).toThrow("divides by zero");
      }
    }
  });

  test("in and notin take a list, or a range of any width", () => {
    const terms = [x.in([1, y]), x.in([]), x.notin(new Set([2])), x.in(range(2, 1e9)), x.notin(range(3, 4))];
    expect(solutionOf(model, [2, 2]).get(terms)).toEqual([1, 0, 0, 1, 1]);
  });

  test("a list may be empty or long", () => {
    const solution = solutionOf(model, [2, 3]);
    const empty = [expr.sum([]), expr.add(), expr.mul(), expr.and(), expr.or(), expr.xor()];
    expect(solution.get(empty)).toEqual([0, 0, 1, 1, 0, 0]);
    expect(solution.get(expr.sum([x, y], [10, y]))).toBe(29);
    expect(solution.get(expr.sum(Array(200_000).fill(x)))).toBe(400_000);
    expect(
      solution.get(
        Array(2000)
          .fill(x)
          .reduce((sum, term) => sum.add(term)),
      ),
    ).toBe(4000);
    expect(() => expr.sum([x], [])).toThrow("sum has 1 terms but 0 coefficients");
  });
});

describe("a solution", () => {
  const model = new Model();
  const shift = model.array("shift", [2, 1], ["off", "on"]);
  const n = model.variable("n", range(0, 1e9));
  const solution = solutionOf(model, ["on", "off", 1e9]);

  test("gives arrays and expressions", () => {
    expect(solution.get([shift, n])).toEqual([[["on"], ["off"]], 1e9]);
    expect(solution.get(expr.if(shift[0][0].eq("on"), shift[1][0], "on"))).toBe("off");
    expect(() => solution.get(n.mul(n))).toThrow("more than 53 bits");
    expect(() => solution.get("n")).toThrow("get takes the variable n itself, not its name");
    expect(() => solution.get(new Model().boolean("b").not())).toThrow(InputError);
  });

  test("shows its values, as variables and expressions show themselves", () => {
    expect(inspect({ solution }, { breakLength: 200 })).toBe(
      "{ solution: Solution { 'shift[0][0]': 'on', 'shift[1][0]': 'off', n: 1000000000 } }",
    );
    expect(JSON.parse(`${solution}`)).toEqual(solution.toJSON());
    expect(inspect(shift[0][0].eq("on").or(n.le(3)))).toBe('or(eq(shift[0][0], "on"), le(n, 3))');
  });
});
