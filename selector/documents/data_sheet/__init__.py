"""The Coupling Application Data Sheet: first as plain JSON, which can be stored, then as a PDF."""

from selector.documents.data_sheet.content import Content, data_sheet_content
from selector.documents.data_sheet.details import SheetDetails
from selector.documents.data_sheet.printing import data_sheet_html, data_sheet_name, data_sheet_pdf

__all__ = [
    "Content",
    "SheetDetails",
    "data_sheet_content",
    "data_sheet_html",
    "data_sheet_name",
    "data_sheet_pdf",
]
