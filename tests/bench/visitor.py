import json
import random
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

MACHINES = ("lobe-blower", "centrifugal-fan", "screw-compressor", "stone-crusher")


class Visitor:
    """Keeps one connection open and accepts gzip, as a browser does. No duty is sent twice."""

    def __init__(self, site, seed=0):
        self.connection = HTTPConnection(urlsplit(site.url).netloc, timeout=120)
        self.random = random.Random(seed)

    def duty(self):
        power = 10 ** self.random.uniform(0.5, 2.5)
        shaft = round(16 * power ** (1 / 3))
        return {
            "power": f"{power:.2f} kW",
            "speed": self.random.choice((985, 1480, 1780)),
            "application": self.random.choice(MACHINES),
            "driver_shaft": f"{shaft} mm",
            "driven_shaft": f"{shaft - self.random.randrange(8)} mm",
        }

    def get(self, path, headers=None, body=None):
        request = (
            "POST" if body else "GET",
            path,
            body,
            {"Accept-Encoding": "gzip", **(headers or {})},
        )
        try:
            self.connection.request(*request)
            response = self.connection.getresponse()
        except ConnectionError:  # the server closes a connection that has been idle
            self.connection.close()
            self.connection.request(*request)
            response = self.connection.getresponse()
        content = response.read()
        assert response.status == 200, f"{path} answered {response.status}"
        return content

    def step(self, path, headers=None, **more):
        return self.get(f"{path}?{urlencode(self.duty() | more)}", headers)

    def post(self, route, **more):
        body = json.dumps(self.duty() | more).encode()
        return self.get(f"/api/v1/{route}", {"Content-Type": "application/json"}, body)

    def select(self):
        return self.post("select")

    def data_sheet(self):
        return self.post("data-sheet", designation=f"1{self.random.randrange(7, 12):02}0T10")
