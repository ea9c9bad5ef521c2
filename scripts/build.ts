import { rm } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { buildAssets } from './build-assets.ts'
import { buildSamples } from './build-samples.ts'
import { typeViews } from './type-views.ts'

async function buildServer(): Promise<void> {
  await rm('dist/chunks', { recursive: true, force: true })
  await build({
    entryPoints: {
      main: 'src/cli/main.ts',
      'pdf-worker': 'src/services/pdf/worker.ts',
      'sheet-worker': 'src/services/sheets/worker.ts',
    },
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Node 20 makes a new hidden class for each `{ ...a, b }`, at 20 times the cost, and fills the heap with them.
    supported: { 'object-rest-spread': false },
    packages: 'external',
    // Kysely is bundled all the same: as 280 modules full of comments, it takes 7 MiB more memory.
    alias: { kysely: fileURLToPath(import.meta.resolve('kysely')) },
    charset: 'utf8',
    logLevel: 'warning',
  })
}

// For editors, which need the views' types before the first check. The check reports what is wrong in them.
typeViews()
await Promise.all([buildServer(), buildAssets(), buildSamples()])
