import { sponsorProblem } from '../../../actions/sponsors/sponsor-fields.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { imageLimits } from '../../../domain/uploads/upload-rules.ts'
import type { AdminContext } from '../../env.ts'
import { receiveFile } from './receive-file.ts'

/** Receives a sponsor's logo or the site's. */
export function receiveLogo<Owner>(
  c: AdminContext,
  findOwner: () => Promise<Owner>,
  store: (localFile: string) => Promise<Owner>,
): Promise<Owner> {
  const { maxBytes } = imageLimits
  return receiveFile(c, {
    maxBytes,
    findOwner,
    store({ outcome }, localFile) {
      if (outcome === 'too-large') throw Refusal.of('TOO_LARGE', { limitBytes: maxBytes })
      if (outcome !== 'received') throw new Refusal([sponsorProblem('file', 'FILE_REQUIRED')])
      return store(localFile)
    },
  })
}
