// TypeScript's own compiler, over one program and the declarations of the package that the page runs.

import ts from "typescript";

const PROGRAM = "/program.ts";

const DECLARATIONS = import.meta.glob<string>(
  [
    "../../../node_modules/typescript/lib/lib.{es5,es201*,es202[0-3]*,decorators*,webworker*}.d.ts",
    "!**/*.full.d.ts",
    "../../../../../dist/{*,types/*}.d.ts",
    "../playground.d.ts",
  ],
  { query: "?raw", import: "default", eager: true, exhaustive: true },
);

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"],
  types: [],
  paths: { arcwise: ["/dist/index.d.ts"], "arcwise/*": ["/dist/*.d.ts"], playground: ["/playground.d.ts"] },
};

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface TypeProblem extends Span {
  readonly message: string;
}

export interface Completions {
  /** Where the text that a completion replaces starts, if that is not the start of the word. */
  readonly from: number | undefined;
  readonly entries: readonly { readonly name: string; readonly kind: string; readonly rank: number }[];
}

export interface Description {
  readonly signature: string;
  readonly documentation: string;
}

const files = new Map(
  Object.entries(DECLARATIONS).map(([path, text]) => [path.replace(/^.*?(\/dist\/.*|\/[^/]+)$/, "$1"), text]),
);
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => "/lib.d.ts",
  getScriptFileNames: () => [PROGRAM],
  getScriptVersion: (path) => (path === PROGRAM ? String(version) : "0"),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(files.get(path) ?? ""),
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path),
});

function serviceFor(code: string): ts.LanguageService {
  if (files.get(PROGRAM) !== code) version++;
  files.set(PROGRAM, code);
  return service;
}

function descriptionOf(found: ts.QuickInfo | ts.CompletionEntryDetails): Description {
  return {
    signature: ts.displayPartsToString(found.displayParts),
    documentation: ts.displayPartsToString(found.documentation),
  };
}

export const languageService = {
  check(code: string): TypeProblem[] {
    const syntax = serviceFor(code).getSyntacticDiagnostics(PROGRAM);
    const problems = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(PROGRAM);
    return problems.map(({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  },

  complete(code: string, at: number): Completions {
    const found = serviceFor(code).getCompletionsAtPosition(PROGRAM, at, {});
    return {
      from: found?.optionalReplacementSpan?.start,
      entries: (found?.entries ?? []).map(({ name, kind, sortText }) => ({
        name,
        kind,
        rank: Number.parseInt(sortText.replace("z", "9"), 10),
      })),
    };
  },

  describeCompletion(code: string, at: number, name: string): Description | undefined {
    const found = serviceFor(code).getCompletionEntryDetails(PROGRAM, at, name, {}, undefined, {}, undefined);
    return found && descriptionOf(found);
  },

  describe(code: string, at: number): (Span & Description) | undefined {
    const found = serviceFor(code).getQuickInfoAtPosition(PROGRAM, at);
    return (
      found && { from: found.textSpan.start, to: ts.textSpanEnd(found.textSpan), ...descriptionOf(found) }
    );
  },
};
