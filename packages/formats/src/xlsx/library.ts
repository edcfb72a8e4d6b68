// All that workbooks need of other packages, in one module that the command's build can keep out of its start-up.

export { convertBinary } from "@borgar/xlsx-convert";
export { format, getFormatDateInfo, getFormatInfo, round } from "numfmt";
