"""The `couplingsite` command, which is also `manage.py`."""

import os
import sys

from django.core.management import execute_from_command_line

from couplingsite.environment import BadSetting


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "couplingsite.settings")
    try:
        execute_from_command_line(sys.argv)
    except BadSetting as error:
        sys.exit(str(error))
