import { bytes } from "./address.ts";

// @inline
export function getVector(record: i32, field: i32): v128 {
  return v128.load(bytes(record, field));
}

// @inline
export function setVector(record: i32, field: i32, value: v128): void {
  v128.store(bytes(record, field), value);
}

// @inline
export function getLong(record: i32, field: i32): u64 {
  return load<u64>(bytes(record, field));
}

// @inline
export function setLong(record: i32, field: i32, value: u64): void {
  store<u64>(bytes(record, field), value);
}
