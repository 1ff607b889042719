"""Reads documents back, as their recipients would."""

import io
from xml.etree import ElementTree

import ezdxf
from pypdf import PdfReader

BLOWER = {
    "power": "55 kW",
    "speed": "1500",
    "application": "lobe-blower",
    "driver_shaft": "60 mm",
    "driven_shaft": "45 mm",
    "gap": "3 mm",
    "types": "T10",
}


def pages(pdf):
    return PdfReader(io.BytesIO(pdf)).pages


def pdf_text(pdf):
    return " ".join(" ".join(page.extract_text() for page in pages(pdf)).split())


def svg_texts(svg):
    texts = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    return [" ".join(text.text.split()) for text in texts]


def read_dxf(content):
    return ezdxf.read(io.StringIO(content.decode()))
