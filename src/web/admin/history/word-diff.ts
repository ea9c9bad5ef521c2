import { diffArrays } from 'diff'
import { html } from 'hono/html'

// The package's own word splitter knows Latin letters only, and would cut Arabic into single letters.
const token = /[\p{L}\p{M}\p{N}\p{Cf}]+|\s+|./gsu

interface Run {
  removed: string
  added: string
  /** The unchanged text that follows. */
  kept: string
}

function runsOf(before: string, after: string): Run[] {
  let run: Run = { removed: '', added: '', kept: '' }
  const runs = [run]
  for (const { added, removed, value } of diffArrays(before.match(token) ?? [], after.match(token) ?? [])) {
    const isChange = added || removed
    if (isChange && run.kept === ' ' && run.removed && run.added) {
      // A rewritten phrase reads better as one change than as one for each word.
      Object.assign(run, { removed: `${run.removed} `, added: `${run.added} `, kept: '' })
    } else if (isChange && run.kept) {
      run = { removed: '', added: '', kept: '' }
      runs.push(run)
    }
    run[added ? 'added' : removed ? 'removed' : 'kept'] += value.join('')
  }
  return runs
}

/** HTML of both texts in one, with the words that went in `del` and those that came in `ins`. */
export function wordDiff(before: string | null, after: string | null): string {
  return runsOf(before ?? '', after ?? '')
    .map(
      ({ removed, added, kept }) =>
        html`${removed && html`<del>${removed}</del>`}${added && html`<ins>${added}</ins>`}${kept}`,
    )
    .join('')
}
