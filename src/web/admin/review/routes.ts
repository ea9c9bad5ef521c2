import { Hono } from 'hono'
import { displayTitle } from '../../../domain/files/file.ts'
import { reviewWording } from '../../../i18n/review/review.ts'
import type { AdminEnv } from '../../env.ts'
import { respond } from '../../respond.ts'
import { fileHeader } from '../files/file-header.ts'
import { fileParam } from '../files/file-param.ts'
import { adminPage } from '../render.ts'
import { reviewJson, reviewScreen } from './review-screen.ts'

export const reviewRoutes = new Hono<AdminEnv>().get('/founder-files/:ref/review', async (c) => {
  const { lang } = c.var
  const { title } = reviewWording[lang]
  const file = await fileParam(c)
  return respond(c, {
    json: () => reviewJson(c, file),
    fragment: () => reviewScreen(c, file),
    page: async () => {
      const body = fileHeader(c, file, title) + (await reviewScreen(c, file))
      return adminPage(c, { title: `${title} · ${displayTitle(file, lang)}`, section: 'files', body })
    },
  })
})
