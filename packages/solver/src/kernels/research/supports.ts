// The sets of live rows of GAC-4R and MDD-4R: twin of kernels/assembly/research/supports.ts.

import { Cell, Header, Side, SupportSet, Supports } from "@arcwise/kernels";
import { isOfThisLevel, save, trail } from "@arcwise/kernels/core/trail.ts";
import { dropLowest, lowestBit } from "../../engine/bits.ts";

export function sideAt(table: number, i: number): number {
  return table + Supports.Sides + i * Side.Length;
}

/** The set of the lowest value among some `values` of word `w`. */
function setOf(mem: Int32Array, side: number, w: number, values: number): number {
  return mem[side + Side.Sets] + ((w << 5) + lowestBit(values)) * SupportSet.Length;
}

export function supported(mem: Int32Array, side: number, w: number): number {
  return mem[mem[side + Side.Supported] + w];
}

/** The values of word `w` that have gone, but whose rows have not. */
function gone(mem: Int32Array, side: number, w: number): number {
  return supported(mem, side, w) & ~mem[mem[side + Side.Present] + w];
}

function setEnd(mem: Int32Array, members: number, end: number): void {
  if (!isOfThisLevel(mem[members + SupportSet.SavedAt])) {
    trail(members, SupportSet.SavedAt, mem[Header.TrailTop]);
    save(members, SupportSet.End);
  }
  mem[members + SupportSet.End] = end;
}

function swapTo(mem: Int32Array, cell: number, place: number): void {
  const displaced = mem[place];
  mem[mem[cell + Cell.Place]] = displaced;
  mem[displaced + Cell.Place] = mem[cell + Cell.Place];
  mem[place] = cell;
  mem[cell + Cell.Place] = place;
}

function forget(mem: Int32Array, side: number, members: number): void {
  const a = ((members - mem[side + Side.Sets]) / SupportSet.Length) | 0;
  trail(mem[side + Side.Supported], a >> 5, supported(mem, side, a >> 5) & ~(1 << a));
}

function deleteRow(mem: Int32Array, table: number, row: number): void {
  for (let i = 0; i < mem[table + Supports.Width]; i++) {
    const cell = row + i * Cell.Length;
    const members = mem[cell + Cell.Set];
    const end = mem[members + SupportSet.End] - 1;
    swapTo(mem, cell, end);
    setEnd(mem, members, end);
    if (end === mem[members + SupportSet.Start]) forget(mem, sideAt(table, i), members);
  }
}

/** Puts a row back into the sets of every column but the pivot. */
function restoreRow(mem: Int32Array, table: number, row: number, pivot: number): void {
  for (let i = 0; i < mem[table + Supports.Width]; i++) {
    if (i === pivot) continue;
    const cell = row + i * Cell.Length;
    swapTo(mem, cell, mem[mem[cell + Cell.Set] + SupportSet.End]++);
  }
}

function countDoomed(mem: Int32Array, side: number): number {
  let rows = 0;
  for (let w = 0; w < mem[side + Side.Words]; w++) {
    for (let rest = gone(mem, side, w); rest !== 0; rest = dropLowest(rest)) {
      const members = setOf(mem, side, w, rest);
      rows += mem[members + SupportSet.End] - mem[members + SupportSet.Start];
    }
  }
  return rows;
}

/** Keeps only the rows of the values that the pivot column has left. */
function reset(mem: Int32Array, table: number, pivot: number): void {
  const width = mem[table + Supports.Width];
  for (let i = 0; i < width; i++) {
    const side = sideAt(table, i);
    for (let w = 0; w < mem[side + Side.Words]; w++) {
      const values = i === pivot ? gone(mem, side, w) : supported(mem, side, w);
      for (let rest = values; rest !== 0; rest = dropLowest(rest)) {
        const members = setOf(mem, side, w, rest);
        setEnd(mem, members, mem[members + SupportSet.Start]);
      }
    }
  }
  const survivors = sideAt(table, pivot);
  for (let w = 0; w < mem[survivors + Side.Words]; w++) {
    for (let rest = supported(mem, survivors, w); rest !== 0; rest = dropLowest(rest)) {
      const members = setOf(mem, survivors, w, rest);
      for (let at = mem[members + SupportSet.Start]; at < mem[members + SupportSet.End]; at++)
        restoreRow(mem, table, mem[at] - pivot * Cell.Length, pivot);
    }
  }
  for (let i = 0; i < width; i++) {
    const side = sideAt(table, i);
    for (let w = 0; w < mem[side + Side.Words]; w++) {
      let emptied = 0;
      for (let rest = supported(mem, side, w); rest !== 0; rest = dropLowest(rest)) {
        const members = setOf(mem, side, w, rest);
        if (mem[members + SupportSet.End] === mem[members + SupportSet.Start]) emptied |= rest & -rest;
      }
      if (emptied !== 0) trail(mem[side + Side.Supported], w, supported(mem, side, w) ^ emptied);
    }
  }
}

/** Takes out the rows of the values that have gone, and returns how many rows are left. */
export function updateSupports(mem: Int32Array, table: number): number {
  const width = mem[table + Supports.Width];
  let live = mem[table + Supports.Live];
  let pivot = 0;
  let most = 0;
  for (let i = 0; i < width; i++) {
    const doomed = countDoomed(mem, sideAt(table, i));
    if (doomed <= most) continue;
    pivot = i;
    most = doomed;
  }
  if (most === 0) return live;
  if (most === live) return 0;
  mem[Header.Fuel] -= 4 * width * Math.min(most, live - most);
  if (2 * most > live) {
    reset(mem, table, pivot);
    live -= most;
  }
  for (let i = 0; i < width; i++) {
    const side = sideAt(table, i);
    for (let w = 0; w < mem[side + Side.Words]; w++) {
      for (let rest = gone(mem, side, w); rest !== 0; rest = dropLowest(rest)) {
        const members = setOf(mem, side, w, rest);
        for (let at = mem[members + SupportSet.End] - 1; at >= mem[members + SupportSet.Start]; at--, live--)
          deleteRow(mem, table, mem[at] - i * Cell.Length);
      }
    }
  }
  trail(table, Supports.Live, live);
  return live;
}
