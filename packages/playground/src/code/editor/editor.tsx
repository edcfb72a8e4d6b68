import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Problem } from "../../page/problem.tsx";
import { useModule } from "../../page/use-module.ts";
import type { EditorEvents } from "./codemirror.ts";

interface Props extends EditorEvents {
  /** What the editor starts with. Give it a new key to start again. */
  readonly code: string;
}

/** Shows the code as plain text until CodeMirror has arrived. */
export function CodeEditor(props: Props): VNode {
  const { module, problem } = useModule(() => import("./codemirror.ts"));
  const parent = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    if (!module || !parent.current) return undefined;
    const view = module.createEditor(parent.current, latest.current.code, {
      onChange: (code) => latest.current.onChange(code),
      onRun: () => latest.current.onRun(),
    });
    return () => view.destroy();
  }, [module]);

  return (
    <div class="editor" ref={parent}>
      <Problem message={problem} />
      {!module && <pre>{props.code}</pre>}
    </div>
  );
}
