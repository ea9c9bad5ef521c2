import { readdir } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import * as assert from 'uvu/assert'
import { uploadFolder } from '../../src/actions/uploads/store-upload.ts'

/** The paths in storage, sorted, without the `founder-files/` that they all start with. */
export async function storedPaths(world, prefix = '') {
  const paths = []
  for await (const { path } of world.app.blobs.list(`founder-files/${prefix}`)) {
    paths.push(path.replace('founder-files/', ''))
  }
  return paths.sort()
}

export async function assertStored(world, path, expected) {
  const stream = await world.app.blobs.read(`founder-files/${path}`)
  assert.ok(stream && expected.equals(await buffer(stream)), `${path} should hold the uploaded bytes`)
}

export function temporaryUploads(world) {
  return readdir(uploadFolder(world.app)).catch(() => [])
}

/** All that an upload can change, to compare before and after one that must change nothing. */
export async function uploadTraces(world) {
  const rows = (table) => world.db.selectFrom(table).selectAll().execute()
  return {
    blobs: await storedPaths(world),
    temporary: await temporaryUploads(world),
    files: await rows('FounderFile'),
    editions: await rows('FounderFileLang'),
    assets: await rows('FounderFileAsset'),
    audit: await rows('FounderFileAuditLog'),
  }
}

/** Uploads to a new draft, and checks that the refusal speaks three languages and leaves no trace. */
export async function uploadRefusal(world, route, bytes, options) {
  const file = await world.given.draft()
  const before = await uploadTraces(world)
  const answer = await world.editor.upload(`${file.url}/${route}`, await bytes, options)
  assert.equal(await uploadTraces(world), before)
  const [error] = answer.json.errors
  assert.match(error.message_ar, /\p{Script=Arabic}/u)
  assert.is.not(error.message_fr, error.message_en)
  return { verdict: `${answer.status} ${answer.errors}`, message: answer.json.message }
}
