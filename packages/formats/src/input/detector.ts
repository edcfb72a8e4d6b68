// The library that tells an encoding, in a module that the command's build can keep out of its start-up.

export { getEncoding } from "encoding-sniffer/sniffer";
