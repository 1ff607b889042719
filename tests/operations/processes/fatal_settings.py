"""The real settings, for a server that a request can have killed at an exact moment.

`X-Kill-At: 2 TEXT` sends SIGKILL to all its processes just after the second statement with TEXT.
"""

import os
import signal

from django.db import connection

from couplingsite.settings import *  # noqa: F403

MIDDLEWARE = [f"{__name__}.kill_switch", *MIDDLEWARE]  # noqa: F405


def kill_switch(get_response):
    def middleware(request):
        count, _space, text = request.headers.get("X-Kill-At", "0").partition(" ")
        seen = []

        def watch(execute, sql, *more):
            result = execute(sql, *more)
            if text and text in sql:
                seen.append(sql)
                if len(seen) == int(count):
                    os.killpg(0, signal.SIGKILL)
            return result

        with connection.execute_wrapper(watch):
            return get_response(request)

    return middleware
