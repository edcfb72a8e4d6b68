// All that workbooks need of other packages, in one module that the command's build can keep out of its start-up.

export { zipSync } from "fflate";
export { readXlsx } from "hucre/xlsx";
