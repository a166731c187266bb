"""Finds the processes of a service that a test has started."""

from contextlib import contextmanager, suppress

import psutil

from tests.support.waiting import wait_for


def descendants(service):
    return psutil.Process(service.process.pid).children(recursive=True)


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def command_of(process):
    """Empty once it has ended."""
    with suppress(psutil.NoSuchProcess):
        return " ".join(process.cmdline())
    return ""


def listening_addresses(process):
    """Empty once it has ended."""
    with suppress(psutil.NoSuchProcess):
        return [held.laddr.ip for held in process.net_connections() if held.status == psutil.CONN_LISTEN]
    return []


@contextmanager
def suspended(*processes):
    assert processes
    try:
        for process in processes:
            process.suspend()
        yield
    finally:
        for process in processes:
            process.resume()


def broker(service):
    return _supervised(service, "valkey-server")


def worker(service):
    """Celery's main process, once it has children to run tasks."""
    main = _supervised(service, "seapen_cli worker")
    wait_for(main.children, "the worker's children")
    return main


def _supervised(service, word):
    def find():
        with suppress(psutil.NoSuchProcess):
            for tether in psutil.Process(service.process.pid).children():
                if word in command_of(tether):
                    return tether.children()

    return wait_for(find, word)[0]
