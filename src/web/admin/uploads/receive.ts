import { fileOpenTo } from '../../../actions/uploads/attach.ts'
import { uploadRefusal } from '../../../actions/uploads/inspect.ts'
import { storeUpload } from '../../../actions/uploads/store-upload.ts'
import type { FounderFile, Slot } from '../../../domain/files/file.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { maxBytesFor } from '../../../domain/uploads/upload-rules.ts'
import { tooLargeProblem } from '../../../i18n/uploads/problems.ts'
import type { AdminContext } from '../../env.ts'
import type { MultipartResult } from './multipart.ts'
import { receiveFile } from './receive-file.ts'

function refusalOf(slot: Slot, result: Exclude<MultipartResult, { outcome: 'received' }>): Refusal {
  switch (result.outcome) {
    case 'too-large':
      return new Refusal([tooLargeProblem(slot, result.sizeBytes)], 'TOO_LARGE', {
        limitBytes: maxBytesFor(slot),
        sizeBytes: result.sizeBytes,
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
    findOwner: () => fileOpenTo(app, admin, ref, slot),
    store(result, localFile, file) {
      if (result.outcome !== 'received') throw refusalOf(slot, result)
      return storeUpload(app, admin, file.id, slot, { localFile }, result.fields.revision)
    },
  })
}
