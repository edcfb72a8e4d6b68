/** Confines one of the model's variables to the codes from `min` to `max`. */
export interface Restriction {
  readonly variable: number;
  readonly min: number;
  readonly max: number;
  /** Rules out the one code `min` instead. For a variable that is kept as bounds, see `splitAtGap`. */
  readonly excludes?: boolean;
}
