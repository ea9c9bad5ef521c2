import { Hono } from 'hono'
import { displayTitle } from '../../../domain/files/file.ts'
import { isLang } from '../../../domain/lang.ts'
import { reviewWording } from '../../../i18n/review/review.ts'
import type { AdminEnv } from '../../env.ts'
import { respond } from '../../respond.ts'
import { fileHeader } from '../files/file-header.ts'
import { fileParam } from '../files/file-param.ts'
import { adminPage } from '../render.ts'
import { baselineOf } from './baseline.ts'
import { compareRoutes } from './compare/routes.ts'
import { readerRoutes } from './reader.ts'
import { reviewJson } from './review-json.ts'
import { changedPdf, reviewScreen } from './review-screen.ts'

export const reviewRoutes = new Hono<AdminEnv>()
  .route('/', compareRoutes)
  .route('/', readerRoutes)
  .get('/founder-files/:ref/review', async (c) => {
    const { lang } = c.var
    const { title } = reviewWording[lang]
    const file = await fileParam(c)
    // A comparison that waits for its pages asks for itself alone.
    const pdf = c.req.query('pdf')
    return respond(c, {
      json: () => reviewJson(c, file),
      fragment: async () =>
        isLang(pdf) ? changedPdf(c, file, pdf, await baselineOf(c, file)) : reviewScreen(c, file),
      page: async () => {
        const body = fileHeader(c, file, title) + (await reviewScreen(c, file))
        return adminPage(c, { title: `${title} · ${displayTitle(file, lang)}`, section: 'files', body })
      },
    })
  })
