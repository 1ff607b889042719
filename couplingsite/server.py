"""Gunicorn, started from inside the `serve` command."""

from typing import Any

from gunicorn.app.base import BaseApplication


class Server(BaseApplication):
    def __init__(self, host: str, port: int, workers: int) -> None:
        self.options = {
            "bind": f"{host}:{port}",
            "workers": workers,
            # Threads keep a browser's idle connections from occupying a whole worker.
            "threads": 4,
            "timeout": 120,
            "graceful_timeout": 5,
            "limit_request_line": 8190,
            "loglevel": "warning",
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        from couplingsite.wsgi import application

        return application
