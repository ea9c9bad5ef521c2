import type { Instant } from '../../domain/time.ts'
import type { Settings } from '../settings.ts'
import { diskStore } from './disk.ts'
import type { BlobStore } from './store.ts'

/** Makes no request, so the server also starts while storage is down. */
export async function openBlobStore(settings: Settings, now: () => Instant): Promise<BlobStore> {
  if (!settings.azure) return diskStore(settings)
  const { openAccount } = await import('./azure-account.ts')
  const { azureStore } = await import('./azure.ts')
  return azureStore(openAccount(settings.azure), { now, timeoutMs: settings.serviceTimeoutMs })
}
