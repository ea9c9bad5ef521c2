import { median } from './measure.js'
import { isQuick } from './options.js'

export const number = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 })

/** Prints one row of the table in docs/performance.md. */
export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

export function printHeading() {
  printRow('Measure', 'Target', 'Measured', 'Spread', '')
  console.log('|---|---|---|---|---|')
}

/** A missed target makes the run fail, unless it is a quick one. */
export function report(measure, { value, unit = '', detail, spread = '' }, { atLeast, atMost } = {}) {
  const measured = `${number(value)}${unit}${detail ? ` (${detail})` : ''}`
  if (atLeast === undefined && atMost === undefined) return printRow(measure, 'none', measured, spread, '')
  const isMet = atLeast === undefined ? value <= atMost : value >= atLeast
  const target = atLeast === undefined ? `≤ ${atMost}${unit}` : `≥ ${atLeast}${unit}`
  printRow(measure, target, measured, spread, isMet ? 'met' : '**missed**')
  if (!isMet && !isQuick) process.exitCode = 1
}

export function ratio({ ratios, subject, baseline }, unit) {
  return {
    value: median(ratios),
    unit: '×',
    detail: `${number(subject)} against ${number(baseline)} ${unit}`,
    spread: `${number(Math.min(...ratios))} to ${number(Math.max(...ratios))} in ${ratios.length} rounds`,
  }
}

/** If `work` fails, it gets a row that says so, and the run goes on. */
export async function attempt(measure, work) {
  try {
    await work()
  } catch (error) {
    console.error(error)
    printRow(measure, '', error.message.split('\n')[0], '', '**failed**')
    process.exitCode = 1
  }
}

/** The row of a ratio. `compare` gives what `alternate` does. */
export function reportRatio(measure, unit, target, compare) {
  return attempt(measure, async () => report(measure, ratio(await compare(), unit), target))
}
