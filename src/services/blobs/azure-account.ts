import type { TokenCredential } from '@azure/identity'
import {
  type BlobClient,
  type BlobGenerateSasUrlOptions,
  BlobServiceClient,
  type ContainerClient,
  type UserDelegationKey,
} from '@azure/storage-blob'
import { day, hour, minute } from '../../domain/time.ts'
import { managedIdentity } from '../managed-identity.ts'
import type { Settings } from '../settings.ts'

/** A container, and how to sign its URLs. That depends on how we signed in. */
export interface AzureAccount {
  container: ContainerClient
  sign(blob: BlobClient, options: SasOptions, abortSignal: AbortSignal): Promise<string>
}

type SasOptions = BlobGenerateSasUrlOptions & { expiresOn: Date }

// The SDK's own back-off starts at four seconds, which is most of what a request may wait.
const pipeline = { retryOptions: { maxTries: 3, retryDelayInMs: 200, maxRetryDelayInMs: 1000 } }

export function withAccountKey(connectionString: string, container: string): AzureAccount {
  const service = BlobServiceClient.fromConnectionString(connectionString, pipeline)
  return {
    container: service.getContainerClient(container),
    sign: (blob, options) => blob.generateSasUrl(options),
  }
}

export function withIdentity(
  accountUrl: string,
  container: string,
  credential: TokenCredential,
): AzureAccount {
  const service = new BlobServiceClient(accountUrl, credential, pipeline)
  let key: UserDelegationKey | undefined
  return {
    container: service.getContainerClient(container),
    async sign(blob, options, abortSignal) {
      // A URL expires with the key that signed it, and Azure's clock may be 15 minutes from ours.
      const needed = options.expiresOn.getTime() + hour
      if (!key || key.signedExpiresOn.getTime() < needed) {
        const from = new Date(Date.now() - 15 * minute)
        key = await service.getUserDelegationKey(from, new Date(needed + day), { abortSignal })
      }
      // Later versions sign fields that we do not use, and that Azurite cannot check.
      return blob.generateUserDelegationSasUrl({ ...options, version: '2024-11-04' }, key)
    },
  }
}

export function openAccount(azure: NonNullable<Settings['azure']>): AzureAccount {
  if ('connectionString' in azure) return withAccountKey(azure.connectionString, azure.container)
  return withIdentity(azure.accountUrl, azure.container, managedIdentity(azure.clientId))
}
