import * as assert from 'uvu/assert'
import { acknowledged, fixtureBytes, ok, rejectComment } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Every state, action and role')

// `reviewer` holds a file that is under review; `otherReviewer` does not.
const people = ['editor', 'reviewer', 'otherReviewer', 'lead', 'superAdmin']
const all = (outcome) => people.map(() => outcome)
const reviewers = (outcome) => ['403 FORBIDDEN', ...all(outcome).slice(1)]
const [no, gone, locked] = ['409 INVALID_TRANSITION', '410 FILE_ARCHIVED', '409 FILE_LOCKED']
const verdict = (to) => ['403 FORBIDDEN', to, locked, to, to]

const idle = {
  'submit-for-review': all('ready-for-review'),
  pickup: reviewers(no),
  approve: reviewers(no),
  reject: reviewers(no),
  withdraw: all(no),
  revise: all(no),
  archive: all('archived'),
  restore: all(no),
}
const expectedSteps = {
  draft: idle,
  'needs-updates': idle,
  'ready-for-review': {
    'submit-for-review': all(no),
    pickup: reviewers('under-review'),
    approve: reviewers(no),
    reject: reviewers(no),
    withdraw: all('draft'),
    revise: all(no),
    archive: all(no),
    restore: all(no),
  },
  'under-review': {
    'submit-for-review': all(no),
    pickup: ['403 FORBIDDEN', no, 'under-review', 'under-review', 'under-review'],
    approve: verdict('published'),
    reject: verdict('needs-updates'),
    withdraw: [locked, 'draft', locked, 'draft', 'draft'],
    revise: all(no),
    archive: all(no),
    restore: all(no),
  },
  published: {
    'submit-for-review': all(no),
    pickup: reviewers(no),
    approve: reviewers(no),
    reject: reviewers(no),
    withdraw: all(no),
    revise: all('needs-updates'),
    archive: all('archived'),
    restore: all(no),
  },
  archived: {
    'submit-for-review': all(gone),
    pickup: reviewers(gone),
    approve: reviewers(gone),
    reject: reviewers(gone),
    withdraw: all(gone),
    revise: all(gone),
    archive: all(gone),
    restore: all('draft'),
  },
}

const outcomeOf = ({ status, json }) => (status === 200 ? json.status : `${status} ${json.code}`)

const stepToward = {
  draft: 'submit-for-review',
  'needs-updates': 'submit-for-review',
  'ready-for-review': 'pickup',
  archived: 'restore',
}

/** Walks the file back to `status`, which is far quicker than making a new one with four uploads. */
async function bringTo(world, url, status) {
  for (let file = ok(await world.editor.get(url)); ; ) {
    const isHeldRight = file.status !== 'under-review' || file.holderId === world.reviewer.admin.id
    if (file.status === status && isHeldRight) return file
    const fromReview =
      { draft: 'withdraw', 'ready-for-review': 'withdraw', 'needs-updates': 'reject' }[status] ?? 'approve'
    const fromPublished = status === 'archived' ? 'archive' : 'revise'
    const action = isHeldRight
      ? (stepToward[file.status] ?? (file.status === 'published' ? fromPublished : fromReview))
      : 'pickup'
    const client = action === 'submit-for-review' ? world.editor : world.reviewer
    file = ok(await client.post(`${url}/${action}`, { ...acknowledged, comment: rejectComment }))
  }
}

for (const [status, steps] of Object.entries(expectedSteps)) {
  test(`each action on a file that is ${status} does what the specification says, and is offered only then`, async (world) => {
    const { url } = await world.given.fileIn(status)
    for (const [action, outcomes] of Object.entries(steps)) {
      for (const [n, person] of people.entries()) {
        const { revision } = await bringTo(world, url, status)
        const isOffered = ok(await world[person].get(url)).allowedActions.includes(action)
        const answer = await world[person].post(`${url}/${action}`, {
          ...acknowledged,
          comment: rejectComment,
        })
        assert.is(outcomeOf(answer), outcomes[n], `${person} ${action}`)
        assert.is(isOffered, answer.status === 200, `${person} is offered ${action}`)
        assert.is(ok(await world.editor.get(url)).revision, revision + Number(isOffered))
      }
    }
  })
}

