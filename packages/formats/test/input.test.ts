import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { readModel, type Source, writeXcsp3 } from "../src/index.ts";
import { inChunks, refusal, utf8, xcsp3 } from "./support/reading.ts";
import { CSV_SAMPLE, DIMACS_SAMPLE, XCSP2_SAMPLE, XCSP3_SAMPLE } from "./support/samples.ts";
import { valuesByName } from "./support/solutions.ts";

const rewritten = async (source: Source): Promise<string> => writeXcsp3(await readModel(source));
const declaring = (encoding: string): string => XCSP3_SAMPLE.replace("UTF-8", encoding);
const reference = (mark: string): string => `&#${mark.charCodeAt(0)};`;

describe("sources and encodings", () => {
  const bytes = utf8(XCSP3_SAMPLE);
  it.each<[string, () => Source]>([
    ["bytes", () => bytes],
    ["an ArrayBuffer", () => bytes.slice().buffer],
    ["a Blob", () => new Blob([XCSP3_SAMPLE])],
    ["a web stream", () => new Blob([XCSP3_SAMPLE]).stream()],
    ["a Node stream", () => Readable.from([Buffer.from(bytes)])],
    ["text with a byte-order mark", () => `\uFEFF${XCSP3_SAMPLE}`],
    ["text with blank lines before the declaration", () => `\n\n${XCSP3_SAMPLE}`],
    [
      "an accent that is decomposed in one place",
      () => XCSP3_SAMPLE.replace("crème", "crème".normalize("NFD")),
    ],
    ["declared Latin-1", () => Buffer.from(declaring("ISO-8859-1").replace(/[≥∁]/g, reference), "latin1")],
    ["UTF-16 with a mark", () => Buffer.from(`\uFEFF${declaring("UTF-16")}`, "utf16le")],
    ["big-endian UTF-16 without one", () => Buffer.from(declaring("UTF-16"), "utf16le").swap16()],
    ["UTF-8 that claims to be UTF-16", () => utf8(declaring("UTF-16"))],
  ])("reads %s", async (_, source) => {
    expect(await rewritten(source())).toBe(await rewritten(XCSP3_SAMPLE));
  });

  it.each([XCSP3_SAMPLE, XCSP2_SAMPLE, DIMACS_SAMPLE, CSV_SAMPLE])(
    "reads the same in any chunks (%#)",
    async (text) => {
      // The blank lines take the content past the part that is read in one go.
      const padded = text.replace("\n", "\n".repeat(150)).replaceAll("\n", "\r\n");
      for (const size of [1, 2, 3, 7, 64]) {
        expect(await rewritten(inChunks(utf8(padded), size))).toBe(await rewritten(text));
      }
    },
  );

  it.each<[Source, RegExp]>([
    [" \n", /^InputError .*empty/],
    ['{"a": 1, "b": 2}', /^InputError .*JSON/],
    ["<html></html>", /^InputError .*<html>/],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), /^UnsupportedError .*workbook/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /^UnsupportedError .*\.xls workbook/],
    [Uint8Array.of(0x7f, 0x45, 0, 0, 1), /^InputError .*binary/],
    [Uint8Array.of(...utf8("a,b\né,1\n"), 0xe9, ...utf8(",2\n")), /^InputError line 3: .*not valid UTF-8/],
    [utf8("model,roof\nsedan,st\0eel\ncoupe,glass\n"), /^InputError .*binary/],
    [42 as unknown as Source, /^InputError the source must be/],
  ])("refuses input that is no model (%#)", async (source, message) => {
    expect(await refusal(source)).toMatch(message);
  });

  it.each([
    ["utf8", "é"],
    ["utf8", "赤".repeat(700)],
    ["latin1", "Größe"],
    ["utf8", "\uFFFD"],
    ["latin1", "£5"],
    ["utf16le", "12.5"],
    ["utf16le", "crème brûlée"],
  ] as const)("tells %s wherever ASCII ends (%#)", async (encoding, word) => {
    for (const rows of [0, 1, 20_000]) {
      const text = `BMW,MZ\n${"petrol,1\n".repeat(rows)}${word},2\n`;
      const model = await readModel(Buffer.from(text, encoding));
      expect(valuesByName(model).BMW.at(-1)).toBe(word);
    }
  });

  it("takes a code page from a declaration or the option, unless a byte-order mark says otherwise", async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-2"?>${xcsp3('<var id="x" type="symbolic">\xb3</var>')}`;
    expect(valuesByName(await readModel(Buffer.from(xml, "latin1"))).x).toEqual(["ł"]);
    expect(valuesByName(await readModel(utf8("\uFEFFa,b\né,1"), { encoding: "shift_jis" })).a).toEqual(["é"]);
    expect(await refusal(bytes, { encoding: "klingon" })).toMatch(/^InputError unknown encoding "klingon"/);
  });

  it("releases a source that it stops reading", async () => {
    const stream = Readable.from([utf8(`<instance><nonsense/>${" ".repeat(200_000)}`), utf8("</instance>")]);
    expect(await refusal(stream)).toMatch(/nonsense/);
    expect(stream.destroyed).toBe(true);
  });
});

