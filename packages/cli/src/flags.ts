// The flags that several commands share, and what they mean to the library.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DEFAULT_READ_LIMITS, type ReadOptions } from "@arcwise/formats";
import { InputError } from "@arcwise/model";
import {
  type Backend,
  type CustomKernel,
  MAX_MEMORY_MB,
  registerKernel,
  SEARCH_NAMES,
  type SearchName,
  type SolverOptions,
} from "@arcwise/solver";
import { type Command, Option } from "commander";
import { integer, repeatable } from "./arguments.ts";

const MEBIBYTE = 2 ** 20;

export interface ReadFlags {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly cost?: readonly string[];
  readonly decimal?: "." | ",";
  readonly ignore?: readonly string[];
  readonly any?: readonly string[];
  readonly split?: readonly string[];
  readonly cross?: readonly string[];
  readonly forbid?: readonly string[];
  readonly sheet?: readonly string[];
  readonly comment?: readonly string[];
  readonly skip?: ReadOptions["skip"];
  readonly where?: readonly string[];
  readonly same?: readonly string[];
  readonly ranges?: readonly string[];
  readonly except?: readonly string[];
  readonly stacked?: boolean;
  readonly overlap?: ReadOptions["overlap"];
  readonly literal?: boolean;
  readonly maxInputMb?: number;
  readonly maxVariables?: number;
  readonly maxDepth?: number;
  readonly maxMemoryMb?: number;
}

export interface KernelFlags extends ReadFlags {
  readonly kernel?: readonly string[];
  readonly kernelModule?: readonly string[];
  readonly backend: Backend;
  readonly search: SearchName;
}

export function addReadFlags(command: Command): Command {
  const { maxBytes, maxVariables, maxDepth } = DEFAULT_READ_LIMITS;
  return command
    .optionsGroup("CSV files and workbooks (a flag that names something may be repeated):")
    .option("--literal", "take each table exactly as it stands, and never stop because it is ambiguous")
    .option(
      "--cost <column>",
      "the column is a price of each row, not a variable; minimise the total",
      repeatable,
    )
    .addOption(
      new Option("--decimal <mark>", "the decimal mark of prices, where that is ambiguous").choices([
        ".",
        ",",
      ]),
    )
    .option("--ignore <column>", 'leave a column out; "" means those without a name', repeatable)
    .option("--any <word>", 'a word that matches any value, as * does; "" means an empty cell', repeatable)
    .option("--split <separator>", "what separates several values in one cell", repeatable)
    .option(
      "--cross <[table=]name>",
      "the variable whose values head the columns of a cross-table",
      repeatable,
    )
    .option("--forbid <table>", "a file or sheet whose rows are forbidden rather than allowed", repeatable)
    .option("--sheet <name>", "read this sheet of a workbook (default: all that are not hidden)", repeatable)
    .option("--comment <prefix>", "skip the rows that start with this", repeatable)
    .option("--skip <rows>", "leave out the rows of this kind: totals, units, hidden or struck", repeatable)
    .option(
      "--where <column=word>",
      "keep only the rows that have this word, and leave the column out",
      repeatable,
    )
    .option("--same <text=text>", "read the first name or value as the second", repeatable)
    .option("--ranges <column>", "a cell such as 4-5 or 4+ matches each number in that range", repeatable)
    .option(
      "--except <word>",
      'a cell that starts with this, as "not red" may, matches all other values',
      repeatable,
    )
    .option("--stacked", "an empty row ends a table, and what follows is another")
    .addOption(
      new Option("--overlap <rule>", "which price counts where several rows match").choices([
        "lowest",
        "specific",
        "last",
      ]),
    )
    .optionsGroup("Reading and limits:")
    .option(
      "--encoding <name>",
      "the text encoding of a file that does not declare one, such as windows-1252",
    )
    .option("--delimiter <character>", "what separates the cells of a CSV file, where that is ambiguous")
    .option(
      "--max-input-mb <n>",
      `the largest input after decompression (default: ${maxBytes / MEBIBYTE})`,
      integer(1),
    )
    .option("--max-variables <n>", `the most variables (default: ${maxVariables})`, integer(1))
    .option("--max-depth <n>", `the deepest nesting (default: ${maxDepth})`, integer(1))
    .option("--max-memory-mb <n>", "the most memory for the model, and again for the solver", integer(1));
}

