import type { Body } from '../domain/input.ts'
import { perLang } from '../domain/lang.ts'
import type { Guide } from './guide.ts'
import { sampleWording } from './wording.ts'

/** A guide as the body that creates its file. Copies after the first are told apart by their number. */
export function guideFields(guide: Guide, sponsors: Record<string, string>, copy = 1): Body {
  const { slug, category, topics, readingTimeMinutes } = guide
  return {
    slug: copy === 1 ? slug : `${slug}-${copy}`,
    category,
    topics,
    readingTimeMinutes,
    sponsorId: sponsors[slug] ?? null,
    isFeatured: copy === 1 && slug === 'raising-your-first-round',
    langs: perLang((lang) => ({
      title: copy === 1 ? guide[lang].title : `${guide[lang].title} (${copy})`,
      subtitle: guide[lang].subtitle,
      fullDescription: `${guide[lang].description} ${sampleWording[lang].notice}`,
    })),
    learningPoints: guide.en.points.map((_, index) => perLang((lang) => guide[lang].points[index]?.[0])),
  }
}
