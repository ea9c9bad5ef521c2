import { withoutStrayMarks } from '../../domain/text/stray-marks.ts'

const address = String.raw`(?<address>[^\s<>@,;:"()]+@[^\s<>@,;:"()]+)`
const forms = [
  `(?<name>"[^"]*"|[^<>]*?) *< *${address} *>`,
  String.raw`${address} *\((?<name>.*)\)`,
  `(?:(?<name>[^<>@]*) )?${address}`,
].map((form) => new RegExp(`^${form}$`))

/** The value of a From header. A name with punctuation is quoted. Null if `typed` is not one sender. */
export function senderHeader(typed: string): string | null {
  const found = /\p{Cc}/u.test(typed)
    ? undefined
    : forms.map((form) => form.exec(typed)?.groups).find(Boolean)
  if (!found?.address) return null
  const mailbox = withoutStrayMarks(found.address)
  const name = (found.name ?? '')
    .trim()
    .replace(/\\(["\\])/g, '$1')
    .replace(/^(["'])(.*)\1$/, '$2')
  if (!name) return mailbox
  return /^[\p{L}\p{N} -]+$/u.test(name)
    ? `${name} <${mailbox}>`
    : `"${name.replace(/["\\]/g, '\\$&')}" <${mailbox}>`
}

/** The bare address in what `senderHeader` gave. */
export function senderAddress(header: string): string {
  return /<([^<>]+)>$/.exec(header)?.[1] ?? header
}
