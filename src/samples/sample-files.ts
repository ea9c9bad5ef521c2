import { join } from 'node:path'
import { langs } from '../domain/lang.ts'
import { packagePath } from '../services/package-root.ts'
import type { Guide } from './guide.ts'

/** The build writes the covers and PDFs here, so that seeding is quick and needs no fonts. */
export const samplesFolder = packagePath('dist', 'samples')

export const sampleSlots = ['cover', ...langs] as const
export type SampleSlot = (typeof sampleSlots)[number]

export function samplePath(guide: Guide, slot: SampleSlot): string {
  return join(samplesFolder, slot === 'cover' ? `${guide.slug}.jpg` : `${guide.slug}.${slot}.pdf`)
}
