import { isUtf8 } from 'node:buffer'
import { Unreadable } from './unreadable.ts'

/** Without `stream`, some versions of Node read Windows-1252 as Latin-1, which lacks ’, œ and €. */
function decodeAs(encoding: string, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding)
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** With no byte order mark, the zero half of each separator and Latin letter shows the order. */
function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | null {
  const mark = bytes.toString('hex', 0, 2)
  if (mark === 'fffe' || mark === 'feff') return mark === 'fffe' ? 'utf-16le' : 'utf-16be'
  const start = bytes.subarray(0, 4096)
  const zerosAt = (half: number): number => start.filter((byte, at) => byte === 0 && at % 2 === half).length
  if (zerosAt(0) + zerosAt(1) < start.length / 20) return null
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be'
}

// Read as Windows-1256, a French capital such as É is an Arabic letter too, but it stands alone or among Latin ones.
const arabicWord = /(?<![a-zà-ÿ\u0621-\u064a])[\u0621-\u064a]{2,}(?![a-zà-ÿ\u0621-\u064a])/i
// Bytes that Windows-1252 does not use, and what it makes of an é from an old Mac or from DOS.
const notWindows = /[\u0080-\u009f]|[a-z][Ž‚][a-z]/

function decodeLegacy(bytes: Buffer): string {
  const unknown = new Unreadable('UNKNOWN_ENCODING', (t) => t.unknownEncoding)
  const asUtf8 = bytes.toString()
  if (count(asUtf8, /[\u0080-\ufffc]/g) > count(asUtf8, /\ufffd/g)) throw unknown
  const asArabic = decodeAs('windows-1256', bytes)
  if (arabicWord.test(asArabic)) return asArabic
  const asWestern = decodeAs('windows-1252', bytes)
  if (notWindows.test(asWestern)) throw unknown
  return asWestern
}

/** A CSV file's text, from UTF-8, UTF-16, Windows-1252 or Windows-1256. */
export function decodeText(bytes: Buffer): string {
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : null)
  const isBinary = encoding === null && (bytes.includes(0) || bytes.toString('latin1', 0, 5) === '%PDF-')
  const text = isBinary ? null : encoding ? decodeAs(encoding, bytes) : decodeLegacy(bytes)
  if (text === null || text.includes('\0')) throw new Unreadable('NOT_A_SHEET', (t) => t.notASheet)
  // DOS programs end a file with Ctrl+Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text
}
