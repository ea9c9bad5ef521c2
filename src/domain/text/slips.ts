/** Whether this many slips turn `a` into `b`. A slip adds, drops or changes a letter, or swaps two neighbours. */
export function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b) return true
  if (a[0] === b[0]) return isWithin(slips, a.slice(1), b.slice(1))
  if (slips === 0) return false
  const skipping = (inA: number, inB: number): boolean => isWithin(slips - 1, a.slice(inA), b.slice(inB))
  const isSwap = a[0] === b[1] && a[1] === b[0]
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2))
}
