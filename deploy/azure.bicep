// Founder Files on Azure, in one resource group. docs/deployment.md has the steps.

@description('Names the storage account, the registry and the SQL server. Lower-case letters and digits, unique across Azure.')
@minLength(5)
@maxLength(24)
param uniqueName string = 'files${uniqueString(resourceGroup().id)}'

param location string = resourceGroup().location

@description('The tag of the founder-files image in the registry. While it is empty, everything but the app is made.')
param imageTag string = ''

@minValue(1)
param maxReplicas int = 4

@description('PUBLIC_URL: the origin of the public pages, such as https://www.example.com.')
param publicUrl string

@description('ADMIN_URL: the origin of the control panel, if it has its own.')
param adminUrl string = ''

@description('APP_SECRET. Give the same one every time: a new one breaks emailed links and authenticator apps.')
@secure()
@minLength(32)
param appSecret string

@description('EDGE_SECRET, which the Worker also gets.')
@secure()
@minLength(32)
param edgeSecret string

@description('SMTP_URL, such as smtps://user:password@smtp.example.com:465.')
@secure()
@minLength(1)
param smtpUrl string

@description('MAIL_FROM, such as Founder Files <files@example.com>.')
param mailFrom string = ''

@description('DATABASE_URL of an existing database, such as that of Articles. While it is empty, a new one is made.')
@secure()
param databaseUrl string = ''

@description('Who administers a new SQL server: an Entra user or group. Needed unless databaseUrl is set.')
param databaseAdmin {
  name: string
  objectId: string
  type: 'User' | 'Group'
}?

@description('The service objective of a new database.')
param databaseSku string = 'S1'

@description('Holds each upload until Defender for Storage has found it clean. Azure charges for this.')
param scanUploads bool = true

@description('OIDC_ISSUER, which turns on single sign-on.')
param oidcIssuer string = ''

@description('OIDC_CLIENT_ID.')
param oidcClientId string = ''

@description('OIDC_CLIENT_SECRET.')
@secure()
param oidcClientSecret string = ''

@description('OIDC_ONLY, which turns passwords off.')
param oidcOnly bool = false

@description('Any other variables of docs/settings.md, by name.')
param moreSettings { *: string } = {}

@description('The same, for values that must be stored as secrets.')
@secure()
param moreSecrets object = {}

var name = 'founder-files'
var port = 3000
var databaseName = 'founderfiles'
var makesDatabase = empty(databaseUrl)

// Identity

resource identity 'Microsoft.ManagedIdentity/userAssignedIdentities@2023-01-31' = {
  name: name
  location: location
}

var roles = {
  acrPull: '7f951dda-4ed3-4680-a7ca-43fe172d538d'
  storageBlobDataContributor: 'ba92f5b4-2d11-453d-a403-e96b0029c9fe'
  storageBlobDataOwner: 'b7e6dc6d-f1e8-4753-8033-0f276bb0955b'
}

// Storage

resource storage 'Microsoft.Storage/storageAccounts@2023-01-01' = {
  name: uniqueName
  location: location
  kind: 'StorageV2'
  sku: { name: 'Standard_ZRS' }
  properties: {
    allowBlobPublicAccess: false
    allowSharedKeyAccess: false
    minimumTlsVersion: 'TLS1_2'
    supportsHttpsTrafficOnly: true
  }

  resource blobs 'blobServices' = {
    name: 'default'
    properties: {
      // With versioning, a deleted PDF would stay for ever as an old version.
      isVersioningEnabled: false
      // As long as Azure SQL keeps its backups by default, so that a restored database finds its blobs.
      deleteRetentionPolicy: { enabled: true, days: 7 }
      containerDeleteRetentionPolicy: { enabled: true, days: 7 }
    }
  }
}

resource defender 'Microsoft.Security/defenderForStorageSettings@2022-12-01-preview' = if (scanUploads) {
  name: 'current'
  scope: storage
  properties: {
    isEnabled: true
    overrideSubscriptionLevelSettings: true
    malwareScanning: { onUpload: { isEnabled: true, capGBPerMonth: 500 } }
    sensitiveDataDiscovery: { isEnabled: false }
  }
}

// Only the owner's role may read the tags that hold Defender's verdict.
var storageRole = scanUploads ? roles.storageBlobDataOwner : roles.storageBlobDataContributor

// On the account and not on a container, because the key that signs download links belongs to the account.
resource storageAccess 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  name: guid(storage.id, identity.id, storageRole)
  scope: storage
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', storageRole)
    principalId: identity.properties.principalId
    principalType: 'ServicePrincipal'
  }
}

// Database

resource sqlServer 'Microsoft.Sql/servers@2021-11-01' = if (makesDatabase) {
  name: uniqueName
  location: location
  properties: {
    minimalTlsVersion: '1.2'
    administrators: {
      administratorType: 'ActiveDirectory'
      azureADOnlyAuthentication: true
      login: databaseAdmin.?name
      sid: databaseAdmin.?objectId
      principalType: databaseAdmin.?type
      tenantId: tenant().tenantId
    }
  }
}

