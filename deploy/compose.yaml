# The whole stack on one machine, for trying things. Not for production.
name: founder-files

services:
  sql:
    image: mcr.microsoft.com/mssql/server:2022-latest
    environment:
      ACCEPT_EULA: "Y"
      MSSQL_SA_PASSWORD: &password Local-only-Passw0rd
      SQLCMDPASSWORD: *password
    volumes: [sql:/var/opt/mssql]
    healthcheck: # also creates the database
      test: /opt/mssql-tools18/bin/sqlcmd -C -b -U sa -Q "IF DB_ID('founderfiles') IS NULL CREATE DATABASE founderfiles"
      interval: 5s
      retries: 30

  azurite:
    image: mcr.microsoft.com/azure-storage/azurite:3.35.0
    command: azurite-blob --blobHost 0.0.0.0 --location /data --disableTelemetry --skipApiVersionCheck
    volumes: [blobs:/data]
    ports: ["127.0.0.1:3000:3000", "127.0.0.1:10000:10000"]

  app:
    build: ..
    # On Azurite's network, signed URLs to 127.0.0.1:10000 work for both the app and the browser.
    network_mode: service:azurite
    depends_on:
      sql: { condition: service_healthy }
    environment:
      NODE_ENV: development
      PUBLIC_URL: http://127.0.0.1:3000
      DATABASE_URL: mssql://sa:Local-only-Passw0rd@sql:1433/founderfiles?trustServerCertificate=true
      AZURE_STORAGE_CONNECTION_STRING: UseDevelopmentStorage=true
    volumes: [data:/data]

volumes: { sql: {}, blobs: {}, data: {} }
