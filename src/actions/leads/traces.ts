import { domainToASCII } from 'node:url'
import { type LeadKey, leadsWithAddress, plainSpelling } from '../../db/leads/lead-removal.ts'
import { findMentions, type Mention } from '../../db/leads/mentions.ts'
import { literalPattern } from '../../domain/text/text.ts'
import { findMailInvolving } from '../../services/mail/folder.ts'
import type { App } from '../app.ts'

export interface Traces {
  leads: LeadKey[]
  mentions: Mention[]
  mails: number
}

/** A canonical address, and the same with its domain as mail servers write it. */
export function spellingsOf(address: string): string[] {
  return [...new Set([address, address.replace(/[^@]+$/, domainToASCII)])]
}

/** Takes the address out of plain text or JSON. ann@example.com is not joann@example.com or ann@example.com.au. */
export function redactor(address: string): (text: string) => string {
  const literals = spellingsOf(address).map(literalPattern)
  const start = String.raw`(?:(?<![\p{L}\p{N}][.+_'-]*)|(?<=\\[nrt]))`
  const end = String.raw`(?![\p{L}\p{N}]|[.-][\p{L}\p{N}])`
  const pattern = new RegExp(`${start}(?:${literals.join('|')})${end}`, 'giu')
  return (text) => text.replace(pattern, '[erased]')
}

const addressLike = /([\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~.-]{1,64})@((?:[.-]*[\p{L}\p{M}\p{N}\u200c])+)/gu

/** Whatever a text may mean as an address. `to='ann@example.com'` gives several, since `=` and `'` may be part of one. */
export function addressesIn(text: string): string[] {
  const words = text.replace(/\\[nrt]/g, ' ').split(/[ \t\r\n]+/)
  const plain = words.filter((word) => word.includes('@')).map(plainSpelling)
  return [...plain.join(' ').matchAll(addressLike)].flatMap(([, local = '', domain]) =>
    [...local.matchAll(/(?<![\p{L}\p{N}][.+_'-]*)./gu)].map(({ index }) => `${local.slice(index)}@${domain}`),
  )
}

/** All that the installation holds of a canonical address. */
export async function findTraces(app: App, address: string): Promise<Traces> {
  return {
    leads: await leadsWithAddress(app.db, spellingsOf(address)),
    mentions: await findMentions(app.db, redactor(address)),
    mails: (await findMailInvolving(app.settings.dataDir, address)).length,
  }
}
