# One image for the API, the workers and the migration step. docker-compose.yml gives each its command.
FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
# The wheel's build hook brings its own Node. Capytaine is taken only where it has a wheel.
RUN python -m venv /opt/seapen \
    && /opt/seapen/bin/pip install --no-cache-dir --constraint constraints.txt --only-binary capytaine ".[cluster,panel-method]"

FROM python:3.11-slim
# A volume takes its owner from the folder that it is mounted on, so the cache is made here.
RUN useradd --create-home --uid 10001 seapen && install -d -o seapen -g seapen /home/seapen/.cache
COPY --from=build /opt/seapen /opt/seapen
ENV PATH=/opt/seapen/bin:$PATH PYTHONUNBUFFERED=1
USER 10001
WORKDIR /home/seapen
EXPOSE 8000
ENTRYPOINT ["seapen"]
CMD ["--help"]
