import type { Db } from '../../../db/database.ts'
import { type LinkedFile, linkedFiles, withSteps } from '../../../db/sponsors/backed-files.ts'
import { visitsPerFile } from '../../../db/sponsors/visits.ts'
import { filePath } from '../../../domain/site/paths.ts'
import { backedTitles, type Titles } from '../../../domain/sponsors/backing.ts'
import { contractState } from '../../../domain/sponsors/sponsor.ts'
import { formatFileNumber, formatNumber } from '../../../i18n/format.ts'
import { portalWording } from '../../../i18n/sponsors/portal.ts'
import { type PortalContext, portalUrl } from './portal.ts'

const pageSize = 10

type OwnFile = LinkedFile & { titles: Titles; isLinked: boolean }

/** More than a page, if there are that many. A file that the sponsor left before it was published is not its own. */
async function ownFiles(db: Db, sponsorId: string, below: number): Promise<OwnFile[]> {
  const files: OwnFile[] = []
  for (let next = below; ; ) {
    const linked = await linkedFiles(db, sponsorId)
      .where('FileNumber', '<', next)
      .limit(pageSize + 1)
      .execute()
    for (const { steps, ...file } of await withSteps(db, sponsorId, linked)) {
      const titles = backedTitles(steps)
      if (titles) files.push({ ...file, titles, isLinked: steps.at(-1)?.isLinked === true })
      next = file.fileNumber
    }
    if (files.length > pageSize || linked.length <= pageSize) return files
  }
}

/** What became of a file after the sponsorship is not the sponsor's to know. */
function stateOf({ isLinked, status }: OwnFile, isInContract: boolean): keyof typeof portalWording.en.states {
  if (!isLinked || !isInContract) return 'ended'
  return status === 'published' || status === 'archived' ? status : 'offline'
}

export async function filesView(c: PortalContext): Promise<Views['site/sponsors/overview']['files']> {
  const { app, lang, sponsor } = c.var
  const below = /^\d{1,9}$/.exec(c.req.query('files') ?? '')?.[0]
  const files = await ownFiles(app.db, sponsor.id, Number(below ?? 10 ** 9))
  const shown = files.slice(0, pageSize)
  const counts = await visitsPerFile(
    app.db,
    sponsor.id,
    shown.map(({ id }) => id),
  )
  const isInContract = contractState(sponsor, app.clock.now()) === 'active'
  return {
    rows: shown.map((file) => {
      const state = stateOf(file, isInContract)
      return {
        number: formatFileNumber(lang, file.fileNumber),
        title: file.titles[lang],
        href: state === 'published' ? filePath(lang, file.slug) : null,
        state: portalWording[lang].states[state],
        views: formatNumber(lang, counts.get(file.id)?.views ?? 0),
        downloads: formatNumber(lang, counts.get(file.id)?.downloads ?? 0),
      }
    }),
    newestUrl: below ? `${portalUrl(c, '')}#files` : null,
    olderUrl:
      files.length > pageSize
        ? `${portalUrl(c, '', { files: String(shown.at(-1)?.fileNumber) })}#files`
        : null,
  }
}
