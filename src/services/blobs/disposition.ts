import { create } from 'content-disposition'
import type { SignedUrlOptions } from './store.ts'

/** For clients that ignore `filename*`: accents are removed, and a name with no Latin letter is replaced. */
function asciiName(name: string): string {
  const extension = /\.[a-z\d]+$/i.exec(name)?.[0] ?? ''
  const stem = name
    .slice(0, name.length - extension.length)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.,()&'+-]+/g, ' ')
    .trim()
  return (/[a-z]/i.test(stem) ? stem : 'founder-file') + extension
}

/** The header's value, all in ASCII, with the real name in `filename*`. */
export function contentDisposition(options: Pick<SignedUrlOptions, 'fileName' | 'disposition'>): string {
  const name = options.fileName.toWellFormed().replace(/[\p{Cc}/\\]+/gu, ' ')
  return create(name, { type: options.disposition, fallback: asciiName(name) })
}
