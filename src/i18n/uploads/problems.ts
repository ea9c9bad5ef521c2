import type { Slot } from '../../domain/files/file.ts'
import { slotField } from '../../domain/files/file.ts'
import { perLang } from '../../domain/lang.ts'
import type { WordedProblem } from '../../domain/problems.ts'
import {
  type Dimensions,
  dimensionFaults,
  type ImageSlot,
  imageLimits,
  imageRules,
  maxBytesFor,
  ratioName,
} from '../../domain/uploads/upload-rules.ts'
import { formatNumber, formatSize } from '../format.ts'
import { wordedProblem } from '../wording.ts'
import { uploadRefusals } from './refusals.ts'

type Texts = (typeof uploadRefusals)['en']

export function uploadProblem(slot: Slot, code: string, pick: (t: Texts) => string): WordedProblem {
  return wordedProblem(slotField(slot), code, uploadRefusals, pick)
}

/** `sizeBytes` is null when we stopped reading before the end. */
export function tooLargeProblem(slot: Slot, sizeBytes: number | null): WordedProblem {
  const messages = perLang((lang) => {
    const limit = [formatSize(lang, maxBytesFor(slot)), formatNumber(lang, maxBytesFor(slot))] as const
    const t = uploadRefusals[lang]
    return sizeBytes === null ? t.farTooLarge(...limit) : t.tooLarge(formatNumber(lang, sizeBytes), ...limit)
  })
  return { field: slotField(slot), code: 'TOO_LARGE', messages }
}

export function dimensionProblems(slot: ImageSlot, dimensions: Dimensions): WordedProblem[] {
  const rule = imageRules[slot]
  const size = `${dimensions.width}×${dimensions.height}`
  const wordings = {
    WRONG_ASPECT_RATIO: (t: Texts) => t.WRONG_ASPECT_RATIO(slot, size, ratioName(dimensions), rule.ratioName),
    IMAGE_TOO_SMALL: (t: Texts) => t.IMAGE_TOO_SMALL(size, `${rule.minWidth}×${rule.minHeight}`),
    TOO_MANY_PIXELS: (t: Texts) => t.TOO_MANY_PIXELS(size, imageLimits.maxPixels / 1_000_000),
  }
  return dimensionFaults(slot, dimensions).map((fault) => uploadProblem(slot, fault, wordings[fault]))
}