const fieldLocked = '422 FIELD_LOCKED'
const underReview = (outcome) => [locked, outcome, locked, outcome, outcome]
const expectedEdits = {
  draft: { open: all('draft'), draftOnly: all('draft') },
  'ready-for-review': { open: all('draft'), draftOnly: all(fieldLocked), slug: all(fieldLocked) },
  'under-review': {
    open: underReview('under-review'),
    draftOnly: underReview(fieldLocked),
    slug: underReview(fieldLocked),
  },
  published: { open: all('needs-updates'), draftOnly: all(fieldLocked), slug: all(fieldLocked) },
  'needs-updates': { open: all('needs-updates'), draftOnly: all('needs-updates'), slug: all(fieldLocked) },
  archived: { open: all(gone), draftOnly: all(gone), slug: all(gone) },
}

function editsFor(sponsorId, bytes) {
  const patch = (change) => (client, url, file) => client.patch(url, change(file))
  const text = (name, length) =>
    patch((file) => ({ langs: { ar: { [name]: String(file.revision).padEnd(length, 'ب') } } }))
  const flip = (flag) => patch((file) => ({ [flag]: !file[flag] }))
  const upload = (route, content) => (client, url) => client.upload(`${url}/${route}`, content)
  return {
    open: {
      title: text('title', 10),
      subtitle: text('subtitle', 30),
      description: text('fullDescription', 100),
      seo: text('seoTitle', 30),
      points: patch((file) => ({ learningPoints: file.learningPoints.toReversed() })),
      topics: patch((file) => ({
        topics: file.topics.length > 1 ? ['early-stage'] : ['early-stage', 'matrix'],
      })),
      minutes: patch((file) => ({ readingTimeMinutes: file.readingTimeMinutes + 1 })),
      sponsor: patch((file) => ({ sponsorId: file.sponsorId ? null : sponsorId })),
      featured: flip('isFeatured'),
      gated: flip('isGated'),
      downloadable: flip('isDownloadable'),
      socialImage: async (client, url, file) =>
        upload('og-image', await makeImage({ width: 1200, height: 630, label: `${file.revision}` }))(
          client,
          url,
        ),
    },
    draftOnly: {
      category: patch((file) => ({ category: file.category === 'funding' ? 'growth' : 'funding' })),
      cover: async (client, url, file) =>
        upload('cover', await makeImage({ label: `${file.revision}` }))(client, url),
      pdf: (client, url, file) =>
        upload('pdf/fr', file.langs.fr.pageCount === 2 ? bytes.ar : bytes.en)(client, url),
    },
    slug: { slug: patch((file) => ({ slug: `renamed-${file.revision}` })) },
  }
}

for (const [status, expected] of Object.entries(expectedEdits)) {
  test(`each field of a file that is ${status} is as editable as the specification says`, async (world) => {
    ok(
      await world.lead.post('/admin/topics', {
        slug: 'matrix',
        nameEn: 'Matrix',
        nameAr: 'مصفوفة',
        nameFr: 'Matrice',
      }),
    )
    const edits = editsFor((await world.given.sponsor()).id, await fixtureBytes())
    const { url } = await world.given.fileIn(status)
    for (const [group, outcomes] of Object.entries({ slug: all('draft'), ...expected })) {
      for (const [name, edit] of Object.entries(edits[group])) {
        for (const [n, person] of people.entries()) {
          const file = await bringTo(world, url, status)
          const answer = await edit(world[person], url, file)
          assert.is(outcomeOf(answer), outcomes[n], `${person} changes ${name}`)
          assert.is(
            ok(await world.editor.get(url)).revision,
            file.revision + Number(answer.status === 200),
            name,
          )
        }
      }
    }
  })
}

test.run()
