"""Settings. Whatever a deployment changes comes from the environment."""

import os
from typing import Any

import dj_database_url
from csp.constants import NONE, SELF

from couplingsite.environment import (
    ASSETS_DIR,
    PACKAGE_DIR,
    data_dir,
    flag,
    listed,
    stored_secret_key,
)

DATA_DIR = data_dir()
CATALOG_FIXTURES_DIR = ASSETS_DIR / "fixtures"

DEBUG = flag("COUPLINGSITE_DEBUG")
SECRET_KEY = os.environ.get("COUPLINGSITE_SECRET_KEY") or stored_secret_key(DATA_DIR)
ALLOWED_HOSTS = listed("COUPLINGSITE_HOSTS", "localhost,127.0.0.1,[::1]")

INSTALLED_APPS = [
    "couplingsite",
    "catalog",
    "selector",
    "selector.prices",
    "selector.lists",
    "selector.quotes",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "bootstrap",
    "crispy_forms",
    "crispy_bootstrap5",
    "django_htmx",
    "ninja",
    "simple_history",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "couplingsite.language.language_from_query",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "simple_history.middleware.HistoryRequestMiddleware",
    "selector.documents.middleware.PdfUnavailableMiddleware",
]

ROOT_URLCONF = "couplingsite.urls"
WSGI_APPLICATION = "couplingsite.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]
CRISPY_ALLOWED_TEMPLATE_PACKS = "bootstrap5"
CRISPY_TEMPLATE_PACK = "bootstrap5"

_database: dict[str, Any] = (
    dict(dj_database_url.parse(os.environ["DATABASE_URL"], conn_health_checks=True))
    if os.environ.get("DATABASE_URL")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "couplingsite.sqlite3"}
)
_database["CONN_MAX_AGE"] = 600
if _database["ENGINE"].endswith("sqlite3"):
    # Several workers avoid lock errors only with all three of these.
    _database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "timeout": 30,
        "transaction_mode": "IMMEDIATE",
    }
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

LOGIN_URL = "quotes:login"
LOGIN_REDIRECT_URL = "quotes:inbox"

# Where links in mail point. When it is empty they use the host that the page was asked from.
SITE_URL = os.environ.get("COUPLINGSITE_SITE_URL", "").rstrip("/")

# With no host, mail is written to files in MAIL_DIR.
EMAIL_HOST = os.environ.get("COUPLINGSITE_SMTP_HOST", "")
EMAIL_PORT = int(os.environ.get("COUPLINGSITE_SMTP_PORT") or 587)
EMAIL_HOST_USER = os.environ.get("COUPLINGSITE_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("COUPLINGSITE_SMTP_PASSWORD", "")
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = not EMAIL_USE_SSL and flag("COUPLINGSITE_SMTP_TLS", default=True)
EMAIL_TIMEOUT = 10
EMAIL_BACKEND = (
    "django.core.mail.backends.smtp.EmailBackend"
    if EMAIL_HOST
    else "selector.quotes.mail.files.FileBackend"
)
MAIL_DIR = DATA_DIR / "mail"
MAIL_FROM = os.environ.get("COUPLINGSITE_MAIL_FROM", "")
DEFAULT_FROM_EMAIL = MAIL_FROM or "couplingsite@localhost"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("pt-br", "Português")]
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
TIME_ZONE = os.environ.get("COUPLINGSITE_TIME_ZONE", "UTC")
USE_TZ = True

# Static files are served from where they are installed, so there is no collectstatic step.
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 3600

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "WARNING"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}},
}
