// The loop over moves. A rule that a plan breaks is a cost above that of any valid plan.

import { Header } from "../../../abi/index.ts";
import { ctz, f64, floor } from "../../core/builtins.ts";
import { get, getDouble, set, setDouble, spend, word } from "../../core/memory.ts";
import { below, fraction } from "../random.ts";
import { exchange } from "./exchange.ts";
import { arcOf, costOf, depotOf, Node, next, PLAN, Plan } from "./layout.ts";
import { recreate } from "./recreate.ts";
import { anyStop, enqueue, ruin } from "./ruin.ts";
import { audit } from "./rules.ts";
import { add, settle, total, undo } from "./tour.ts";

/** Of the stops that must be visited and are not, at most this many are tried in a round. */
const MOST_ABSENT = 8;
/** Ruins get this many times the work of exchanges. */
const RUIN_SHARE = 4;

/** How much worse the next plan may be. Each further multiple of the temperature is half as likely. */
function drawSlack(): f64 {
  return getDouble(PLAN, Plan.Temperature) * (f64(ctz(1 + below(1 << 30))) + fraction());
}

/** Accepts the moves in the log if the plan now costs at most this, and otherwise undoes them. */
function judge(most: f64): void {
  if (get(PLAN, Plan.LogEnd) > get(PLAN, Plan.Log)) audit();
  if (total() > most) {
    undo();
    audit();
  }
  set(PLAN, Plan.LogEnd, get(PLAN, Plan.Log));
  if (total() >= getDouble(PLAN, Plan.Best)) return;
  setDouble(PLAN, Plan.Best, total());
  for (let node = get(PLAN, Plan.Depots); node < get(PLAN, Plan.End); node += get(PLAN, Plan.NodeWords)) {
    set(node, Node.Best, next(node));
    spend(2);
  }
}

/** Queues stops that must be visited and are not. Each absence makes the next dearer, so that others give way. */
function recallAbsent(): void {
  const first = anyStop();
  const rise = f64(1) + floor(getDouble(PLAN, Plan.Temperature));
  let stop = first;
  let left = MOST_ABSENT;
  do {
    if (!depotOf(stop) && costOf(stop, stop) >= getDouble(PLAN, Plan.Penalty)) {
      setDouble(arcOf(stop, stop), 0, costOf(stop, stop) + rise);
      setDouble(PLAN, Plan.Cost, getDouble(PLAN, Plan.Cost) + rise);
      enqueue(stop);
      left--;
    }
    spend(2);
    stop += get(PLAN, Plan.NodeWords);
    if (stop === get(PLAN, Plan.End)) stop = get(PLAN, Plan.Stops);
  } while (stop !== first && left > 0);
}

/** Takes up the cycle that the host has linked, and inserts greedily what it lacks. */
export function startRoutes(): void {
  add(PLAN, Plan.Round, 1);
  for (let node = get(PLAN, Plan.Depots); node < get(PLAN, Plan.End); node += get(PLAN, Plan.NodeWords)) {
    settle(node);
    if (!depotOf(node)) enqueue(node);
  }
  audit();
  const most = total();
  recreate();
  judge(most);
}

/** Runs until the fuel is spent. */
export function annealRoutes(): void {
  while (word(Header.Fuel) > 0) {
    const fuel = word(Header.Fuel);
    set(PLAN, Plan.Round, (get(PLAN, Plan.Round) + 1) & 0x3fff_ffff);
    if (total() > getDouble(PLAN, Plan.Ceiling)) recallAbsent();
    const most = total() + drawSlack();
    ruin();
    recreate();
    judge(most);
    const ruined = word(Header.Fuel);
    while (RUIN_SHARE * (ruined - word(Header.Fuel)) < fuel - ruined) {
      const slack = drawSlack();
      const before = total();
      exchange(slack);
      judge(before + slack);
    }
  }
}
