import { CsvError, parse } from 'csv-parse/sync'
import { decodeText } from './decode.ts'
import { findHeader, headerWithin } from './headers.ts'
import { Unreadable } from './unreadable.ts'

function split(
  text: string,
  delimiter: string,
  options: { to: number; skip_records_with_error: true } | null,
) {
  return parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    // Trimming would take a tab for a space.
    ltrim: delimiter !== '\t',
    ...options,
  })
}

/** The rows of a CSV file, split at the separator under which the most columns have known headers. */
export function readCsv(bytes: Buffer): string[][] {
  const text = decodeText(bytes)
  const start = text.slice(0, 200_000)
  const score = (delimiter: string): number =>
    findHeader(split(start, delimiter, { to: headerWithin, skip_records_with_error: true }))?.known ?? 0
  const delimiter = [',', ';', '\t', '|'].reduce((best, each) => (score(each) > score(best) ? each : best))
  try {
    return split(text, delimiter, null)
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw new Unreadable('MALFORMED_CSV', (t) => t.openQuote, Number(error.records) + 1)
  }
}
