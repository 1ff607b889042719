"""Compiles the translations as the program starts, so they are never stale and need no gettext."""

import io
import tempfile
from pathlib import Path

from couplingsite.environment import BadSetting


def compiled_messages(sources: Path, folder: Path) -> Path:
    """Brings `folder` up to date with the .po files under `sources`, and returns it.

    A copy of each .po file lies beside its .mo file to say what that was compiled from: a file's
    date cannot, as installing an older release makes it go back.
    """
    for source in sources.glob("*/LC_MESSAGES/*.po"):
        text = source.read_bytes()
        copy = folder / source.relative_to(sources)
        compiled = copy.with_suffix(".mo")
        try:
            if not (compiled.exists() and copy.exists() and copy.read_bytes() == text):
                _replace(compiled, _compile(text))
                _replace(copy, text)
        except OSError as error:
            raise BadSetting(f"The translations cannot be kept in {folder}: {error}") from None
    return folder


def _compile(text: bytes) -> bytes:
    # Imported here, as most starts compile nothing.
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = io.BytesIO()
    write_mo(compiled, read_po(io.BytesIO(text)))
    return compiled.getvalue()


def _replace(path: Path, content: bytes) -> None:
    """Another process that is starting sees the old file or the new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as drafts:
        draft = Path(drafts, path.name)
        draft.write_bytes(content)
        draft.replace(path)
