import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "couplingsite.settings")
application = get_wsgi_application()

from couplingsite.safety.shared_key import adopt_shared_key  # noqa: E402 (models need the apps)

adopt_shared_key()
