import { isWithin } from '../text/slips.ts'
import { nameOf } from './paths.ts'

/** Each search reads every name, so a sheet whose files are all absent must not make thousands. */
const mostSearches = 200

/**
 * For each absent path, the one among `paths` whose name is a slip or two away. It offers none that the sheet names,
 * because guide-fr.pdf is one slip from guide-ar.pdf.
 */
export function nearPaths(absent: string[], paths: string[], named: string[]): Map<string, string> {
  const used = new Set(named.map(nameOf))
  const spare = paths.map((path) => ({ path, name: nameOf(path) })).filter(({ name }) => !used.has(name))
  const found = new Map<string, string>()
  for (const path of [...new Set(absent)].slice(0, mostSearches)) {
    const wanted = nameOf(path)
    const within = (slips: number) =>
      spare.find(
        ({ name }) => Math.abs(name.length - wanted.length) <= slips && isWithin(slips, wanted, name),
      )
    const near = within(1) ?? within(2)
    if (near) found.set(path, near.path)
  }
  return found
}
