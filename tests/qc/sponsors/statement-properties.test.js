import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { acknowledged, ok } from '../../support/given.js'
import { statementOf } from '../../support/sponsors.js'
import { withWorld } from '../../support/world.js'

const test = suite('Statements, for any sequence of changes')

const hour = 3_600_000
const dayOf = (time) => new Date(time).toISOString().slice(0, 10)
const start = Date.parse('2028-01-20T00:00:00Z')

const oneOfThree = fc.nat(2)
const changes = fc.array(
  fc.record({
    hours: fc.constantFrom(0, 0, 7, 24, 41, 100, 190, 290, 1100),
    kind: fc.constantFrom(
      ...'publish publish archive restore link link link unlink fee contract read'.split(' '),
    ),
    file: oneOfThree,
    sponsor: oneOfThree,
    monthlyFee: fc.integer({ min: 1, max: 999_999 }),
    currency: fc.constantFrom('USD', 'KWD', 'JPY'),
    starts: fc.constantFrom(-400, -400, -400, -5, 3),
    lasts: fc.constantFrom(2, 12, 398, 403, 900, 900, 900),
  }),
  { minLength: 45, maxLength: 45 },
)

/** Makes the change through the product's routes. If they accept it, `state` notes it too. */
async function apply({ lead }, state, now, change) {
  const [file, sponsor] = [state.files[change.file], state.sponsors[change.sponsor]]
  const accepted = async (request, target, values) => {
    const { status, text } = await request
    assert.ok([200, 409, 410, 422].includes(status), text)
    if (status === 200) Object.assign(target, values)
  }
  const link = (sponsorId) => accepted(lead.patch(file.url, { sponsorId }), file, { sponsorId })
  const edit = (terms) => accepted(lead.patch(`/admin/sponsors/${sponsor.id}`, terms), sponsor, terms)
  const inDays = (days) => dayOf(now + days * 24 * hour)
  await {
    async publish() {
      for (const step of ['submit-for-review', 'pickup']) await lead.post(`${file.url}/${step}`)
      await accepted(lead.post(`${file.url}/approve`), file, { wasPublished: true })
    },
    archive: () => accepted(lead.post(`${file.url}/archive`, acknowledged), file, { isArchived: true }),
    restore: () => accepted(lead.post(`${file.url}/restore`), file, { isArchived: false }),
    link: () => link(sponsor.id),
    unlink: () => link(null),
    fee: () => edit({ monthlyFee: change.monthlyFee, currency: change.currency }),
    contract: () =>
      edit({ contractStart: inDays(change.starts), contractEnd: inDays(change.starts + change.lasts) }),
    read: () => statementOf(lead, sponsor, ''),
  }[change.kind]()
}

/** Counts day by day, from how things stood at the end of each day. It shares no code with the product. */
function owed(diary, month, place) {
  const at = (day) => diary.findLast((entry) => entry.day <= day)?.state
  const days = Array.from({ length: 31 }, (_, n) => `${month}-${String(n + 1).padStart(2, '0')}`).filter(
    (day) => dayOf(Date.parse(day)) === day,
  )
  const { id, contractStart, contractEnd, monthlyFee, currency } = at(days.at(-1)).sponsors[place]
  const count = days
    .filter((day) => day >= contractStart.slice(0, 10) && day <= contractEnd.slice(0, 10))
    .flatMap((day) => at(day)?.files ?? [])
    .filter((file) => file.sponsorId === id && file.wasPublished && !file.isArchived).length
  return { days: count, total: Math.round((monthlyFee * count) / days.length), currency }
}

function assertAddsUp({ lines, files, total }) {
  assert.is(
    lines.reduce((sum, line) => sum + line.amount, 0),
    total,
  )
  for (const file of files) {
    let [days, amount] = [0, 0]
    for (const line of lines.filter(({ fileId }) => fileId === file.id)) {
      days += line.days
      amount += line.amount
      assert.ok(days >= 0 && amount >= 0, 'Nothing is credited that was not charged.')
    }
    assert.is(days, file.days)
  }
}

const described = ({ fileNumber, kind, days, amount }) => [fileNumber, kind, Math.abs(days), Math.abs(amount)]

async function run(world, sequence, seen) {
  const { given, lead, setClock } = world
  await setClock(new Date(start).toISOString())
  const state = { sponsors: [], files: [] }
  for (const monthlyFee of [100_000, 33_333, 7]) {
    const sponsor = await given.sponsor({
      monthlyFee,
      contractStart: '2028-01-01',
      contractEnd: '2030-01-01',
    })
    state.sponsors.push(sponsor)
    const { url, sponsorId } = await given.completeDraft({ sponsorId: sponsor.id })
    state.files.push({ url, sponsorId })
  }

  let now = start
  const diary = [{ day: dayOf(now), state: structuredClone(state) }]
  for (const change of sequence) {
    now += change.hours * hour
    await setClock(new Date(now).toISOString())
    await apply(world, state, now, change)
    diary.push({ day: dayOf(now), state: structuredClone(state) })
  }

  const billing = ok(await lead.get('/admin/billing')).items.reverse()
  const months = new Set()
  for (let time = start; time <= now; time += hour) months.add(dayOf(time).slice(0, 7))
  for (const month of months) {
    for (const [place, sponsor] of state.sponsors.entries()) {
      const statement = await statementOf(lead, sponsor, month)
      const { days, total, currency, lines } = statement
      assert.equal({ days, total, currency }, owed(diary, month, place), `${month}, sponsor ${place}`)
      assertAddsUp(statement)
      const billed = billing.filter(
        (line) => line.sponsorId === sponsor.id && line.createdAt.startsWith(month),
      )
      assert.equal(
        lines.filter(({ reason }) => reason === 'sponsor-change').map(described),
        billed.sort((a, b) => a.fileNumber - b.fileNumber).map(described),
      )
      for (const { kind, reason } of lines) seen.add(`${kind} ${reason}`)
    }
  }
}

test('each equals the days owed, counted one by one, and agrees with Billing', async () => {
  const seen = new Set()
  const property = fc.asyncProperty(changes, (sequence) =>
    withWorld({}, (world) => run(world, sequence, seen)),
  )
  await fc.assert(property, { seed: 20280120, numRuns: 6, endOnFailure: true, includeErrorInReport: true })
  assert.equal([...seen].sort(), [
    'charge restored',
    'charge sponsor-change',
    'credit archived',
    'credit sponsor-change',
    'fee month-start',
    'fee published',
    'rounding rounding',
  ])
})

test.run()
