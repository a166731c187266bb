"""A process that a test starts, kills and starts again."""

import os
import signal
import subprocess
from contextlib import suppress

import psutil

from tests.support.processes import is_alive
from tests.support.waiting import PATIENCE_S, wait_for


class Part:
    def __init__(self, command, log, environment=None, answers=lambda: True):
        self.command, self.log, self.environment, self._answers = command, log, environment, answers
        self.process = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    def start(self, *, wait=True):
        with self.log.open("ab") as log:
            self.process = psutil.Popen(
                self.command,
                env=self.environment,
                cwd=self.log.parent,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        return self.wait_until_it_answers() if wait else self

    def wait_until_it_answers(self):
        def probe():
            if self.process.poll() is not None:
                raise RuntimeError(f"{self.command} ended with status {self.process.poll()}:\n{self.log.read_text()}")
            return self._answers()

        wait_for(probe, self.log.stem)
        return self

    def stop(self):
        """Asks it to end, and gives its exit status."""
        self.process.terminate()
        return self.process.wait(PATIENCE_S)

    def kill(self):
        """With its children, as when its machine dies."""
        if self.process is None:
            return
        family = []
        with suppress(psutil.NoSuchProcess):
            family = self.process.children(recursive=True)
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        for member in family:
            with suppress(psutil.NoSuchProcess):
                member.kill()
        self.process.wait(PATIENCE_S)
        wait_for(lambda: not any(map(is_alive, family)), f"the children of {self.log.stem} to end")
        self.process = None
