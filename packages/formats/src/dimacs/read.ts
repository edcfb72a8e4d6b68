import { UnsupportedError, type VariableTerm } from "@arcwise/model";
import { linesOf, wordsOf } from "../input/lines.ts";
import { excerpt, malformed, type Reading, TERM_BYTES } from "../reading.ts";

const BOOLEAN: readonly number[] = [0, 1];
const VARIABLES_BETWEEN_PAUSES = 4096;

/** A list of variables that a model counter projects on. The closing 0 is often left out. */
const PROJECTION = /^c (?:p show|ind)((?: [+-]?\d+)+)$/;
const WEIGHT = /^c p weight -?\d+ /;

interface Header {
  readonly line: number;
  readonly variables: readonly VariableTerm[];
  readonly clauses: string;
}

/** DIMACS CNF. Variable `n` becomes the 0/1 variable `xn`. */
export async function readDimacs(pieces: AsyncIterable<string>, reading: Reading): Promise<void> {
  let header: Header | undefined;
  let positive: VariableTerm[] = [];
  let negative: VariableTerm[] = [];
  let line = 0;
  let ended = false;
  let hasWeights = false;
  /** By line. They may come before the header. */
  const projections = new Map<number, string[]>();
  for await (const lines of linesOf(pieces, reading)) {
    for (const text of lines) {
      line++;
      const words = wordsOf(text);
      if (words.length === 0) continue;
      if (words[0][0] === "c") {
        const comment = words.join(" ");
        const [, projected] = PROJECTION.exec(comment) ?? [];
        if (projected) projections.set(line, wordsOf(projected));
        if (!hasWeights && WEIGHT.test(comment)) {
          reading.warn("the weights are ignored: every solution counts as 1", line);
          hasWeights = true;
        }
        continue;
      }
      reading.line = line;
      // SATLIB's files close with a line "%" and a line "0".
      if (ended && text.trim() !== "0") malformed(`${excerpt(text)} follows the closing %`);
      ended ||= words[0] === "%";
      if (ended) continue;
      if (!header) {
        header = await readHeader(words, line, reading);
        continue;
      }
      reading.afford((positive.length + negative.length) * TERM_BYTES);
      for (const word of words) {
        const literal = parseLiteral(word, header.variables.length);
        if (literal !== 0) (literal > 0 ? positive : negative).push(header.variables[Math.abs(literal) - 1]);
        else {
          // The copies have no spare capacity, which halves the memory of short clauses.
          reading.addConstraint({ kind: "clause", positive: [...positive], negative: [...negative] });
          positive = [];
          negative = [];
          if (reading.overdue) await reading.pause();
        }
      }
    }
  }
  if (!header) malformed('the header "p cnf VARIABLES CLAUSES" is missing');
  const unfinished = positive.length + negative.length > 0;
  if (unfinished) reading.addConstraint({ kind: "clause", positive, negative });
  const found = reading.draft.constraints.length;
  if (found < Number(header.clauses)) {
    malformed(`the header promises ${header.clauses} clauses, but the file ends after ${found}`);
  }
  if (unfinished) reading.warn("the last clause lacks its closing 0");
  reading.compareCount("the header's count of clauses", header.clauses, found, header.line);
  if (projections.size > 0) project(projections, header.variables.length, reading);
}

function project(lists: ReadonlyMap<number, readonly string[]>, variables: number, reading: Reading): void {
  const shown = new Set<number>();
  for (const [line, words] of lists) {
    reading.line = line;
    for (const word of words) {
      const number = Number(word);
      if (number < 0 || number > variables)
        malformed(`the projection names ${excerpt(word)}, and the variables are 1 to ${variables}`);
      if (number > 0) shown.add(number - 1);
    }
  }
  reading.draft.project(shown);
}

async function readHeader(words: readonly string[], line: number, reading: Reading): Promise<Header> {
  const text = words.join(" ");
  const [, kind = "cnf"] = /^p (\w+)/i.exec(text) ?? [];
  if (kind.toLowerCase() !== "cnf") throw new UnsupportedError(`DIMACS ${excerpt(kind)} is not supported`);
  const [, count, clauses] =
    /^p cnf (\d+) (\d+)$/i.exec(text) ??
    malformed(`expected the header "p cnf VARIABLES CLAUSES", not ${excerpt(text)}`);
  reading.reserveVariables(Number(count));
  const variables: VariableTerm[] = [];
  for (let number = 1; number <= Number(count); number++) {
    variables.push(reading.draft.addVariable({ name: `x${number}`, domain: BOOLEAN, symbolic: false }));
    if (number % VARIABLES_BETWEEN_PAUSES === 0 && reading.overdue) await reading.pause();
  }
  return { line, variables, clauses };
}

function parseLiteral(word: string, variables: number): number {
  if (!/^[+-]?\d+$/.test(word)) malformed(`${excerpt(word)} is not a literal`);
  const literal = Number(word);
  if (Math.abs(literal) > variables) {
    malformed(`the literal ${excerpt(word)} is beyond the ${variables} variables of the header`);
  }
  return literal;
}
