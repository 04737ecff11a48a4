# From the root of a clone: docker build -f infra/Dockerfile -t berm .
FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN BERM_SKIP_PREPARE=1 npm ci && npm pack && npm install --global --prefix /opt/berm ./berm-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/berm /opt/berm
RUN install --directory --owner node /data
ENV PATH=/opt/berm/bin:$PATH BERM_HOST=0.0.0.0 BERM_DATA=/data
USER node
EXPOSE 3000
ENTRYPOINT ["berm"]
CMD ["serve"]
