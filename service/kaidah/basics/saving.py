"""Writes a file whole, or not at all."""

import os
import shutil
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from kaidah.basics.errors import Fault, InputError


def _write(path: Path, data: bytes | Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines([data] if isinstance(data, bytes) else data)


def save_atomically(path: Path, data: bytes | Iterable[bytes]) -> None:
    """A file that is replaced keeps its mode, and a link keeps pointing at it."""
    try:
        if path.exists() and not path.is_file():
            _write(path, data)  # a pipe or a device must not be replaced
            return
        target = Path(os.path.realpath(path))
        draft = target.parent / f".{uuid.uuid4().hex}.part"
        try:
            draft.touch(0o600 if (exists := target.exists()) else 0o666)
            _write(draft, data)
            if exists:
                with suppress(OSError):  # some file systems have no modes
                    shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Fault(str(path), f"cannot be written: {error.strerror}")) from None
