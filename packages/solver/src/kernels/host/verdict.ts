import { Constraint, Kernel } from "@arcwise/kernels";
import type { Image } from "../../engine/image.ts";
import { fix, isFixed, minimum } from "../../engine/values.ts";

/** Once the scope is fixed, sets a 0/1 variable to the outcome of a test of its values. */
export function layVerdict(
  image: Image,
  scope: readonly number[],
  flag: number,
  test: (values: readonly number[]) => boolean,
): void {
  const variables = scope.map((variable) => image.variables[variable]);
  const own = image.variables[flag];
  const twin = (mem: Int32Array): boolean => {
    if (variables.some((x) => !isFixed(mem, x))) return true;
    return fix(mem, own, Number(test(variables.map((x) => minimum(mem, x)))));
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
