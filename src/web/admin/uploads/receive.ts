import { fileOpenTo } from '../../../actions/uploads/attach.ts'
import { uploadRefusal } from '../../../actions/uploads/inspect.ts'
import { storeUpload } from '../../../actions/uploads/store-upload.ts'
import type { FounderFile, Slot } from '../../../domain/files/file.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { maxBytesFor } from '../../../domain/uploads/upload-rules.ts'
import { tooLargeProblem } from '../../../i18n/uploads/problems.ts'
import type { AdminContext } from '../../env.ts'
import { receiveFile } from './incoming.ts'
import type { Reception } from './multipart.ts'

function refusalOf(slot: Slot, reception: Exclude<Reception, { outcome: 'received' }>): Refusal {
  switch (reception.outcome) {
    case 'too-large':
      return new Refusal([tooLargeProblem(slot, reception.sizeBytes)], 'TOO_LARGE', {
        limitBytes: maxBytesFor(slot),
        sizeBytes: reception.sizeBytes,
      })
    case 'not-multipart':
      return uploadRefusal(slot, 'FILE_REQUIRED', (t) => t.notMultipart)
    case 'no-file':
      return uploadRefusal(slot, 'FILE_REQUIRED', (t) => t.noFile)
    case 'interrupted':
      return uploadRefusal(slot, 'MALFORMED_BODY', (t) => t.interrupted)
  }
}

/** Uploads the request's part `file`, with its optional field `revision`. */
export function receiveUpload(c: AdminContext, ref: string, slot: Slot): Promise<FounderFile> {
  const { app, admin } = c.var
  return receiveFile(c, {
    maxBytes: maxBytesFor(slot),
    admit: () => fileOpenTo(app, admin, ref, slot),
    take(reception, localFile, file) {
      if (reception.outcome !== 'received') throw refusalOf(slot, reception)
      return storeUpload(app, admin, file.id, slot, { localFile }, reception.fields.revision)
    },
  })
}
