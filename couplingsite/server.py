"""Gunicorn, started from inside the `serve` command."""

import socket
import time
from contextlib import suppress
from typing import Any

from gunicorn.app.base import BaseApplication

_LINGER_SECONDS = 5


def address(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def try_to_listen(host: str, port: int) -> None:
    """Raises OSError at once, where gunicorn would retry and then log it."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    socket.create_server((host, port), family=family).close()


def _discard_refused_body(_worker: Any, _request: Any, environ: Any, response: Any) -> None:
    """Closing on a client that is still sending would cost it the answer that says why."""
    if response and response.status_code == 413:
        stop = time.monotonic() + _LINGER_SECONDS
        with suppress(OSError):
            environ["gunicorn.socket"].settimeout(1)
            while time.monotonic() < stop and environ["wsgi.input"].read(65536):
                pass


class Server(BaseApplication):
    def __init__(self, host: str, port: int, workers: int) -> None:
        self.options = {
            "bind": address(host, port),
            "workers": workers,
            # Threads keep a browser's idle connections from occupying a whole worker, and
            # leave some free for pages while several visitors wait their turn for a PDF.
            "threads": 8,
            "timeout": 120,
            "graceful_timeout": 5,
            "limit_request_line": 8190,
            # A Referer repeats the longest address, with its scheme and host.
            "limit_request_field_size": 16_380,
            "post_request": _discard_refused_body,
            # Gunicorn trusts loopback by default. couplingsite.safety.proxies alone decides.
            "forwarded_allow_ips": "",
            "secure_scheme_headers": {},
            "control_socket_disable": True,
            "loglevel": "warning",
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        from couplingsite.wsgi import application

        return application
