"""For the links that every page has. Error pages are rendered with no request."""

from django import template

register = template.Library()

_SECTIONS = {"": "/", "select": "/"} | {
    name: f"/{name}/" for name in ("replace", "lists", "catalog", "request", "desk")
}


@register.simple_tag(takes_context=True)
def site_section(context: template.Context) -> str:
    """The path of the main link that this page comes under."""
    request = context.get("request")
    return _SECTIONS.get(request.path.split("/")[1], "") if request else ""


@register.simple_tag(takes_context=True)
def query_with(context: template.Context, name: str, value: str) -> str:
    """As Django's `querystring`, for plain words, and without encoding the whole query again."""
    request = context.get("request")
    pairs = request.get_full_path().partition("?")[2].split("&") if request else []
    kept = [pair for pair in pairs if pair and pair.partition("=")[0] != name]
    return "?" + "&".join([*kept, f"{name}={value}"])
