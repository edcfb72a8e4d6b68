// One direction of a channel: when the source at index j loses the value i, the target at index i loses the value j.
// A call costs O(r), and O(d/32) more for each source that has changed.

import { type bool, ctz, f64, i32 } from "../core/builtins.ts";
import { bits, indexOf, size, valueAt, words } from "../core/domain.ts";
import { get, spend, word } from "../core/memory.ts";
import { repeatOnChange } from "../core/queue.ts";
import { trail } from "../core/trail.ts";
import { exclude } from "../core/values.ts";
import { because, explainByAbsent } from "../learn/reasons.ts";

export enum Channel {
  /** The index of the first source, and of the first target. */
  SourceStart,
  TargetStart,
  Count,
  /** The targets, and then each `Source`. */
  Targets,
}

export enum Source {
  Variable,
  /** Trailed. Its size when it was last seen, or 0 before the first call; and the bits that it had lost by then. */
  LastSize,
  Lost,
}

export function reviseChannel(c: i32): bool {
  const count = get(c, Channel.Count);
  const start = get(c, Channel.TargetStart);
  const targets = c + Channel.Targets;
  repeatOnChange();
  for (let j = 0, source = targets + count; j < count; j++) {
    const y = get(source, Source.Variable);
    const value = f64(get(c, Channel.SourceStart) + j);
    const lastSize = get(source, Source.LastSize);
    if (lastSize !== size(y)) {
      trail(source, Source.LastSize, size(y));
      for (let i = 0; lastSize === 0 && i < count; i++) {
        if (indexOf(y, f64(start + i)) >= 0) continue;
        because();
        if (!exclude(word(targets + i), value)) return false;
      }
      for (let w = 0; w < words(y); w++) {
        let lost = ~bits(y, w) & ~get(source + w, Source.Lost);
        if (lost !== 0) trail(source + w, Source.Lost, ~bits(y, w));
        for (; lost !== 0; lost &= lost - 1) {
          const a = (w << 5) + ctz(lost);
          const i = f64(valueAt(y, a)) - start;
          spend(24);
          if (i < 0 || i >= count) continue;
          if (because()) explainByAbsent(y, a);
          if (!exclude(word(targets + i32(i)), value)) return false;
        }
      }
    }
    source += Source.Lost + words(y);
  }
  return true;
}
