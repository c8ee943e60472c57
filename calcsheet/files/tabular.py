"""A table from a CSV file or a workbook, as people really save them. Nothing is guessed in silence."""

import csv
import io
import itertools
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..kernel.errors import InputError, quoted
from ..kernel.typed import MAX_TEXT, UNSETTLED, clean, decimal_mark, typed_unit
from .disk import GUESSED, decode, within

MAX_BYTES, MAX_UNPACKED = 50 * 10**6, 400 * 10**6
MAX_ROWS, MAX_COLUMNS = 200_000, 200
NO_VALUE = "(a formula with no stored value: open the workbook, and save it again)"

Knows = Callable[[str], bool]
"""Whether a column's name is one that the caller is looking for."""

_HEADER = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\((.*)\))?", re.DOTALL)


class Header(NamedTuple):
    text: str
    name: str
    unit: str | None


class Tabular(NamedTuple):
    """Each row has its number in the file, and may be longer than the header. An empty cell is ""."""

    headers: list[Header]
    rows: list[tuple[int, list[Any]]]
    notices: list[str]
    delimiter: str = ""

    def decimal_marks(self, columns: Sequence[int]) -> dict[int, str | None]:
        """The decimal mark of each column of numbers: as its own cells prove it, or else as the others' do."""
        proofs = {}
        for index in columns:
            texts = {cell for _, row in self.rows if isinstance(cell := row[index], str) and len(cell) <= MAX_TEXT}
            proofs[index] = {decimal_mark(clean(text)) for text in texts} - {None}
        overall = set().union(*proofs.values())
        # Semicolons suggest decimal commas, so there 1.250 needs proof just as 1,250 does.
        unproved = UNSETTLED if self.delimiter == ";" or len(overall) > 1 else None
        return {i: next(iter(own or overall)) if len(own or overall) == 1 else unproved for i, own in proofs.items()}


def header(cell: Any) -> Header:
    text = " ".join(str(cell).split())
    match = _HEADER.fullmatch(text) if len(text) <= MAX_TEXT else None
    if not match or not match[1]:
        return Header(text, text, None)
    return Header(text, match[1], next((unit.strip() for unit in match.groups()[1:] if unit is not None), None))


def tidy(cell: Any) -> Any:
    if isinstance(cell, str):
        cell = cell.strip()
        return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell  # as spreadsheets, and we, guard text
    return "" if cell is None else cell if isinstance(cell, int | float) or hasattr(cell, "units") else str(cell)


def read_tabular(data: bytes, name: str, knows: Knows, tab: str | None = None, encoding: str | None = None) -> Tabular:
    within(name, len(data), MAX_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(name, "is an old or a password-protected workbook. Save it as .xlsx or .csv.")
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data, name, knows, tab)
    text, guessed = decode(data, name, encoding)
    if text.count("\n") > 2 * MAX_ROWS:
        raise InputError(name, f"has more than the limit of {MAX_ROWS:,} rows.")
    try:
        said = re.match(r'"?sep=(.)"?\s*?[\r\n]', text)
        delimiter = said[1] if said else max(",;\t|", key=lambda mark: _fit(_split(text[:100_000], mark), knows))
        made = assemble(_split(text, delimiter, strict=True), name, knows)._replace(delimiter=delimiter)
    except csv.Error as error:
        advice = "Look for a quotation mark that is not closed."
        raise InputError(name, f"cannot be read as CSV ({error}). {advice}") from None
    if guessed:
        made.notices.append(f"{name} is not UTF-8, and was read as {GUESSED}. If names look wrong, give its encoding.")
    return made


