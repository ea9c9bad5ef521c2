import { exportPeople } from '../../../actions/sponsors/portal-exports.ts'
import { backedFiles } from '../../../db/sponsors/backed-files.ts'
import {
  countNewest,
  type HandedPerson,
  handedPeople,
  type Place,
} from '../../../db/sponsors/handed-people.ts'
import { parseId } from '../../../domain/id.ts'
import { backedTitles } from '../../../domain/sponsors/backing.ts'
import { parseInstant, startOfDay } from '../../../domain/time.ts'
import { formatDate, formatFileNumber, formatList } from '../../../i18n/format.ts'
import { countryName, leadRoleNames } from '../../../i18n/leads/terms.ts'
import { portalWording } from '../../../i18n/sponsors/portal.ts'
import { type CsvCell, csvResponse } from '../../admin/csv.ts'
import { type PortalContext, portalUrl } from './portal.ts'

const pageSize = 25
/** Keeps the page quick for a sponsor with very many. */
const mostCounted = 2000

const fileNumbers = ({ leads }: HandedPerson): number[] =>
  [...new Set(leads.map((lead) => lead.fileNumber))].sort((a, b) => a - b)

/** Anything but a place is the top of the list. */
function readPlace(text = ''): Place | null {
  const [time = '', id] = text.split('_')
  const [sentAt, leadId] = [parseInstant(time, startOfDay), parseId(id ?? null)]
  return sentAt && leadId ? { sentAt, leadId } : null
}

export async function peopleView(c: PortalContext): Promise<Views['site/sponsors/overview']['people']> {
  const { app, lang, sponsor } = c.var
  const after = readPlace(c.req.query('people'))
  const people: HandedPerson[] = []
  for await (const batch of handedPeople(app.db, sponsor.id, app.clock.now(), {
    size: 2 * pageSize,
    after,
  })) {
    if (people.push(...batch) > pageSize) break
  }
  const last = people.length > pageSize && people[pageSize - 1]
  const { count, isAll } = await countNewest(app.db, sponsor.id, app.clock.now(), mostCounted)
  return {
    total: portalWording[lang][isAll ? 'peopleTotal' : 'peopleAtLeast'](count),
    rows: people.slice(0, pageSize).map((person) => ({
      email: person.email,
      role: leadRoleNames[lang][person.role],
      country: countryName(lang, person.country),
      files: formatList(
        lang,
        fileNumbers(person).map((number) => formatFileNumber(lang, number)),
      ),
      date: formatDate(lang, person.sentAt),
    })),
    csvUrl: portalUrl(c, '/people.csv'),
    newestUrl: after && `${portalUrl(c, '')}#people`,
    olderUrl: last ? `${portalUrl(c, '', { people: `${last.sentAt}_${last.leadId}` })}#people` : null,
  }
}

async function* rowsOf(
  batches: AsyncIterable<HandedPerson[]>,
  titles: Map<number, string | undefined>,
): AsyncGenerator<CsvCell[][]> {
  for await (const people of batches) {
    yield people.map((person) => {
      const { email, role, country, sentAt, leads } = person
      return [
        email,
        role,
        country,
        sentAt,
        fileNumbers(person).join(' '),
        leads.map(({ id }) => id).join(' '),
        fileNumbers(person)
          .map((number) => titles.get(number))
          .join(' | '),
      ]
    })
  }
}

export async function peopleCsv(c: PortalContext): Promise<Response> {
  const { app, lang, sponsor } = c.var
  const files = await backedFiles(app.db, sponsor.id)
  const titles = new Map(files.map(({ fileNumber, steps }) => [fileNumber, backedTitles(steps)?.[lang]]))
  return csvResponse(c, {
    fileName: 'people.csv',
    header: ['email', 'role', 'country', 'handedOverAt', 'fileNumbers', 'leadIds', 'fileTitles'],
    batches: rowsOf(await exportPeople(app, sponsor), titles),
  })
}
