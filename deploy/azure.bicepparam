// Your installation. azure.bicep describes every parameter. Secrets come from the shell, so this file holds none.
using 'azure.bicep'

param publicUrl = 'https://files.example.com'
param mailFrom = 'Founder Files <files@example.com>'

param imageTag = readEnvironmentVariable('IMAGE_TAG', '')
param appSecret = readEnvironmentVariable('APP_SECRET')
param edgeSecret = readEnvironmentVariable('EDGE_SECRET')
param smtpUrl = readEnvironmentVariable('SMTP_URL')

// On its own. `az ad signed-in-user show` prints your name and id.
param databaseAdmin = { name: 'you@example.com', objectId: '00000000-0000-0000-0000-000000000000', type: 'User' }

// Beside Articles, in place of databaseAdmin. Read a URL that holds a password from the shell, as above.
// param databaseUrl = 'mssql://SERVER.database.windows.net/DATABASE?authentication=ActiveDirectoryManagedIdentity'
// param adminUrl = 'https://files-admin.example.com'

// Single sign-on:
// param oidcIssuer = 'https://login.microsoftonline.com/TENANT_ID/v2.0'
// param oidcClientId = 'CLIENT_ID'
// param oidcClientSecret = readEnvironmentVariable('OIDC_CLIENT_SECRET')

// Instant purges, or any other setting:
// param moreSettings = { CLOUDFLARE_ZONE_ID: 'ZONE_ID' }
// param moreSecrets = { CLOUDFLARE_API_TOKEN: readEnvironmentVariable('CLOUDFLARE_API_TOKEN') }
// OAuth for mail and DKIM (docs/mail.md) go in the same two: SMTP_OAUTH_CLIENT_SECRET, SMTP_OAUTH_REFRESH_TOKEN
// and DKIM_PRIVATE_KEY in moreSecrets, and the other SMTP_OAUTH_ and DKIM_ settings in moreSettings.
