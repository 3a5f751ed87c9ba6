/** Digits only: `Number` would also take `1e3` and `0x10`, and read `1.000` as one. The range is the contract's to judge. */
export function parseQuantity(typed: string): number | undefined {
  // Full-width forms, as East Asian keyboards type them.
  const text = typed.replace(/[！-～]/g, (char) => char.normalize("NFKC")).trim();
  const [, minus, digits] = /^([-−])?(\d+)$/.exec(text) ?? [];
  return digits ? Math.min(Number(digits), Number.MAX_SAFE_INTEGER) * (minus ? -1 : 1) : undefined;
}
