"""Whole files in and out: limits on what is read, text in any usual encoding, and no half-written file."""

import codecs
import os
import secrets
from pathlib import Path

from ..kernel.errors import InputError, quoted

Where = str | os.PathLike[str]

_MARKS = {"utf-8-sig": (codecs.BOM_UTF8,), "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)}
_MARKS |= {"utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)}  # last, since a mark of UTF-32 starts with one
GUESSED = "Windows-1252"


def within(name: str, size: int, limit: int) -> None:
    if size > limit:
        raise InputError(name, f"is larger than the limit of {limit // 10**6} MB.")


def read(path: Where, limit: int) -> bytes:
    try:
        with open(path, "rb") as file:
            within(Path(path).name, os.fstat(file.fileno()).st_size, limit)
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(os.fspath(path), f"cannot be read: {getattr(error, 'strerror', error)}.") from None
    within(Path(path).name, len(data), limit)
    return data


def decode(data: bytes, name: str, encoding: str | None = None) -> tuple[str, bool]:
    """A file's text, and whether its encoding had to be guessed: a Windows code page does not name itself."""
    encoding = encoding or next((named for named, marks in _MARKS.items() if data.startswith(marks)), None)
    start = data[:400]
    if encoding is None and start.count(0) > len(start) / 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text, guessed = data.decode(encoding or "utf-8"), False
    except LookupError:
        raise InputError("encoding", f"{quoted(encoding)} is not a known encoding. Try cp1250 or cp1251.") from None
    except UnicodeError:
        if encoding:
            raise InputError(name, f"is not valid {encoding} text.") from None
        text, guessed = data.decode("cp1252", "replace"), True
    if "\0" in text:
        raise InputError(name, "is not a text file.")
    return text.lstrip("\ufeff").rstrip("\x1a"), guessed


def write(path: Where, data: bytes, replace: bool = True) -> None:
    """Write a file whole or not at all."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        if target.exists() and not replace:
            raise InputError(os.fspath(path), "already exists, and is left as it is.")
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise InputError(os.fspath(path), "cannot be written: it is read-only, or is not a file.")
        try:
            with open(draft, "xb") as file:
                file.write(data)
                os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(os.fspath(path), f"cannot be written: {error.strerror}.") from None


def refuse_same(output: Where, *sources: Where | None) -> None:
    for source in sources:
        if source and os.path.exists(source) and os.path.exists(output) and os.path.samefile(output, source):
            raise InputError(os.fspath(output), "is an input file, which is never overwritten. Name another.")


def make_folder(path: Where) -> None:
    try:
        os.makedirs(path, exist_ok=True)
    except OSError as error:
        raise InputError(os.fspath(path), f"cannot be made a folder: {error.strerror}.") from None
