"""Each language's translations, and the formats in which it departs from Django's."""
