import gc
import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "couplingsite.settings")
application = get_wsgi_application()

from couplingsite.safety.shared_key import adopt_shared_key  # noqa: E402 (models need the apps)

adopt_shared_key()
# A page makes thousands of objects that die with it. By default each 700 start a collection.
gc.set_threshold(10_000)
