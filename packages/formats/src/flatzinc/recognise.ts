const COMMENTS = /^[ \t]*%.*/gm;
const FIRST_ITEM =
  /^\s*((predicate|constraint)\s+\w+\s*\(|var\s*(bool|int|float|set|-?\d|\{)[^:;]*(:|$)|array\s*\[\s*\d+\s*\.\.|(bool|int|float|set\s+of\s+int)\s*:\s*\w+\s*=|solve\s*(::|satisfy\s*;|(min|max)imize\s+[-\w]+\s*;))/;

/** Whether a text that starts so is FlatZinc. */
export function isFlatZinc(head: string): boolean {
  return FIRST_ITEM.test(head.replace(COMMENTS, ""));
}
