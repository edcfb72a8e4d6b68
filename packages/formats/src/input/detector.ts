// The libraries that tell an encoding, in one module that is loaded only for text beyond plain ASCII.

export { getEncoding } from "encoding-sniffer/sniffer";
export { chardet } from "jschardet";
