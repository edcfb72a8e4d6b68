import { mergeRanges, rangesOf } from "@arcwise/model";
import { excerpt, malformed, type Reading } from "../../reading.ts";
import type { Item } from "./items.ts";
import { Annotation, FLOAT, IntegerSet, type Value } from "./values.ts";

const NEWLINE = 10;
const SPACE = 32;
const PERCENT = 37;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const UNDERSCORE = 95;

const NUMBER = /(-?)(0x[\da-f]+|0o[0-7]+|\d+(\.\d+)?(e[-+]?\d+)?)/iy;
const STRING = /"(?:[^"\\]|\\.)*"/y;
const NONE: readonly never[] = [];

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

function isLetter(code: number): boolean {
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || code === UNDERSCORE;
}

/** Reads the tokens and expressions of one item at a time, and keeps the reading's line up to date. */
export class Scanner {
  /** What each name has been declared as. */
  readonly names = new Map<string, Value>([
    ["false", 0],
    ["true", 1],
  ]);
  readonly #reading: Reading;
  #text = "";
  #at = 0;
  #line = 1;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  begin({ text, line }: Item): void {
    this.#text = text;
    this.#at = 0;
    this.#line = line;
  }

  get isAtEnd(): boolean {
    return this.#peek() < 0;
  }

  /** Whether a name or a keyword comes next. */
  get isAtWord(): boolean {
    return isLetter(this.#peek());
  }

  refuse(wanted: string): never {
    const found = this.isAtEnd ? "the end of the item" : excerpt(this.#text.slice(this.#at, this.#at + 80));
    malformed(`expected ${wanted}, not ${found}`);
  }

  /** Passes the punctuation if it comes next. */
  accept(mark: string): boolean {
    const isNext =
      this.#peek() === mark.charCodeAt(0) && (mark.length === 1 || this.#text.startsWith(mark, this.#at));
    if (isNext) this.#at += mark.length;
    return isNext;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) this.refuse(`"${mark}"`);
  }

  word(): string {
    if (!this.isAtWord) this.refuse("a name");
    const start = this.#at;
    this.#at = this.#endOfWord();
    return this.#text.slice(start, this.#at);
  }

  /** Passes the keyword if it comes next. */
  acceptWord(word: string): boolean {
    this.#peek();
    const isNext = this.#text.startsWith(word, this.#at) && this.#endOfWord() === this.#at + word.length;
    if (isNext) this.#at += word.length;
    return isNext;
  }

  expectWord(word: string): void {
    if (!this.acceptWord(word)) this.refuse(`"${word}"`);
  }

  annotations(): readonly Annotation[] {
    if (!this.accept("::")) return NONE;
    const annotations: Annotation[] = [];
    do annotations.push(this.#annotation(this.word(), 0));
    while (this.accept("::"));
    return annotations;
  }

  /** The values up to a closing bracket. */
  list(closer: string, depth: number = 0, isAnnotated: boolean = false): Value[] {
    this.#reading.checkDepth(depth, "an expression");
    const values: Value[] = [];
    while (!this.accept(closer)) {
      values.push(this.value(depth, isAnnotated));
      if (this.accept(",")) continue;
      if (!this.accept(closer)) this.refuse(`"," or "${closer}"`);
      break;
    }
    return values;
  }

  /** An expression. Within an annotation, a name that was never declared is a further annotation. */
  value(depth: number = 0, isAnnotated: boolean = false): Value {
    const next = this.#peek();
    if (isLetter(next)) return this.#named(depth, isAnnotated);
    if (isDigit(next) || next === MINUS) return this.#numberOrRange();
    if (this.accept("[")) return this.list("]", depth + 1, isAnnotated);
    if (this.accept("{")) return this.#set(this.list("}", depth + 1));
    return this.#match(STRING)?.[0] ?? this.refuse("a value");
  }

  /** The code of the next character that is neither white space nor in a comment, or -1 at the end. */
  #peek(): number {
    const text = this.#text;
    for (let isComment = false; this.#at < text.length; this.#at++) {
      const code = text.charCodeAt(this.#at);
      if (code === NEWLINE) {
        this.#line++;
        isComment = false;
      } else if (code === PERCENT) isComment = true;
      else if (code > SPACE && !isComment) {
        this.#reading.line = this.#line;
        return code;
      }
    }
    return -1;
  }

  #endOfWord(): number {
    const text = this.#text;
    let end = this.#at;
    while (end < text.length && (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end)))) end++;
    return end;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #annotation(name: string, depth: number): Annotation {
    return new Annotation(name, this.accept("(") ? this.list(")", depth + 1, true) : NONE);
  }

  #named(depth: number, isAnnotated: boolean): Value {
    const name = this.word();
    const value = this.names.get(name);
    if (isAnnotated && (value === undefined || this.#text[this.#at] === "("))
      return this.#annotation(name, depth);
    if (value === undefined) malformed(`${excerpt(name)} is not declared`);
    if (!Array.isArray(value) || !this.accept("[")) return value;
    const index = this.#number();
    this.expect("]");
    return (index === FLOAT ? undefined : value[index - 1]) ?? malformed(`the index is outside ${name}`);
  }

  #number(): number | typeof FLOAT {
    const text = this.#text;
    const isNegative = this.#peek() === MINUS;
    const start = this.#at + Number(isNegative);
    let end = start;
    let value = 0;
    for (; end < text.length && isDigit(text.charCodeAt(end)); end++)
      value = 10 * value + (text.charCodeAt(end) - ZERO);
    const next = end < text.length ? text.charCodeAt(end) : SPACE;
    if (end > start && !isLetter(next) && (next !== DOT || text[end + 1] === ".")) {
      this.#at = end;
      return isNegative ? 0 - value : value;
    }
    const [, sign, digits, fraction, exponent] = this.#match(NUMBER) ?? this.refuse("a number");
    if (fraction || exponent) return FLOAT;
    return sign ? 0 - Number(digits) : Number(digits);
  }

  #numberOrRange(): Value {
    const low = this.#number();
    if (!this.accept("..")) return low;
    const high = this.#number();
    return low === FLOAT || high === FLOAT ? FLOAT : new IntegerSet(mergeRanges([[low, high]]), [low, high]);
  }

  #set(members: readonly Value[]): Value {
    if (members.includes(FLOAT)) return FLOAT;
    if (!members.every((member) => typeof member === "number")) malformed("a set may hold only numbers");
    return new IntegerSet(rangesOf(members));
  }
}