resource database 'Microsoft.Sql/servers/databases@2021-11-01' = if (makesDatabase) {
  parent: sqlServer
  name: databaseName
  location: location
  sku: { name: databaseSku }
}

// This range stands for every address inside Azure. The app's outgoing addresses are not fixed.
resource firewall 'Microsoft.Sql/servers/firewallRules@2021-11-01' = if (makesDatabase) {
  parent: sqlServer
  name: 'AllowAllWindowsAzureIps'
  properties: { startIpAddress: '0.0.0.0', endIpAddress: '0.0.0.0' }
}

var newDatabaseUrl = 'mssql://${uniqueName}${az.environment().suffixes.sqlServerHostname}/${databaseName}?authentication=ActiveDirectoryManagedIdentity'

// Registry

resource registry 'Microsoft.ContainerRegistry/registries@2023-07-01' = {
  name: uniqueName
  location: location
  sku: { name: 'Basic' }
  properties: { adminUserEnabled: false }
}

resource registryAccess 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  name: guid(registry.id, identity.id, roles.acrPull)
  scope: registry
  properties: {
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.acrPull)
    principalId: identity.properties.principalId
    principalType: 'ServicePrincipal'
  }
}

// The app

resource logs 'Microsoft.OperationalInsights/workspaces@2022-10-01' = {
  name: name
  location: location
  properties: { sku: { name: 'PerGB2018' }, retentionInDays: 30 }
}

resource environment 'Microsoft.App/managedEnvironments@2024-03-01' = {
  name: name
  location: location
  properties: {
    appLogsConfiguration: {
      destination: 'log-analytics'
      logAnalyticsConfiguration: {
        customerId: logs.properties.customerId
        sharedKey: logs.listKeys().primarySharedKey
      }
    }
  }
}

var settings = {
  PUBLIC_URL: publicUrl
  ADMIN_URL: adminUrl
  MAIL_FROM: mailFrom
  AZURE_CLIENT_ID: identity.properties.clientId
  AZURE_STORAGE_ACCOUNT_URL: storage.properties.primaryEndpoints.blob
  MALWARE_SCANNER: scanUploads ? 'defender' : ''
  OIDC_ISSUER: oidcIssuer
  OIDC_CLIENT_ID: oidcClientId
  OIDC_ONLY: oidcOnly ? 'true' : ''
}

var secrets = {
  APP_SECRET: appSecret
  EDGE_SECRET: edgeSecret
  SMTP_URL: smtpUrl
  DATABASE_URL: makesDatabase ? newDatabaseUrl : databaseUrl
  OIDC_CLIENT_SECRET: oidcClientSecret
}

// Container Apps refuses an empty secret, and a secret's name in capitals or with an underscore.
var givenSettings = filter(items(union(settings, moreSettings)), each => !empty(each.value))
var givenSecrets = map(
  filter(items(union(secrets, moreSecrets)), each => !empty(each.value)),
  each => { variable: each.key, name: toLower(replace(each.key, '_', '-')), value: each.value }
)

resource app 'Microsoft.App/containerApps@2024-03-01' = if (!empty(imageTag)) {
  name: name
  location: location
  dependsOn: [registryAccess, storageAccess, defender, database, firewall]
  identity: {
    type: 'UserAssigned'
    userAssignedIdentities: { '${identity.id}': {} }
  }
  properties: {
    environmentId: environment.id
    configuration: {
      ingress: { external: true, targetPort: port, allowInsecure: false }
      registries: [{ server: registry.properties.loginServer, identity: identity.id }]
      secrets: map(givenSecrets, each => { name: each.name, value: each.value })
    }
    template: {
      containers: [
        {
          name: name
          image: '${registry.properties.loginServer}/${name}:${imageTag}'
          resources: { cpu: 1, memory: '2Gi' }
          env: concat(
            map(givenSettings, each => { name: each.key, value: each.value }),
            map(givenSecrets, each => { name: each.variable, secretRef: each.name })
          )
          // The server listens first, and answers 503 until it has migrated, so a long migration fails only readiness.
          // Only readiness asks the database: a restart cannot mend that.
          probes: [
            { type: 'Startup', tcpSocket: { port: port }, periodSeconds: 20, failureThreshold: 10 }
            { type: 'Liveness', tcpSocket: { port: port }, periodSeconds: 30 }
            { type: 'Readiness', httpGet: { path: '/healthz', port: port }, timeoutSeconds: 5 }
          ]
        }
      ]
      // Never zero, because the containers also send the mail.
      scale: { minReplicas: 1, maxReplicas: maxReplicas }
    }
  }
}

output registry string = registry.name

@description('ORIGIN_URL, for the Worker.')
output originUrl string = 'https://${name}.${environment.properties.defaultDomain}'
