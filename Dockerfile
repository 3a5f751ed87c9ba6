# An image of one bundle. Run `npm run pack` first, then:
#   docker build --target web .
#   docker build --target api --build-arg API=products .
# Nothing is built here and every setting comes at run time, so no layer holds one.
ARG BASE=docker.io/library/node:24-slim

FROM ${BASE} AS base
WORKDIR /app
ENV NODE_ENV=production
# The base's `node` user, by number so that Kubernetes can see it is not root. The files stay root's.
USER 1000:1000

# Each CMD starts Node itself, with no shell or npm in between, so SIGTERM reaches it.
FROM base AS web
COPY dist/web .
ENV HOSTNAME=0.0.0.0 PORT=3000
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "apps/web/server.js"]

FROM base AS api
ARG API
COPY dist/${API}-api .
ENV API_HOST=0.0.0.0 API_PORT=4000
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.API_PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Given a limit, Node collects garbage sooner, and the API stays small under load.
CMD ["node", "--max-old-space-size=512", "dist/main.mjs"]
