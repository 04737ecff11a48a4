# Two servers and two workers behind nginx, on http://localhost:8080. docs/operations.md has the steps.
name: berm

x-berm: &berm # Built from infra/Dockerfile. Whatever a registry has under that name is not Berm.
  image: berm
  pull_policy: never
  restart: unless-stopped
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

x-server: &server
  <<: *berm
  environment:
    DATABASE_URL: postgres://berm:${POSTGRES_PASSWORD:?}@postgres/berm
    REDIS_URL: redis://redis
    BERM_PUBLIC_URL: ${BERM_PUBLIC_URL:-http://localhost:8080}
    BERM_PROXIES: 1

services:
  berm-1: { <<: *server, hostname: berm-1 }
  berm-2: { <<: *server, hostname: berm-2 }

  worker:
    <<: *berm
    command: worker
    environment: { REDIS_URL: 'redis://redis' }
    deploy: { replicas: 2 }

  nginx:
    image: nginx:stable
    restart: unless-stopped
    # Open it to the network once nginx.conf has TLS.
    ports: ['127.0.0.1:8080:8080']
    volumes: ['./nginx.conf:/etc/nginx/conf.d/default.conf:ro']
    # nginx looks the servers up only as it starts, and a new container has a new address.
    depends_on:
      berm-1: { condition: service_started, restart: true }
      berm-2: { condition: service_started, restart: true }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment: { POSTGRES_USER: berm, POSTGRES_PASSWORD: '${POSTGRES_PASSWORD:?}' }
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck: { test: 'pg_isready --host 127.0.0.1 --username berm', interval: 2s, retries: 30 }

  # It holds nothing that needs keeping.
  redis:
    image: redis:7.0
    restart: unless-stopped
    command: ['redis-server', '--save', '']

volumes:
  postgres:
