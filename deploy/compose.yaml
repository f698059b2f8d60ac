# Two servers, PostgreSQL, Valkey and a proxy. Set PUBLIC_URL and POSTGRES_PASSWORD (letters and digits), then:
#   docker compose -f deploy/compose.yaml up --build
name: abacade-cluster

x-abacade: &abacade
  build: ..
  restart: unless-stopped
  environment:
    PUBLIC_URL: ${PUBLIC_URL:?Set it to the address that devices reach the proxy at}
    DATABASE_URL: postgres://abacade:${POSTGRES_PASSWORD:?Choose one}@postgres/abacade
    REDIS_URL: redis://valkey
    TRUST_PROXY: 'true'
  volumes: [backups:/data]
  depends_on:
    postgres: { condition: service_healthy }
    valkey: { condition: service_started }

services:
  one: *abacade
  two: *abacade

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: abacade
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose one}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=abacade]
      interval: 2s
      retries: 30
    volumes: [postgres:/var/lib/postgresql/data]

  valkey:
    image: valkey/valkey:8
    restart: unless-stopped
    command: [valkey-server, --save, '']

  proxy:
    image: nginx:stable
    restart: unless-stopped
    ports: ['3000:80']
    volumes: ['./nginx.conf:/etc/nginx/conf.d/default.conf:ro']
    depends_on: [one, two]

volumes:
  backups:
  postgres:
