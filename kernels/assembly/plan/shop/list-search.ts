// For any shop. The operations are placed in the order of the list, each as early as it fits (the serial scheme: Kelley
// 1963). A move changes the list or a mode, and stays if the plan is no worse than now, or than it was some steps ago
// (late acceptance: Burke and Bykov 2017). When that stalls, it starts again with twice the memory.

import { Header } from "../../../abi/index.ts";
import { type bool, f64, i32, max, min } from "../../core/builtins.ts";
import { get, getDouble, set, setDouble, setWord, spend, word } from "../../core/memory.ts";
import { below } from "../random.ts";
import { costOf, drag, keepIfBest, operationAt, releaseOf, restoreList, saveList } from "./list.ts";
import { HISTORY_LENGTH, Mode, Operation, Shop } from "./records.ts";
import { clearResources, fit, occupy } from "./timeline.ts";

const FIRST_MEMORY = 8;
/** It has stalled after this many steps for each operation without a gain. */
const PATIENCE = 8;

/** Gives an operation its start, and unless it has a wish, the mode whose end and cost are least together. */
function place(operation: i32): void {
  const release = releaseOf(operation);
  const wish = get(operation, Operation.SavedMode);
  const end = wish === 0 ? get(operation, Operation.ModesEnd) : wish + Mode.Fields;
  let least: f64 = Infinity;
  for (let mode = wish === 0 ? get(operation, Operation.Modes) : wish; mode < end; mode += Mode.Fields) {
    const earliest = max(release, get(mode, Mode.Earliest));
    const price = getDouble(mode, Mode.Cost) + f64(get(mode, Mode.Duration));
    if (price + f64(earliest) >= least) continue;
    const start = fit(mode, earliest);
    const score =
      price + f64(start) + getDouble(Shop.Penalty, 0) * f64(max(0, start - get(mode, Mode.Latest)));
    if (score >= least) continue;
    least = score;
    set(operation, Operation.Mode, mode);
    set(operation, Operation.Start, start);
  }
  occupy(get(operation, Operation.Mode), get(operation, Operation.Start));
  spend(30 + get(operation, Operation.WaitsEnd) - get(operation, Operation.Waits));
}

/** Places more of the list, and tells whether it is all placed. Among plans of one cost, earlier starts are better. */
export function build(): bool {
  for (; word(Shop.Placed) < word(Shop.Count); setWord(Shop.Placed, word(Shop.Placed) + 1)) {
    if (word(Header.Fuel) <= 0) return false;
    const operation = operationAt(word(Shop.Placed));
    place(operation);
    const start = get(operation, Operation.Start);
    const lateness = max(0, start - get(get(operation, Operation.Mode), Mode.Latest));
    const badness =
      costOf(operation) + getDouble(Shop.Penalty, 0) * f64(lateness) + f64(start) / f64(word(Shop.Count));
    setDouble(Shop.Building, 0, getDouble(Shop.Building, 0) + badness);
    if (lateness > 0) setWord(Shop.IsLate, 1);
  }
  if (word(Shop.IsLate) === 0) keepIfBest();
  return true;
}

export function startBuilding(): void {
  clearResources();
  setWord(Shop.Placed, 0);
  setWord(Shop.IsLate, 0);
  setDouble(Shop.Building, 0, 0);
}

/** Lets it climb as high as where it began, or as the last plan that it built. */
function forget(memory: i32): void {
  const level = max(getDouble(Shop.FirstBadness, 0), getDouble(Shop.Building, 0));
  setWord(Shop.Memory, memory);
  setWord(Shop.Idle, 0);
  for (let i = 0; i < memory; i++) setDouble(word(Shop.History), 2 * i, level);
}

/** The saved list has just been built. */
export function startListSearch(): void {
  setDouble(Shop.FirstBadness, 0, getDouble(Shop.Building, 0));
  setDouble(Shop.Badness, 0, getDouble(Shop.Building, 0));
  setWord(Shop.MovedOperation, 0);
  forget(FIRST_MEMORY);
}

/** Short moves are as likely as long ones, on a logarithmic scale. */
function move(): void {
  const fixed = word(Shop.Fixed);
  const count = word(Shop.Count) - fixed;
  const from = below(count);
  const operation = operationAt(fixed + from);
  const modes = i32((get(operation, Operation.ModesEnd) - get(operation, Operation.Modes)) / Mode.Fields);
  setWord(Shop.MovedOperation, operation);
  setWord(Shop.MovedMode, get(operation, Operation.SavedMode));
  if (modes > 1 && below(4) === 0) {
    const mode = get(operation, Operation.Modes) + Mode.Fields * below(modes);
    set(operation, Operation.SavedMode, below(2) === 0 && word(Shop.MovedMode) !== 0 ? 0 : mode);
  } else {
    const reach = 2 + (count >> below(5));
    drag(fixed + from, fixed + min(count - 1, max(0, from - reach + below(2 * reach + 1))));
  }
}

function judge(): void {
  const badness = getDouble(Shop.Building, 0);
  const present = getDouble(Shop.Badness, 0);
  const past = word(Shop.History) + 2 * (word(Shop.Step) & (word(Shop.Memory) - 1));
  if (badness <= max(present, getDouble(past, 0))) {
    setDouble(Shop.Badness, 0, badness);
    saveList();
  } else {
    set(word(Shop.MovedOperation), Operation.SavedMode, word(Shop.MovedMode));
    restoreList();
  }
  setDouble(past, 0, min(getDouble(past, 0), getDouble(Shop.Badness, 0)));
  setWord(Shop.Step, (word(Shop.Step) + 1) & (HISTORY_LENGTH - 1));
  setWord(Shop.Idle, badness < present ? 0 : word(Shop.Idle) + 1);
  if (word(Shop.Idle) > PATIENCE * word(Shop.Count)) forget(min(HISTORY_LENGTH, 2 * word(Shop.Memory)));
}

export function searchList(): void {
  while (build()) {
    judge();
    move();
    startBuilding();
  }
}
