import { deleteUnusedBlobs, sweepStorage } from '../../actions/uploads/clean-up.ts'
import { tidyBlobs } from '../../actions/uploads/tidy-blobs.ts'
import { minute } from '../../domain/time.ts'
import type { JobArea } from '../outbox/handler.ts'
import { checkScan } from './check-scan.ts'

export const storageJobs: JobArea = {
  handlers: {
    'settle-blobs': (app, { fileId }) => tidyBlobs(app, fileId),
    'delete-blobs': (app, { paths }) => deleteUnusedBlobs(app, paths),
    'check-scan': checkScan,
  },
  recurring: [{ name: 'sweep-storage', everyMs: 10 * minute, run: sweepStorage }],
}
