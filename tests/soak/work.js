import { randomUUID } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import { content, ok } from '../support/given.js'
import { makeImage, makePdf } from '../support/uploads.js'
import { sha256 } from './checks.js'

/** What the server has said yes to. All of it must be there at the end. */
export function newPromises() {
  return { files: [], saves: [], uploads: [], leads: [], faults: [], lastSampleRow: 0 }
}

/** The answer's JSON if it was a success. A dead server gives null, and so does a refusal. */
async function attempt(promises, request) {
  const answer = await request.catch(() => pause(40))
  if (answer?.status === 500) promises.faults.push(`A request got a 500: ${answer.text.slice(0, 200)}`)
  return answer?.status < 300 ? answer.json : null
}

function nextUpload(file, random) {
  const lacking = file.coverImageUrl
    ? Object.keys(file.langs).find((lang) => !file.langs[lang].pdfUrl)
    : 'cover'
  return lacking ?? (random() < 0.4 ? ['cover', 'en', 'ar', 'fr'][Math.floor(random() * 4)] : null)
}

const cover = await makeImage()

async function upload(client, promises, file, slot) {
  const label = randomUUID()
  // No two uploads have the same bytes. A reader ignores what follows the end of an image.
  const bytes =
    slot === 'cover' ? Buffer.concat([cover, Buffer.from(label)]) : await makePdf({ label, bytes: 200_000 })
  const saved = await attempt(
    promises,
    client.upload(`/admin/founder-files/${file.id}/${slot === 'cover' ? slot : `pdf/${slot}`}`, bytes),
  )
  if (saved) promises.uploads.push({ fileId: file.id, slot, hash: sha256(bytes) })
}

async function save(client, promises, file, field, value) {
  const saved = await attempt(promises, client.patch(`/admin/founder-files/${file.id}`, { [field]: value }))
  if (saved) promises.saves.push({ fileId: file.id, revision: saved.revision, field, value })
}

/** No two requests give the same SEO title, so two files that share one came from one request. */
async function create(client, promises) {
  const langs = { ...content.langs, en: { ...content.langs.en, seoTitle: `Soak ${randomUUID()}` } }
  const file = await attempt(promises, client.post('/admin/founder-files', { ...content, langs }))
  if (file) promises.files.push(file.id)
  return file
}

async function move(client, promises, file, action, body) {
  const moved = await attempt(promises, client.post(`/admin/founder-files/${file.id}/${action}`, body))
  if (moved)
    promises.saves.push({ fileId: file.id, revision: moved.revision, field: null, value: moved.status })
}

const nextStep = {
  draft: 'submit-for-review',
  'needs-updates': 'submit-for-review',
  'ready-for-review': 'pickup',
  'under-review': 'approve',
  published: 'revise',
  archived: 'restore',
}

async function workOn(client, promises, file, random) {
  const isOpen = file.status === 'draft' || file.status === 'needs-updates'
  const slot = isOpen && nextUpload(file, random)
  if (file.revision < 12 && file.status === 'draft' && random() < 0.25) {
    // A rename moves the file's blobs, which is the longest way for a kill to cut across.
    return save(client, promises, file, 'slug', `soak-${randomUUID()}`)
  }
  if (slot) return upload(client, promises, file, slot)
  if (file.status === 'published' || (isOpen && random() < 0.3))
    return save(client, promises, file, 'langs.en.title', `Title ${randomUUID()}`)
  return move(client, promises, file, nextStep[file.status])
}

/** Takes files from nothing to published, and edits some of them again, until the signal. */
export async function edit(client, promises, random, signal) {
  let id
  while (!signal.aborted) {
    id ??= (await create(client, promises))?.id
    const file = id && (await attempt(promises, client.get(`/admin/founder-files/${id}`)))
    if (file?.status === 'published' && random() < 0.5) id = undefined
    else if (file) await workOn(client, promises, file, random)
  }
}

export function addSponsors(client) {
  const add = async (name) =>
    ok(
      await client.post('/admin/sponsors', {
        name,
        nameAr: 'راعٍ تجريبي',
        tier: 'gold',
        websiteUrl: 'https://sponsor.example.com',
        shortDescription: 'A sample sponsor.',
        shortDescriptionAr: 'راعٍ تجريبي.',
        contractStart: '2020-01-01',
        contractEnd: `${new Date().getUTCFullYear() + 1}-12-31`,
        contactEmail: 'sponsor@example.com',
      }),
    ).id
  return Promise.all(['First Bank', 'Second Bank'].map(add))
}

/** Takes complete files round the workflow and changes their sponsors, which makes events and billing rows. */
export async function circulate(client, promises, { files, sponsors }, random, signal) {
  const removal = { acknowledgeRemoval: true, acknowledgeRestoreWindow: true }
  while (!signal.aborted) {
    const { id } = files[Math.floor(random() * files.length)]
    const file = await attempt(promises, client.get(`/admin/founder-files/${id}`))
    if (!file) continue
    const sponsorId = sponsors.find((each) => each !== file.sponsorId)
    const isOpen = file.status === 'draft' || file.status === 'needs-updates'
    if (isOpen && random() < 0.5) await save(client, promises, file, 'sponsorId', sponsorId)
    else if (file.status === 'published' && random() < 0.4)
      await move(client, promises, file, 'archive', removal)
    else await move(client, promises, file, nextStep[file.status])
    // A server that is never idle gets hardly any upload through.
    await pause(random() * 120)
  }
}

/** Makes drafts and saves them over and over, so that many kills fall inside a save. */
export async function keepSaving(client, promises, random, signal) {
  let file
  while (!signal.aborted) {
    if (!file || random() < 0.1) file = await create(client, promises)
    if (file) await save(client, promises, file, 'langs.fr.title', `Titre ${randomUUID()}`)
    await pause(random() * 120)
  }
}

/** Replaces covers and renames their drafts. Unlike a PDF, a cover gets through in a short life of the server. */
export async function keepUploading(client, promises, random, signal) {
  let file
  while (!signal.aborted) {
    if (!file || random() < 0.05) file = await create(client, promises)
    if (file) await upload(client, promises, file, 'cover')
    if (file && random() < 0.3) await save(client, promises, file, 'slug', `soak-${randomUUID()}`)
  }
}

/** Downloads until the signal. Like a person, a visitor whose answer was lost sends the same form again. */
export async function visit(client, promises, slugs, random, signal) {
  while (!signal.aborted) {
    const submissionId = randomUUID()
    const form = {
      submissionId,
      email: `${submissionId}@example.org`,
      role: 'founder',
      country: 'MA',
      consentMarketing: true,
    }
    const path = `/founder-files/${slugs[Math.floor(random() * slugs.length)]}/download`
    let answer = null
    while (!answer && !signal.aborted) answer = await attempt(promises, client.post(path, form))
    if (answer) promises.leads.push(form.email)
    await pause(random() * 400)
  }
}
