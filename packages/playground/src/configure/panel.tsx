import type { VNode } from "preact";
import type { ModelInput } from "../model/files.ts";
import { Problem } from "../page/problem.tsx";
import { Board, type BoardProps } from "./board.tsx";
import { useSession } from "./use-session.ts";
import "./configure.css";

interface Props extends Omit<BoardProps, "session"> {
  readonly input: ModelInput;
}

export function ConfigurePanel({ input, ...props }: Props): VNode {
  const { session, problem } = useSession(input);
  if (problem) return <Problem message={problem} />;
  return session ? <Board {...props} session={session} /> : <p class="empty">Preparing the model…</p>;
}
