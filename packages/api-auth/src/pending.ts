/** Not `instanceof`: libraries replace the global `Promise`, and a promise taken for a verdict would let anyone in. */
export function isPending<Value extends object>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Promise<Value>).then === "function";
}
