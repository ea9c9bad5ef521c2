/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= b.length; j++) {
      const changed = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1])
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed, isSwap ? at(i - 2, j - 2) + 1 : changed))
    }
  }
  return at(a.length, b.length)
}

/** The known word that this one is most likely a slip for. Of two that are as near, the first. */
export function nearWord(word: string, known: Iterable<string>): string | undefined {
  if (word.length < 4 || /\d/.test(word)) return undefined
  let allowed = word.length < 7 ? 1 : 2
  let nearest: string | undefined
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > allowed) continue
    const slips = distance(word, candidate)
    if (slips > allowed) continue
    nearest = candidate
    allowed = slips - 1
  }
  return nearest
}
