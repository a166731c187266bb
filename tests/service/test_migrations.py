from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from seapen_backend.store.migrations import migrate
from seapen_backend.store.tables.base import Row


def test_migrations_give_the_tables_of_the_models_however_often_they_run(resources):
    migrate(resources.database)
    with resources.database.read() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Row.metadata) == []