describe("XML", () => {
  it("refuses every truncation, on the line where the file ends", async () => {
    for (let length = 2; length < XCSP3_SAMPLE.trimEnd().length; length += 3) {
      const text = XCSP3_SAMPLE.slice(0, length);
      expect(await refusal(text)).toMatch(new RegExp(`^InputError line ${text.split("\n").length}: `));
    }
  });

  it("refuses what follows the root", async () => {
    expect(await refusal(XCSP2_SAMPLE + XCSP2_SAMPLE)).toMatch(/^InputError line 17: malformed XML/);
  });

  it("passes over a DOCTYPE and never expands its entities", async () => {
    const doctype = '<!DOCTYPE instance [<!ENTITY n "1 2"> <!ENTITY m "&n; &n;">]>';
    expect(await refusal(doctype + xcsp3('<var id="x">1</var>'))).toBe("accepted");
    expect(await refusal(doctype + xcsp3('<var id="x">&m;</var>'))).toMatch(
      /^InputError line 2: .*never expanded/,
    );
  });
});

describe("limits", () => {
  const X = '<array id="x" size="[100]">0 1</array>';
  const nested = (open: string, inner: string, close: string): string =>
    open.repeat(600) + inner + close.repeat(600);

  it.each([
    [xcsp3('<array id="x" size="[99999][99999][99999]">0 1</array>'), /line 2: .* 2000000 variables/],
    ["p cnf 99999999999 0", /2000000 variables/],
    [xcsp3(X, nested("<block>", "", "</block>")), /line 3: the XML is nested deeper/],
    [
      xcsp3(X, `<intension>${nested("not(", "x[0]", ")")}</intension>`),
      /line 3: an expression is nested deeper/,
    ],
    [xcsp3(X, "<allDifferent>0x99999999999</allDifferent>"), /memory limit/],
    [xcsp3(X, `<intension>${"lt(0,".repeat(60)}x[0]${",1)".repeat(60)}</intension>`), /memory limit/],
    [xcsp3('<var id="y">0..2000000000</var>', "<precedence>y</precedence>"), /memory limit/],
    [
      xcsp3('<var id="y">0..2000000000</var>', "<mdd><list>y</list><transitions>(r,*,t)</transitions></mdd>"),
      /memory limit/,
    ],
    [
      xcsp3(
        X,
        `<cumulative>${["origins", "lengths", "heights", "machines"].map((name) => `<${name}>1x9000</${name}>`).join("")}
         <conditions>${"(le,1)".repeat(9000)}</conditions></cumulative>`,
      ),
      /memory limit/,
    ],
  ])("refuses at once what is far too large (%#)", async (text, message) => {
    expect(await refusal(text)).toMatch(new RegExp(`^LimitError .*${message.source}`));
  });

  it.each([{ maxBytes: 1000 }, { maxVariables: 6 }, { maxDepth: 3 }, { maxMemoryBytes: 5000 }])(
    "obeys %j",
    async (limits) => {
      expect(await refusal(utf8(XCSP3_SAMPLE), { limits })).toMatch(/^LimitError /);
    },
  );

  it("counts tuples against the memory limit", async () => {
    const text = xcsp3(
      X,
      `<extension><list>x[0..1]</list><supports>${"(0,1)".repeat(200_000)}</supports></extension>`,
    );
    expect(await refusal(text, { limits: { maxMemoryBytes: 1e6 } })).toMatch(/^LimitError .*memory/);
  });

  it("lets a limit be raised, but not be nonsense", async () => {
    const text = xcsp3(X, nested("<block>", "", "</block>"));
    expect(await refusal(text, { limits: { maxDepth: Infinity } })).toBe("accepted");
    expect(await refusal(text, { limits: { maxDepth: Number.NaN } })).toMatch(
      /^InputError the limit maxDepth/,
    );
  });

  it("stops on a signal, with its reason, and releases the source", async () => {
    const controller = new AbortController();
    const reason = new RangeError("enough");
    let released = false;
    async function* endless(): AsyncGenerator<Uint8Array> {
      try {
        yield utf8(`<instance format="XCSP3"><variables>${X}</variables><constraints>`);
        setTimeout(() => controller.abort(reason));
        for (;;) yield utf8("<circuit>x[]</circuit>".repeat(100));
      } finally {
        released = true;
      }
    }
    await expect(readModel(endless(), { signal: controller.signal })).rejects.toBe(reason);
    expect(released).toBe(true);
    await expect(readModel(XCSP3_SAMPLE, { signal: controller.signal })).rejects.toBe(reason);
  });

  it("stops waiting for a source that stays silent", async () => {
    const silent = (): ReadableStream<Uint8Array> => new ReadableStream();
    const signal = AbortSignal.timeout(1);
    await expect(readModel(silent(), { signal })).rejects.toMatchObject({ name: "TimeoutError" });
    await expect(readModel(silent(), { timeoutMs: 1 })).rejects.toThrow(/time limit of 1 ms/);
  });

  it("stops at a time limit in the middle of a constraint", async () => {
    const text = xcsp3(X, `<allEqual>${"x[0] ".repeat(5000)} undeclared</allEqual>`);
    expect(await refusal(text, { timeoutMs: 0 })).toMatch(/^LimitError .*time limit of 0 ms/);
    expect(await refusal(text, { timeoutMs: 1e9 })).toMatch(/^InputError .*"undeclared"/);
    expect(await refusal(text, { timeoutMs: -1 })).toMatch(/^InputError timeoutMs/);
  });

  it("lets timers run while it reads from a source that never waits", async () => {
    let interrupted = false;
    async function* untilInterrupted(): AsyncGenerator<Uint8Array> {
      yield utf8(`p cnf 1 0\n${" ".repeat(1 << 16)}\n`);
      setTimeout(() => (interrupted = true));
      const comments = utf8("c\n".repeat(1 << 14));
      while (!interrupted) yield comments;
    }
    expect(await refusal(untilInterrupted(), { limits: { maxBytes: 2e8 } })).toBe("accepted");
  });
});
