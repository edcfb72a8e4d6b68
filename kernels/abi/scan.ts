/** The tuple scanner has a memory of its own. These are addresses of bytes. */
export enum Scan {
  /** How many cells and line breaks the last call read. */
  Cells = 1024,
  Lines = 1028,
  Text = 1032,
}
