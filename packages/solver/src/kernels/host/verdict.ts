import { Constraint, Kernel } from "@arcwise/kernels";
import type { Image } from "../../engine/image.ts";
import { fix, isFixed, minimum } from "../../engine/values.ts";

/** Once the scope is fixed, sets a 0/1 variable to the outcome of a test, which reads values by variable number. */
export function layVerdict(
  image: Image,
  scope: readonly number[],
  flag: number,
  test: (codes: ArrayLike<number>) => boolean,
): void {
  const variables = scope.map((variable) => image.variables[variable]);
  const codes: number[] = [];
  const twin = (mem: Int32Array): boolean => {
    if (variables.some((x) => !isFixed(mem, x))) return true;
    for (const [i, x] of variables.entries()) codes[scope[i]] = minimum(mem, x);
    return fix(mem, image.variables[flag], Number(test(codes)));
  };
  image.post({
    kernel: Kernel.Host,
    twin,
    scope: [...scope, flag],
    length: Constraint.Fields,
    cost: 64 * (scope.length + 1),
    threshold: 1,
  });
}
