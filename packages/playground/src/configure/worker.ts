// A configurator is synchronous, so it lives here and leaves the page free.

import { expose, type ProxyMarked, proxy } from "comlink";
import { type ModelInput, readInput } from "../model/files.ts";
import { Session } from "./session.ts";

export async function openSession(input: ModelInput): Promise<Session & ProxyMarked> {
  return proxy(new Session(await readInput(input)));
}

expose(openSession);
