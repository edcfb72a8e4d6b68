// Plans tasks on machines and resources. It builds a plan from each of a few lists, and searches on from the best.

import {
  MOST_TIME,
  Mode as ModeField,
  Operation as OperationField,
  Shop as ShopField,
} from "@arcwise/kernels/plan/shop/records.ts";
import { type Brief, Planner } from "../planner.ts";
import { fitsKernels, layShop } from "./lay-out.ts";
import { listBy, type Priority, prioritiesOf } from "./priorities.ts";
import { shopOf } from "./recognise.ts";
import type { Operation, Shop } from "./shop.ts";

/** What the host's own pass over an operation costs. */
const OPERATION_FUEL = 1024;

/** Whether a plan is no more than a sequence on each machine, and its cost no more than one start. */
function suitsTabuSearch({ operations }: Shop): boolean {
  const priced = operations.filter(({ weight }) => weight > 0);
  const isSimple = ({ modes }: Operation): boolean =>
    modes.every(
      ({ uses: [use, another], cost }) =>
        cost === modes[0].cost &&
        !another &&
        (use ? use.resource.capacity === 1 && use.offset === 0 : modes.length === 1),
    );
  return priced.length < 2 && priced.every(({ modes }) => modes.length === 1) && operations.every(isSimple);
}

export class ShopPlanner extends Planner {
  readonly #shop: Shop;
  #addresses = new Map<Operation, number>();
  #steps: Generator<void> | undefined;

  private constructor(brief: Brief, shop: Shop) {
    super(brief);
    this.#shop = shop;
  }

  static *of(brief: Brief): Generator<void, Planner | undefined> {
    const shop = yield* shopOf(brief);
    if (!shop || !fitsKernels(shop)) return undefined;
    const planner = new ShopPlanner(brief, shop);
    planner.#addresses = yield* layShop(planner.memory, shop);
    return planner;
  }

  get cost(): number {
    return this.#shop.baseCost + this.memory.doubles[ShopField.BestCost / 2];
  }

  advance(): void {
    this.#steps?.next();
  }

  *plan(): Generator<readonly [number, number]> {
    for (const operation of this.#shop.operations) {
      const start = this.#read(operation, OperationField.BestStart);
      const mode =
        this.#read(operation, OperationField.BestMode) - this.#read(operation, OperationField.Modes);
      yield* operation.modes[mode / ModeField.Fields].choices;
      for (const { variable, terms, constant } of operation.times)
        if (terms.length === 0) yield [variable, start + constant];
    }
  }

  load(codes: Int32Array | undefined): void {
    this.memory.doubles[ShopField.BestCost / 2] = Infinity;
    this.#steps = this.#search(codes);
  }

  #read(operation: Operation, field: OperationField): number {
    return this.memory.words[(this.#addresses.get(operation) as number) + field];
  }

  /** Saves a list, and for each operation the address of a mode or null. */
  #save(priority: Priority, modeOf: (operation: Operation) => number): void {
    const { words } = this.memory;
    for (const [position, operation] of listBy(this.#shop, priority).entries()) {
      const address = this.#addresses.get(operation) as number;
      words[words[ShopField.Saved] + position] = address;
      words[address + OperationField.SavedMode] = modeOf(operation);
    }
    this.work += OPERATION_FUEL * this.#addresses.size;
  }

  /** Builds the plan of the saved list, and returns how bad it is. */
  *#build(): Generator<void, number> {
    this.run((kernels) => {
      kernels.restoreList();
      kernels.startBuilding();
    });
    for (let isBuilt = false; !isBuilt; yield) this.run((kernels) => (isBuilt = kernels.build()));
    return this.memory.doubles[ShopField.Building / 2];
  }

  *#search(codes: Int32Array | undefined): Generator<void> {
    const shop = this.#shop;
    // An event's value need not be on the scale of the starts.
    const byStart =
      (startOf: Priority): Priority =>
      (operation) =>
        operation.modes.some(({ uses }) => uses.length > 0) ? startOf(operation) : -Number.MAX_VALUE / 2;
    if (codes) {
      const modeOf = (operation: Operation): number => {
        const mode = operation.modes.findIndex(({ choices }) =>
          choices.every(([variable, code]) => codes[variable] === code),
        );
        return mode < 0 ? 0 : this.#read(operation, OperationField.Modes) + ModeField.Fields * mode;
      };
      this.#save(
        byStart(({ times }) => codes[times[0].variable]),
        modeOf,
      );
    } else {
      const tried: [Priority, badness: number][] = [];
      for (const priority of prioritiesOf(shop)) {
        this.#save(priority, () => 0);
        tried.push([priority, yield* this.#build()]);
      }
      this.#save(tried.sort((a, b) => a[1] - b[1])[0][0], () => 0);
    }
    yield* this.#build();
    if (!suitsTabuSearch(shop)) {
      this.run((kernels) => kernels.startListSearch());
      for (; ; yield) this.run((kernels) => kernels.searchList());
    }
    this.#save(
      byStart((operation) => this.#read(operation, OperationField.Start)),
      (operation) => this.#read(operation, OperationField.Mode),
    );
    const goal = shop.operations.find(({ weight }) => weight > 0);
    if (goal) {
      this.memory.words[ShopField.Goal] = this.#addresses.get(goal) as number;
      this.memory.words[this.#read(goal, OperationField.Modes) + ModeField.Latest] = Math.min(
        goal.modes[0].latest,
        MOST_TIME,
      );
    }
    this.run((kernels) => kernels.startTabuSearch());
    for (; ; yield) this.run((kernels) => kernels.searchTabu());
  }
}
