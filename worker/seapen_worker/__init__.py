"""The Celery worker. Each of its processes claims batches, and has a solver process of its own do the computing."""
