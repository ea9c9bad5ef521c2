import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { samplesFolder } from '../src/samples/sample-files.ts'
import { packagePath } from '../src/services/package-root.ts'

const sources = packagePath('src', 'samples')
const stampFile = join(samplesFolder, 'stamp')

async function stampOfSources(): Promise<string> {
  const hash = createHash('sha256')
  const names = await readdir(sources, { recursive: true })
  const printed = names.filter((name) => /^(guide|typesetter|sample-files|wording).*\.ts$/.test(name))
  for (const name of printed.sort()) hash.update(await readFile(join(sources, name)))
  return hash.digest('hex')
}

/** Prints the sample covers and PDFs, unless those in `dist` came from the same sources. */
export async function buildSamples(): Promise<void> {
  const stamp = await stampOfSources()
  if (stamp === (await readFile(stampFile, 'utf8').catch(() => null))) return

  await rm(samplesFolder, { recursive: true, force: true })
  await mkdir(samplesFolder, { recursive: true })
  const { printSamples } = await import('../src/samples/typesetter/print-samples.ts')
  await printSamples()
  await writeFile(stampFile, stamp)
}
