def check(candidate, name):
    return next(found for found in candidate.checks if found.name == name)


def result(candidate, name):
    return check(candidate, name).result


def verdict(candidate):
    return candidate.designation, candidate.status
