"""Starts the real program on loopback, with a data folder of its own."""

import os
import re
import signal
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

MANAGE = [sys.executable, str(Path(__file__).parents[1] / "manage.py")]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def environment(folder, **settings):
    inherited = {
        name: value
        for name, value in os.environ.items()
        if name not in ("DATABASE_URL", "DJANGO_SETTINGS_MODULE", "PORT")
        and not name.startswith("COUPLINGSITE_")
    }
    return {
        **inherited,
        "COUPLINGSITE_DATA_DIR": str(folder),
        "COUPLINGSITE_RATE_LIMITS": "off",
        **settings,
    }


def manage(env, *arguments):
    return subprocess.run(
        [*MANAGE, *arguments], env=env, input="", capture_output=True, text=True, timeout=300
    )


@dataclass
class Site:
    url: str
    folder: Path
    env: dict
    process: subprocess.Popen
    log: Path

    @property
    def admin_password(self):
        return re.search(r"shown only now: (\S+)", self.log.read_text())[1]

    def run(self, code):
        """Runs Python against this server's database and returns what it prints."""
        done = manage(self.env, "shell", "--no-imports", "-c", code)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def wait_until_healthy(self):
        deadline = time.monotonic() + 180
        while time.monotonic() < deadline and self.process.poll() is None:
            try:
                with urllib.request.urlopen(f"{self.url}/healthz", timeout=10):
                    return
            except OSError:
                time.sleep(0.2)
        raise AssertionError(f"The server did not start:\n{self.log.read_text()}")

    def kill(self):
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@contextmanager
def serving(folder, *flags, wait=True, **settings):
    folder.mkdir(parents=True, exist_ok=True)
    port = free_port()
    env = environment(folder, PORT=str(port), **settings)
    log = folder / f"server-{port}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [*MANAGE, "serve", *flags],
            env=env,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    site = Site(f"http://127.0.0.1:{port}", folder, env, process, log)
    try:
        if wait:
            site.wait_until_healthy()
        yield site
    finally:
        site.kill()
