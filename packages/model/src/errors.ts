/** Where in a file the cause of an error lies. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** The base of every error that Arcwise throws on purpose. */
export class ArcwiseError extends Error {
  /** The name of the error's class. */
  override readonly name: string = "ArcwiseError";
  /** The cause without its place. */
  readonly reason: string;
  /** The file in which the cause lies, if any. */
  readonly file: string | undefined;
  /** The line on which the cause lies, from 1, if any. */
  readonly line: number | undefined;

  constructor(reason: string, { file, line }: Place = {}) {
    const place = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
    super(place === undefined ? reason : `${place}: ${reason}`);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }
}

/** A malformed file, model or option. */
export class InputError extends ArcwiseError {
  override readonly name: string = "InputError";
}

/** Valid input that uses something Arcwise does not implement. */
export class UnsupportedError extends ArcwiseError {
  override readonly name: string = "UnsupportedError";
}

/** Input that would pass a size or memory limit. */
export class LimitError extends ArcwiseError {
  override readonly name: string = "LimitError";
}
