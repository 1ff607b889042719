# Django's own formats write the month with a capital, which Portuguese does not.
DATE_FORMAT = "d/m/Y"
DATETIME_FORMAT = "d/m/Y H:i"
