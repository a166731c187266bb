"""The tables, a module for each subject. A change to one needs a migration in alembic/versions."""

from importlib import import_module
from pkgutil import iter_modules

# A table may name one of another module, so all are loaded together.
for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
