import { type Choice, Configurator, type Model, type Value, type Variable } from "arcwise";
import { costScaleOf } from "arcwise/formats";

/** For each call to the configurator, and for the exact part of a survey. */
const TIME_LIMIT_MS = 1000;

/** A choice that can cross to and from a worker. */
export interface NamedChoice {
  readonly name: string;
  readonly value: Value;
  readonly kind: Choice["kind"];
}

export interface Survey {
  readonly choices: readonly NamedChoice[];
  /** By variable, the values that can be chosen, if need be in place of its own choice. Absent if unknown. */
  readonly open: ReadonlyMap<string, ReadonlySet<Value>>;
  readonly isExact: boolean;
}

export interface Reason {
  readonly choices: readonly NamedChoice[];
  readonly constraints: readonly string[];
  /** The choices that stand in the value's way, or undefined if no solution has it at all. */
  readonly sacrifices: readonly NamedChoice[] | undefined;
  readonly isMinimal: boolean;
}

export interface Completion {
  readonly values: ReadonlyMap<string, Value>;
  readonly objective: number | undefined;
  readonly isOptimal: boolean;
}

export interface Count {
  readonly count: bigint;
  readonly complete: boolean;
}

function named({ variable, value, kind }: Choice): NamedChoice {
  return { name: variable.name, value, kind };
}

/** A configurator that is spoken to in names and plain data. */
export class Session {
  readonly #model: Model;
  readonly #configurator: Configurator;

  constructor(model: Model) {
    this.#model = model;
    this.#configurator = new Configurator(model, { timeoutMs: TIME_LIMIT_MS });
  }

  /** Returns false if the choice is refused. */
  make({ name, value, kind }: NamedChoice): boolean {
    return this.#configurator[kind](this.#variable(name), value);
  }

  retract(choices: readonly NamedChoice[]): void {
    for (const { name, value } of choices) this.#configurator.retract(this.#variable(name), value);
  }

  /** Replaces the choices, and returns those that the model does not allow. */
  restore(saved: readonly NamedChoice[]): NamedChoice[] {
    const choices = saved.map(({ name, value, kind }) => ({ variable: name, value, kind }));
    const { dropped } = this.#configurator.restore({ version: 1, choices });
    return dropped.map(({ variable, value, kind }) => ({ name: variable, value, kind }));
  }

  /** Undefined if none turned up in time. */
  complete(): Completion | undefined {
    const { solution, objective, status } = this.#configurator.complete();
    return (
      solution && {
        values: new Map(Object.entries(solution.toJSON())),
        objective: objective && objective / costScaleOf(this.#model),
        isOptimal: status === "optimal",
      }
    );
  }

  count(): Count {
    const { count, complete } = this.#configurator.count();
    return { count, complete };
  }

  survey(names: readonly string[]): Survey {
    const deadline = performance.now() + TIME_LIMIT_MS;
    const open = new Map<string, Set<Value>>();
    let isExact = true;
    for (const name of names) {
      const variable = this.#variable(name);
      const exact = performance.now() < deadline;
      const list = (): void => {
        open.set(name, new Set(this.#configurator.values(variable, { exact })));
        isExact &&= exact && this.#configurator.isExact;
      };
      if (exact) this.#withoutChoiceOf(variable, list);
      else if (this.#placeOfChoice(variable) < 0) list();
      else isExact = false;
    }
    return { choices: this.#configurator.choices.map(named), open, isExact };
  }

  /** Why a value cannot be chosen, or undefined if it can or the time runs out. */
  explain(name: string, value: Value): Reason | undefined {
    const variable = this.#variable(name);
    return this.#withoutChoiceOf(variable, () => {
      const explanation = this.#configurator.explain(variable, value);
      if (!explanation || explanation.isUnknown) return undefined;
      const repair = this.#configurator.repair(variable, value);
      // Giving up every choice is sure to do, if anything is.
      const sacrifices = (repair?.isUnknown ? this.#configurator : repair)?.choices.map(named);
      return { ...explanation, choices: explanation.choices.map(named), sacrifices };
    });
  }

  #variable(name: string): Variable {
    const variable = this.#model.find(name);
    if (!variable) throw new Error(`there is no variable named ${name}`);
    return variable;
  }

  #placeOfChoice(variable: Variable): number {
    return this.#configurator.choices.findIndex(
      (choice) => choice.variable === variable && choice.kind === "choose",
    );
  }

  /** A new choice replaces the variable's own, so its own is no reason against any value. */
  #withoutChoiceOf<T>(variable: Variable, ask: () => T): T {
    const place = this.#placeOfChoice(variable);
    if (place < 0) return ask();
    const fromThenOn = this.#configurator.choices.slice(place).map(named);
    this.retract([fromThenOn[0]]);
    try {
      return ask();
    } finally {
      // The later choices are made again too, because repairs go by their order.
      this.retract(fromThenOn);
      for (const choice of fromThenOn) this.make(choice);
    }
  }
}
