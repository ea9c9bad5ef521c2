import { domainToASCII, domainToUnicode } from 'node:url'
import { withoutStrayMarks } from '../../domain/text/stray-marks.ts'

/** RFC 5321's limits, in bytes. */
export const maxAddressLength = 254
const maxLocalLength = 64

const atom = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+"
const localPart = new RegExp(`^${atom}(\\.${atom})*$`, 'u')
const hostName = /^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$/

/** Undoes what phones, Arabic keyboards and pasting do to an address. */
function tidy(typed: string): string {
  const plain = withoutStrayMarks(typed.normalize('NFKC'))
    .replace(/[‘’]/g, "'")
    .replace(/^[\s,;،؛]+|[\s,;،؛]+$/g, '')
  return plain.replace(/^[^<>@]*<([^<>]*)>$/, '$1').replace(/^mailto:/i, '')
}

/** The one spelling under which an address is stored (lower case, domain in Unicode), or null if it is invalid. */
export function canonicalAddress(typed: string): string | null {
  if (typed.length > maxAddressLength * 4) return null
  const [local = '', domain = '', ...rest] = tidy(typed).toLowerCase().split('@')
  const host = /^[\p{L}\p{M}\p{N}.。\u200c-]+$/u.test(domain) ? domainToASCII(domain) : ''
  if (rest.length > 0 || !localPart.test(local) || !hostName.test(host)) return null
  const address = `${local}@${domainToUnicode(host)}`
  const length = Math.max(address.length, Buffer.byteLength(`${local}@${host}`))
  return Buffer.byteLength(local) <= maxLocalLength && length <= maxAddressLength ? address : null
}

/** The address in a pasted text, spelt as it is stored, or else as much of an address as was typed. */
export function addressToSearch(typed: string): string {
  const words = tidy(typed.slice(0, maxAddressLength * 4))
    .toLowerCase()
    .replace(/\s*@\s*/g, '@')
    .split(/[\s<>()[\]"“”«»,;:،؛]+/)
  const word = (words.findLast((each) => each.includes('@')) ?? words.join('')).replace(
    /^'|(?<=@.+)['?!؟].*/g,
    '',
  )
  return canonicalAddress(word.replace(/\.+$/, '')) ?? word.slice(0, maxAddressLength).toWellFormed()
}
