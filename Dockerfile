FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm ci --no-audit --no-fund && npm run build && npm prune --omit=dev --ignore-scripts \
  && rm -rf .next/cache \
  && mkdir /abacade && mv bin dist drizzle public templates .next next.config.mjs package.json node_modules LICENSE /abacade \
  && cp -r --parents src/languages /abacade

FROM node:20-bookworm-slim
COPY --from=build /abacade /abacade
RUN mkdir /data && chown node /data
USER node
ENV DATA_DIR=/data PORT=3000 LOCAL_NAME=off
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "/abacade/bin/abacade.mjs"]