def _split(text: str, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    # A space after a closing quotation mark is harmless; one that never closes would swallow the rows below it.
    text = re.sub(rf'" +(?=[{re.escape(delimiter)}\r\n])', '"', text) if strict and '" ' in text else text
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _fit(rows: Iterable[Sequence[Any]], knows: Knows) -> tuple[int, int, int]:
    """How well the first rows read as a table: the names known in its header, its width, and minus its place."""
    first = [[cell for cell in map(tidy, row[:MAX_COLUMNS]) if cell != ""] for row in itertools.islice(rows, 60)]
    widths = Counter(len(row) for row in first if row)
    usual = max(widths, key=lambda width: (widths[width], width), default=0)
    scores = [
        (len({text for cell in row if knows(text := header(cell).name)}), min(len(row), usual), -place)
        for place, row in enumerate(first)
        if row
    ]
    return max(scores, default=(0, 0, 0))


def assemble(source: Iterable[Sequence[Any]], name: str, knows: Knows) -> Tabular:
    """Find the header among the first rows, with any row of units under it, and take the rows that are not empty."""
    source = iter(source)
    first = list(itertools.islice(source, 60))
    _, width, place = _fit(first, knows)
    if not width:
        raise InputError(name, "is empty.")
    top = _trimmed(first[-place])
    if len(top) > MAX_COLUMNS:
        raise InputError(name, f"has more than the limit of {MAX_COLUMNS} columns.")
    headers, rows = [header(cell) for cell in top], []
    for number, raw in enumerate(itertools.chain(first[1 - place :], source), 2 - place):
        row = _trimmed(raw)
        if row and row != top:
            rows.append((number, row + [""] * (len(top) - len(row))))
        if len(rows) > MAX_ROWS:
            raise InputError(name, f"has more than the limit of {MAX_ROWS:,} rows.")
    if rows and len(rows[0][1]) == len(headers) and (units := _units_in(rows[0][1])) is not None:
        number = rows.pop(0)[0]
        for at, unit in units.items():
            if (headers[at].unit or unit).casefold() != unit.casefold():
                problem = f"gives {unit}, but the header gives {headers[at].unit}."
                raise InputError(name, problem, number, headers[at].name)
            headers[at] = Header(f"{headers[at].name} [{unit}]", headers[at].name, unit)
    return Tabular(headers, rows, [])


def _trimmed(raw: Sequence[Any]) -> list[Any]:
    row = [tidy(cell) for cell in raw]
    while row and isinstance(row[-1], str) and not row[-1]:
        row.pop()
    return row


def _units_in(row: list[Any]) -> dict[int, str] | None:
    """The units by column, if the row holds nothing but units, dashes and perhaps the word for them."""
    units = {}
    for at, cell in enumerate(row):
        text = cell.strip("[]() ") if isinstance(cell, str) and len(cell) < 30 else "?"
        if text.casefold() not in ("", "-", "–", "unit", "units", "text"):
            try:
                typed_unit(text)
            except ValueError:
                return None
            units[at] = text
    return None if list(units) == [0] and len(row) > 1 else units  # a lone A or L in the first column is a name


def _workbook(data: bytes, name: str, knows: Knows, tab: str | None) -> Tabular:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
                raise InputError(name, f"unpacks to more than the limit of {MAX_UNPACKED // 10**6} MB.")
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            chosen = _choose_tab(book, name, knows, tab)
            rows = _cells(book[chosen])
            if re.search(rb"<(\w+:)?f[ >]", archive.read(book[chosen]._worksheet_path)):
                written = _cells(openpyxl.load_workbook(io.BytesIO(data), read_only=True)[chosen])
                rows = map(_with_unvalued_formulas, rows, written)
            made = assemble(rows, name, knows)
    except InputError:
        raise
    except Exception as error:  # the reader raises many kinds for a damaged file
        raise InputError(name, f"cannot be read as an .xlsx workbook ({type(error).__name__}).") from None
    if len(book.worksheets) > 1 and not tab:
        made.notices.append(f"The tab {quoted(chosen)} of {name} was read.")
    return made


def _cells(worksheet: Any) -> Iterator[Sequence[Any]]:
    worksheet.reset_dimensions()  # some programs record the wrong size, which would drop rows
    return itertools.islice(worksheet.iter_rows(values_only=True), 1_048_576)


def _with_unvalued_formulas(values: Sequence[Any], written: Sequence[Any]) -> list[Any]:
    pairs = itertools.zip_longest(values, written)
    return [NO_VALUE if value is None and formula is not None else value for value, formula in pairs]


def _choose_tab(book: Any, name: str, knows: Knows, tab: str | None) -> str:
    titles = [worksheet.title for worksheet in book.worksheets]
    if tab:
        found = [title for title in titles if title.casefold() == tab.casefold()]
    else:
        fits = {title: _fit(_cells(book[title]), knows) for title in titles}
        found = [t for t in titles if fits[t][0] > 1] or [t for t in titles if fits[t][0]]
        found = found or [title for title in titles if fits[title][1] > 1] or titles[:1]
    if len(found) != 1:
        problem = f"has no tab {quoted(tab)}" if tab else "has several tabs that could be the table"
        raise InputError(name, f"{problem}. Name one as the tab: {', '.join(found or titles)}.")
    return str(found[0])
