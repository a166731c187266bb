"""`seapen api`, `seapen worker` and a broker as separate processes, which a test may kill one by one."""

from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx

from seapen_backend.store.database import Database
from seapen_backend.store.migrations import migrate
from tests.support.parts import Part
from tests.support.servers import free_port, new_broker, new_database
from tests.support.service import SEAPEN, TOKEN, client, query, serve_environment, settings_in


class Cluster:
    def __init__(self, stack, folder, environment, broker):
        self._stack, self.folder, self.environment, self.broker = stack, folder, environment, broker
        self.settings = settings_in(environment)
        self.token = self.settings.admin_token
        self.webs, self.workers = [], []

    @property
    def web(self):
        return self.webs[0]

    @property
    def url(self):
        return self.web.url

    @property
    def api(self):
        return self.web.api

    def query(self, statement, **parameters):
        return query(self.settings.database_url, statement, **parameters)

    def add_web(self, *, wait=True, **settings):
        """Another API process, with its own `url` and `api`."""
        port = free_port()
        url = f"http://127.0.0.1:{port}"
        api = self._stack.enter_context(client(url, self.token))

        def answers():
            with suppress(httpx.TransportError):
                return api.get("/health")

        web = self._part(["api", "--port", str(port)], f"api-{len(self.webs)}", settings, answers=answers)
        web.url, web.api = url, api
        self.webs.append(web)
        return web.start(wait=wait)

    def add_worker(self, **settings):
        self.workers.append(self._part(["worker"], f"worker-{len(self.workers)}", settings))
        return self.workers[-1].start()

    def _part(self, arguments, name, settings, **options):
        part = Part([SEAPEN, *arguments], self.folder / f"{name}.log", self.environment | settings, **options)
        return self._stack.enter_context(part)


@contextmanager
def running_cluster(backend="sqlite", workers=1, *, webs=1, examples=False, **settings):
    """On a new database, and results in a temporary folder. `settings` are environment variables."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="seapen-test-")))
        broker = stack.enter_context(new_broker(backend, folder))
        usual = {
            "SEAPEN_DATABASE_URL": settings.get("SEAPEN_DATABASE_URL")
            or stack.enter_context(new_database(backend, folder)),
            "SEAPEN_REDIS_URL": broker.url,
            "SEAPEN_RESULTS_URL": str(folder / "results"),
            "SEAPEN_ADMIN_TOKEN": TOKEN,
            "SEAPEN_EXAMPLES": str(examples),
        }
        cluster = Cluster(stack, folder, serve_environment(**usual | settings), broker)
        with closing(Database(cluster.settings.database_url)) as database:
            migrate(database)
        for _ in range(workers):
            cluster.add_worker()
        for web in [cluster.add_web(wait=False) for _ in range(webs)]:
            web.wait_until_it_answers()
        yield cluster
