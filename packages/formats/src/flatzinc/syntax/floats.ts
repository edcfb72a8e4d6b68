// Flattening makes a float variable for an expression such as `0.5 * x`. Its name means nothing to the modeller, so the
// refusal waits for the number that is to blame.

import { refuseFloats } from "../predicates/arguments.ts";

const GENERATED = /^X_INTRODUCED_\d+_$/;
const FRACTION = /(?<![\w.])\d+(?:\.\d*[1-9]\d*(?:e-\d+)?|(?:\.0+)?e-\d+)(?![\w.])/;
const DECLARATION = /\bvar (?:float|\S+\.\d\S*)\s*:\s*(\w+)/;

export class Floats {
  /** Whether a float variable has been declared, so that the rest of the file is read only to explain it. */
  areUsed = false;
  #fraction: string | undefined;

  /** Takes in a float variable. One that the modeller named, and that no constraint defines, is refused at once. */
  declare(name: string, isDefined: boolean): void {
    if (!isDefined && !GENERATED.test(name)) refuseFloats(`${name} is a float variable`);
    this.areUsed = true;
  }

  /** Looks through the text of an item. */
  read(text: string): void {
    const [, name] = DECLARATION.exec(text) ?? [];
    if (name) this.declare(name, /is_defined_var|var_is_introduced/.test(text));
    else if (!/^\s*solve\b/.test(text)) this.#fraction ??= FRACTION.exec(text)?.[0];
  }

  refuse(): never {
    refuseFloats(
      this.#fraction
        ? `scale ${this.#fraction} to a whole number, by multiplying all of the objective or constraint that has it`
        : "write whole numbers without a decimal point, and div for /",
    );
  }
}
