# From the project's root: docker build -f deploy/Dockerfile -t tieback .

# The full image has the compiler that better-sqlite3 may need.
FROM node:22-bookworm AS build
WORKDIR /opt/tieback
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /opt/tieback
COPY --from=build /opt/tieback/package.json ./
COPY --from=build /opt/tieback/node_modules node_modules
COPY --from=build /opt/tieback/dist dist
RUN install -d -o node -g node -m 700 /data
USER node
ENV NODE_ENV=production TIEBACK_DATA=/data TIEBACK_HOST=0.0.0.0
VOLUME /data
EXPOSE 8080 1883
ENTRYPOINT ["node", "dist/server/cli/main.js"]
CMD ["serve"]
