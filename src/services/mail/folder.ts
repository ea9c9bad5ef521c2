import { constants } from 'node:fs'
import { access, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { replaceAddresses, withoutStrayMarks } from '../../domain/text/stray-marks.ts'
import { literalPattern } from '../../domain/text/text.ts'
import type { Instant } from '../../domain/time.ts'
import { nullIfAbsent } from '../local-files.ts'
import { realTime } from '../real-time.ts'
import type { Mail, Mailer } from './mailer.ts'

export interface StoredMail extends Omit<Mail, 'attachments'> {
  /** Names its files, and sorts by arrival. */
  key: string
  from: string
  /** Real time, whatever test mode's clock says. */
  sentAt: Instant
  attachments: { filename: string; contentType: string; sizeBytes: number }[]
}

const folderIn = (dataDir: string): string => join(dataDir, 'mail')
let lastStamp = 0

function nextKey(): string {
  lastStamp = Math.max(lastStamp + 1, Date.now() * 1000)
  return `${lastStamp}-${process.pid}`
}

/** Keeps each mail as `{key}.json`, with its attachments beside it as `{key}.{index}`. */
export function folderMailer(dataDir: string, from: string): Mailer {
  const folder = folderIn(dataDir)
  const write = (name: string, content: Buffer | string): Promise<void> =>
    writeFile(join(folder, name), content, { mode: 0o600, flush: true })
  return {
    async send({ attachments = [], ...mail }) {
      const key = nextKey()
      const stored: StoredMail = {
        ...mail,
        key,
        from,
        sentAt: realTime(),
        attachments: attachments.map(({ content, ...facts }) => ({ ...facts, sizeBytes: content.length })),
      }
      await mkdir(folder, { recursive: true })
      try {
        await Promise.all(attachments.map(({ content }, index) => write(`${key}.${index}`, content)))
        await write(`${key}.part`, JSON.stringify(stored, null, 2))
        await rename(join(folder, `${key}.part`), join(folder, `${key}.json`))
      } catch (error) {
        await removeMail(dataDir, new Set([key]))
        throw error
      }
    },
    async verify() {
      await mkdir(folder, { recursive: true })
      await access(folder, constants.W_OK)
    },
    close() {},
  }
}

const keyOf = (name: string): string => name.split('.')[0] ?? name
const isKey = (key: string): boolean => /^\d{1,20}-\d{1,10}$/.test(key)

async function namesIn(dataDir: string): Promise<string[]> {
  const names = await readdir(folderIn(dataDir)).catch(nullIfAbsent)
  return (names ?? []).filter((name) => isKey(keyOf(name))).sort()
}

async function read(dataDir: string, name: string): Promise<Buffer | null> {
  return isKey(keyOf(name)) ? readFile(join(folderIn(dataDir), name)).catch(nullIfAbsent) : null
}

async function removeMail(dataDir: string, keys: Set<string>): Promise<void> {
  for (const name of await namesIn(dataDir)) {
    if (keys.has(keyOf(name))) await rm(join(folderIn(dataDir), name), { force: true })
  }
}

/** Oldest first. */
export async function listMailKeys(dataDir: string): Promise<string[]> {
  return (await namesIn(dataDir)).filter((name) => name.endsWith('.json')).map(keyOf)
}

export async function readMail(dataDir: string, key: string): Promise<StoredMail | null> {
  const json = isKey(key) ? await read(dataDir, `${key}.json`) : null
  return json && JSON.parse(json.toString())
}

export function readAttachment(dataDir: string, mail: StoredMail, index: number): Promise<Buffer | null> {
  return read(dataDir, `${mail.key}.${index}`)
}

/** Oldest first. */
export async function listMail(dataDir: string): Promise<StoredMail[]> {
  const mails: StoredMail[] = []
  for (const key of await listMailKeys(dataDir)) {
    const mail = await readMail(dataDir, key)
    if (mail) mails.push(mail)
  }
  return mails
}

type MailTest = (text: string, writtenAt: Instant) => boolean

/** Half-written mail is included. */
async function findMail(dataDir: string, isWanted: MailTest): Promise<string[]> {
  const keys: string[] = []
  for (const name of (await namesIn(dataDir)).filter((each) => /\.(json|part)$/.test(each))) {
    const json = (await read(dataDir, name))?.toString() ?? ''
    const writtenAt = new Date(Number.parseInt(name, 10) / 1000).toJSON()
    if (isWanted(replaceAddresses(json.replace(/\\./g, ' '), withoutStrayMarks), writtenAt))
      keys.push(keyOf(name))
  }
  return keys
}

/** The keys of all mail to or about the address, in any letter case. */
export function findMailInvolving(dataDir: string, address: string): Promise<string[]> {
  const literal = literalPattern(address)
  // ann@example.com is neither joann@example.com nor ann@example.com.au.
  const whole = new RegExp(`(?<![\\p{L}\\p{N}.+_'-])${literal}(?![\\p{L}\\p{N}-]|\\.[\\p{L}\\p{N}])`, 'iu')
  return findMail(dataDir, (text) => whole.test(text))
}

export async function removeMailWhere(dataDir: string, isWanted: MailTest): Promise<void> {
  await removeMail(dataDir, new Set(await findMail(dataDir, isWanted)))
}

/** Returns how many mails were removed. */
export async function removeMailInvolving(dataDir: string, address: string): Promise<number> {
  const keys = await findMailInvolving(dataDir, address)
  await removeMail(dataDir, new Set(keys))
  return keys.length
}
