import { parseArgs } from 'node:util'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, keep: { type: 'string' }, seconds: { type: 'string' } },
})

export const askedParts = positionals

/** Tiny sizes and rounds, which show only that each part runs. */
export const isQuick = values.quick === true

/** Where the seeded installations stay between runs, if anywhere. */
export const keptFolder = values.keep

export const rounds = isQuick ? 2 : 5

/** The length of a round under load. A round of requests sent one after another takes a fifth of it. */
export const roundSeconds = Number(values.seconds ?? (isQuick ? 1 : 4))
