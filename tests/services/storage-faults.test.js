import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { connect, createServer } from 'node:net'
import { buffer } from 'node:stream/consumers'
import * as assert from 'uvu/assert'
import { openBlobStore } from '../../src/services/blobs/open.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { startAzurite } from '../support/azurite.js'
import { assertStored, uploadTraces } from '../support/blobs.js'
import { ok } from '../support/given.js'
import { makeImage } from '../support/uploads.js'
import { withWorld, worldSuite } from '../support/world.js'

const test = worldSuite('storage faults')

/** A line to Azurite whose `state` is up, down or hanging. It also hangs once `bytesLeft` have come back. */
async function faultyLine(origin) {
  const line = { state: 'up', bytesLeft: Infinity }
  const server = createServer((client) => {
    const upstream = connect(new URL(origin).port, '127.0.0.1')
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      from
        .unref()
        .on('error', () => {})
        .on('close', () => to.destroy())
      from.on('data', (chunk) => {
        if (line.state === 'down') from.destroy()
        if (line.state !== 'up' || line.bytesLeft <= 0) return
        if (from === upstream) line.bytesLeft -= chunk.length
        to.write(chunk)
      })
    }
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return Object.assign(line, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close(),
  })
}

async function withAzure(work) {
  const azurite = await startAzurite()
  const line = await faultyLine(azurite.origin)
  const env = { AZURE_STORAGE_CONNECTION_STRING: azurite.connectionStringAt(line.origin) }
  try {
    await withWorld({ env }, (world) => work(world, line))
  } finally {
    line.close()
    await azurite.stop()
  }
}

/** The same storage with little patience, so that only the hang is quick and a slow machine fails nothing else. */
const impatient = ({ app }, serviceTimeoutMs) =>
  openBlobStore({ ...app.settings, serviceTimeoutMs }, app.clock.now)

async function assertOutageThenRecovery(world, during) {
  const [file, cover] = [await world.given.draft(), await makeImage()]
  const before = await uploadTraces(world)
  const answer = await during(() => world.editor.upload(`${file.url}/cover`, cover))
  assert.equal([answer.status, answer.json.code], [503, 'UNAVAILABLE'])
  assert.equal(await uploadTraces(world), before)
  ok(await world.editor.upload(`${file.url}/cover`, cover))
  await assertStored(world, `${file.slug}/cover.jpg`, cover)
}

/** Replaces one of Node's file functions while `work` runs. */
async function replacing(owner, name, replacement, work) {
  const original = owner[name]
  owner[name] = replacement
  syncBuiltinESMExports()
  try {
    return await work()
  } finally {
    owner[name] = original
    syncBuiltinESMExports()
  }
}

const systemError = (code) => Object.assign(new Error(code), { code, syscall: 'write' })

test('Azure goes down, hangs and comes back', () =>
  withAzure(async (world, line) => {
    const patient = world.app.blobs
    for (const state of ['down', 'hanging']) {
      await assertOutageThenRecovery(world, async (upload) => {
        line.state = state
        if (state === 'hanging') world.app.blobs = await impatient(world, 200)
        const answer = await upload()
        line.state = 'up'
        world.app.blobs = patient
        return answer
      })
    }

    await patient.create('large', Buffer.alloc(3_000_000), 'application/pdf')
    line.bytesLeft = 500_000
    const download = (await impatient(world, 1000)).read('large').then(buffer)
    assert.instance(await download.catch((error) => error), Unavailable, 'a stall in mid-download')
  }))

test('the disk fills while the upload arrives', (world) => {
  const { createWriteStream } = fs
  const write = (...args) => args.at(-1)(systemError('ENOSPC'))
  const full = (path, options) => createWriteStream(path, { ...options, fs: { ...fs, write, writev: write } })
  return assertOutageThenRecovery(world, (upload) => replacing(fs, 'createWriteStream', full, upload))
})

test('the disk fills halfway through storing it', async (world) => {
  const full = async (_from, to) => {
    fs.writeFileSync(to, 'half')
    throw systemError('ENOSPC')
  }
  await assertOutageThenRecovery(world, (upload) => replacing(fs.promises, 'copyFile', full, upload))
  assert.equal(fs.readdirSync(`${world.dataDir}/blobs/.partial`), [])
})

test('a large file is flushed as it is copied, and a full disk leaves none of it', async (world) => {
  const [bytes, localFile] = [randomBytes(2_500_000), `${world.dataDir}/large.pdf`]
  fs.writeFileSync(localFile, bytes)
  const { open } = fs.promises
  let [flushedSizes, room] = [[], 2_000_000]
  async function watchedOpen(...args) {
    const handle = await open(...args)
    handle.datasync = async () => {
      const { size } = await handle.stat()
      if (size > room) throw systemError('ENOSPC')
      flushedSizes.push(size)
    }
    return handle
  }
  const noClone = () => Promise.reject(systemError('ENOTSUP'))
  const create = () => world.app.blobs.create('large', { localFile }, 'application/pdf')
  const store = () =>
    replacing(fs.promises, 'copyFile', noClone, () => replacing(fs.promises, 'open', watchedOpen, create))

  assert.instance(await store().catch((error) => error), Unavailable)
  assert.equal(fs.readdirSync(`${world.dataDir}/blobs/.partial`), [])
  assert.not.ok(await world.app.blobs.exists('large'))

  flushedSizes = []
  room = Infinity
  await store()
  assert.equal(flushedSizes, [2 ** 20, 2 ** 21, bytes.length])
  assert.ok(bytes.equals(await buffer(await world.app.blobs.read('large'))))
})

test('a disk without hard links works too', async (world) => {
  const [file, cover] = [await world.given.draft(), await makeImage()]
  const unsupported = () => Promise.reject(systemError('ENOTSUP'))
  ok(await replacing(fs.promises, 'link', unsupported, () => world.editor.upload(`${file.url}/cover`, cover)))
  await assertStored(world, `${file.slug}/cover.jpg`, cover)
})

test.run()
