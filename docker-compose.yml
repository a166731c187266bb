# Seapen as a cluster. It needs four secrets in a file named .env; docs/operations.md says how to make it.
name: seapen

x-confined: &confined
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  networks: [inside]

x-seapen: &seapen
  <<: *confined
  build: .
  init: true
  # Any other SEAPEN_ settings.
  env_file: [{path: seapen.env, required: false}]

x-connections: &connections
  SEAPEN_DATABASE_URL: postgresql://seapen:${POSTGRES_PASSWORD:?Set it in .env}@database:5432/seapen
  SEAPEN_REDIS_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@broker:6379/0
  SEAPEN_RESULTS_URL: s3://seapen/results
  AWS_ENDPOINT_URL: http://store:8333
  AWS_ACCESS_KEY_ID: seapen
  AWS_SECRET_ACCESS_KEY: ${S3_SECRET:?Set it in .env}
  AWS_DEFAULT_REGION: us-east-1
  AWS_EC2_METADATA_DISABLED: "true"

x-prepared: &prepared
  migrate: {condition: service_completed_successfully}
  broker: {condition: service_healthy}
  store: {condition: service_healthy}

services:
  migrate:
    <<: *seapen
    command: [migrate]
    environment: *connections
    restart: "no"
    depends_on:
      database: {condition: service_healthy}

  api:
    <<: *seapen
    command: [api, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *connections
      SEAPEN_ADMIN_TOKEN: ${SEAPEN_ADMIN_TOKEN:?Set it in .env}
    # Plain HTTP, so only for this machine, until a proxy with TLS stands in front.
    ports: ["${PUBLISH_AT:-127.0.0.1:8000}:8000"]
    networks: [inside, outside]
    volumes: ["cache:/home/seapen/.cache"]
    depends_on: *prepared
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/api/v1/ready')"]
      interval: 10s
      timeout: 30s
      start_period: 60s

  worker:
    <<: *seapen
    command: [worker, --heartbeat-file, /tmp/seapen-worker]
    environment: *connections
    volumes: ["cache:/home/seapen/.cache"]
    deploy:
      replicas: ${WORKERS:-1}
    depends_on: *prepared
    stop_grace_period: 30s
    healthcheck:
      test: [CMD-SHELL, "find /tmp/seapen-worker -mmin -1 | grep -q ."]
      interval: 15s
      start_period: 60s

  database:
    <<: *confined
    image: postgres:17
    user: postgres
    environment:
      POSTGRES_USER: seapen
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    command: [postgres, -c, max_connections=300]
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the server that makes the first database listens on a socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, seapen]
      interval: 5s
      start_period: 60s

  broker:
    <<: *confined
    image: redis:7.2
    user: redis
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set it in .env}
    # It keeps nothing, since the queue is rebuilt from the database.
    command: [sh, -c, 'exec redis-server --save "" --requirepass "$$REDISCLI_AUTH"']
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s

  store:
    <<: *confined
    image: chrislusf/seaweedfs:4.46
    user: seaweed
    environment:
      AWS_ACCESS_KEY_ID: seapen
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET:?Set it in .env}
      S3_BUCKET: seapen
    # Its admin page and WebDAV would ask for no password.
    command: [mini, -dir=/data, -admin.ui=false, -webdav=false]
    volumes: ["store:/data"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8333/healthz"]
      interval: 5s
      start_period: 60s

networks:
  inside: {internal: true}
  outside: {}

volumes:
  cache: {}
  database: {}
  store: {}