export function addKernelFlags(command: Command): Command {
  return command
    .optionsGroup("Algorithms:")
    .option(
      "--kernel <[id=]name>",
      "the kernel for every table, or with id= for the constraints of that id or class; repeatable; name:ts picks the twin (default: auto)",
      repeatable,
    )
    .option(
      "--kernel-module <file>",
      "a JavaScript module whose default export is a kernel of your own; repeatable",
      repeatable,
    )
    .addOption(
      new Option("--backend <name>", "Wasm kernels, or their TypeScript twins")
        .choices(["wasm", "ts"])
        .default("wasm"),
    )
    .addOption(
      new Option("--search <name>", "all but auto are plain searches, made for comparison")
        .choices(SEARCH_NAMES)
        .default("auto"),
    );
}

function defined<T extends object>(record: T): Partial<T> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** A variable's name alone, or pairs of a table and a name. */
function crossOf(choices: readonly string[] = []): ReadOptions["cross"] {
  if (choices.every((choice) => choice.includes("="))) return Object.fromEntries(choices.map(atLastEquals));
  if (choices.length > 1) throw new InputError("with several --cross flags, write each as TABLE=NAME");
  return choices[0];
}

function pairsOf(flag: string, pairs: readonly string[] = []): Record<string, string> {
  const lone = pairs.find((pair) => !pair.includes("="));
  if (lone !== undefined) throw new InputError(`--${flag} takes two texts with = between them, not ${lone}`);
  return Object.fromEntries(pairs.map(atLastEquals));
}

/** The name of a kernel or a variable has no "=", but an id or a file may. */
function atLastEquals(choice: string): string[] {
  return choice.split(/=(?!.*=)/);
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const { encoding, delimiter, cost, decimal, ignore, any, split, forbid, comment } = flags;
  const { literal, skip, ranges, except, stacked, overlap } = flags;
  const { maxInputMb, maxVariables, maxDepth, maxMemoryMb } = flags;
  return {
    encoding,
    delimiter,
    cost,
    costScale: "auto",
    decimal,
    ignore,
    any,
    split,
    cross: crossOf(flags.cross),
    forbid,
    sheets: flags.sheet,
    comment,
    skip,
    where: pairsOf("where", flags.where),
    same: pairsOf("same", flags.same),
    ranges,
    except,
    stacked,
    overlap,
    literal,
    limits: defined({
      maxBytes: maxInputMb && maxInputMb * MEBIBYTE,
      maxVariables,
      maxDepth,
      maxMemoryBytes: maxMemoryMb && maxMemoryMb * MEBIBYTE,
    }),
    onWarning: (message) => process.stderr.write(`arcwise: warning: ${message}\n`),
  };
}

/** Also registers the kernels in the modules that were named. */
export async function solverOptionsOf({
  kernel: choices = [],
  kernelModule = [],
  backend,
  search,
  maxMemoryMb,
}: KernelFlags): Promise<SolverOptions> {
  for (const file of kernelModule) {
    const module: { default: CustomKernel } = await import(pathToFileURL(resolve(file)).href).catch(
      (error: Error) => {
        throw new InputError(`cannot be loaded: ${error.message}`, { file });
      },
    );
    registerKernel(module.default);
  }
  const aimed = choices.filter((choice) => choice.includes("=")).map(atLastEquals);
  return {
    kernel: choices.findLast((choice) => !choice.includes("=")),
    kernels: Object.fromEntries(aimed),
    backend,
    search,
    maxMemoryMb: maxMemoryMb && Math.min(maxMemoryMb, MAX_MEMORY_MB),
  };
}
