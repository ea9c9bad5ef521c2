import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { langs } from '../../domain/lang.ts'
import type { Guide } from '../guide.ts'
import { guides } from '../guides.ts'
import { samplePath } from '../sample-files.ts'
import { arabicTypesetter } from './arabic.ts'
import { loadArabicFonts } from './arabic-fonts.ts'
import { printCover } from './cover.ts'
import { coverArt } from './cover-art.ts'
import { printGuide } from './guide-pdf.ts'
import { latinTypesetter } from './latin.ts'

async function printOne(guide: Guide): Promise<void> {
  const art = coverArt[guide.slug]
  if (!art) throw new Error(`The sample guide ${guide.slug} has no cover art.`)
  await writeFile(samplePath(guide, 'cover'), await printCover(art))
  for (const lang of langs) {
    const bytes = await printGuide(
      { lang, text: guide[lang], art },
      lang === 'ar' ? arabicTypesetter : latinTypesetter,
    )
    await writeFile(samplePath(guide, lang), bytes)
  }
}

export async function printSamples(): Promise<void> {
  const fontFolder = await mkdtemp(join(tmpdir(), 'founder-files-fonts-'))
  try {
    await loadArabicFonts(fontFolder)
    await Promise.all(guides.map((guide) => printOne(guide)))
  } finally {
    // Windows keeps a loaded font locked until the process ends.
    await rm(fontFolder, { recursive: true }).catch(() => {})
  }
}
