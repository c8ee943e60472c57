"""A calculation as a Word document, with native equations and real styles."""

import io
from collections.abc import Container
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from ..figures import picture
from ..kernel.record import Check, Condition, Figure, Grid, Heading, Line, Note
from ..kernel.run import Run
from ..typeset.omml import WORD
from ..typeset.omml import run as words
from ..typeset.symbols import prose
from .options import Options
from .outline import Block, Bullets, Values, cell_text, in_words, outcome, outline, source_of, verdict

_PAPER = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_COLUMNS = (30, 36, 114)  # clause, description and equation, in mm
_LISTED = (30, 90, 60)  # the same for inputs and look-ups
_LINE = 52  # characters of an equation that fit its column
_STYLES = {
    "Calc Text": (9.5, "1D2733", False),
    "Calc Equation": (9.5, "1D2733", False),
    "Calc Description": (8.5, "586574", False),
    "Calc Clause": (7.5, "586574", False),
    "Calc Strong": (9.5, "1D2733", True),
    "Calc Pass": (10, "17643A", True),
    "Calc Fail": (10, "A81F18", True),
    "Calc Warning": (9.5, "7D4700", True),
}


def as_word(run: Run, options: Options) -> bytes:
    document: Any = docx.Document()
    _set_up(document, run, options)
    record, data = run.record, io.BytesIO()
    document.add_heading(run.definition.title, 1)
    document.add_paragraph(".  ".join(verdict(record)), _judged(record.passed) if record.checks else "Calc Strong")
    writer = _Writer(document, record.named, options.detail != "formulas")
    for block in outline(run, options.detail, options.lookups):
        writer.write(block)
    document.save(data)
    return data.getvalue()


def _judged(passed: bool) -> str:
    return "Calc Pass" if passed else "Calc Fail"


def _set_up(document: Any, run: Run, options: Options) -> None:
    """The page, the styles, and the title block at the head of every page."""
    section, block = document.sections[0], options.block(run)
    section.page_width, section.page_height = map(Mm, _PAPER[options.paper])
    section.left_margin, section.right_margin, section.bottom_margin = Mm(17), Mm(13), Mm(18)
    section.header_distance = Mm(10)
    document.styles["Normal"].font.name, document.styles["Normal"].font.size = "Cambria", Pt(9.5)
    for name, (size, colour, bold) in _STYLES.items():
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size, style.font.bold = document.styles["Normal"], Pt(size), bold
        style.font.color.rgb = RGBColor.from_string(colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(1.5), Pt(1.5), 1
    properties = document.core_properties
    properties.title, properties.author, properties.comments = block["Title"], block["By"], options.imprint(run)
    widths = [26] * bool(options.logo) + [124 - 26 * bool(options.logo), 28, 28]
    table = section.header.add_table(3, len(widths), Mm(180))
    table.style = "Table Grid"
    _widen(table, widths)
    labels = (("Firm", "Job number", "Page"), ("Project", "By", "Date"), ("Title", "Checked", "Revision"))
    for row, names in zip(table.rows, labels, strict=True):
        for cell, name in zip(row.cells[-3:], names, strict=True):
            _put(cell, name, "Calc Clause")
            paragraph = cell.add_paragraph(block.get(name, ""), "Calc Text")
            if name == "Page":
                for before, field in (("", "PAGE"), (" of ", "NUMPAGES")):
                    paragraph.add_run(before)
                    counter = f'<w:fldSimple {nsdecls("w")} w:instr="{field}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
                    paragraph._p.append(parse_xml(counter))
    if options.logo:
        picture = table.cell(0, 0).merge(table.cell(2, 0)).paragraphs[0].add_run().add_picture(io.BytesIO(options.logo))
        shrink = Mm(21) / max(picture.width, picture.height)
        picture.width, picture.height = int(picture.width * shrink), int(picture.height * shrink)
    table._tbl.addnext(section.header.paragraphs[0]._p)
    _put(section.footer, options.imprint(run), "Calc Clause")


def _widen(table: Any, widths: Any) -> None:
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
        for cell in column.cells:
            cell.width = Mm(width)


def _put(cell: Any, text: str, style: str, names: Container[str] = ()) -> Any:
    return _prose(cell.paragraphs[0], text, style, names)


def _prose(paragraph: Any, text: str, style: str, names: Container[str]) -> Any:
    paragraph._p.style = style.replace(" ", "")  # by its id, which spares a search of all styles for each paragraph
    for part in prose(text, names):
        paragraph.add_run(part if isinstance(part, str) else part.prefix + part.base)
        if not isinstance(part, str):
            paragraph.add_run(part.subscript).font.subscript = True
    return paragraph


def _maths(inner: str, display: bool = True) -> Any:
    made = f"<m:oMath {nsdecls('m', 'w')}>{inner}</m:oMath>"
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return parse_xml(f"<m:oMathPara {nsdecls('m', 'w')}>{left}{made}</m:oMathPara>" if display else made)


def _length(element: Any) -> float:
    if element.tag == qn("m:t"):
        return len(element.text or "") + 0.6
    lengths = [_length(child) for child in element]
    small = element.tag in (qn("m:sub"), qn("m:sup"))
    if element.tag == qn("m:f"):
        return max(lengths)
    return sum(lengths) * (0.7 if small else 1) + 2 * (element.tag in (qn("m:d"), qn("m:rad")))


def _lines(pieces: list[str]) -> list[str]:
    """An equation in lines that fit, since not every word processor breaks one."""
    lines, used = [""], 0.0
    for piece in pieces:
        length = _length(_maths(piece, False))
        if lines[-1] and used + length > _LINE:
            lines, used = [*lines, words("  ", upright=True)], 2
        lines[-1], used = lines[-1] + piece, used + length
    return lines


class _Writer:
    def __init__(self, document: Any, names: Container[str], numbers: bool) -> None:
        self.document, self.names, self.numbers = document, names, numbers
        self.table: Any = None  # the one that rows are being added to

    def start(self, widths: tuple[int, ...]) -> None:
        self.table = self.document.add_table(0, 3)
        _widen(self.table, widths)

    def row(self, clause: str, text: str, style: str = "Calc Description", names: Container[str] | None = None) -> Any:
        if self.table is None:
            self.start(_COLUMNS)
        row = self.table.add_row()
        row._tr.get_or_add_trPr().append(parse_xml(f"<w:cantSplit {nsdecls('w')}/>"))
        cells = row.cells
        for cell in cells:
            cell.vertical_alignment = 1
        _put(cells[0], clause, "Calc Clause")
        _put(cells[1], text, style, self.names if names is None else names)
        _put(cells[2], "", "Calc Equation")
        return cells

    def equation(self, cell: Any, subject: Line | Condition, before: str = "") -> None:
        if isinstance(subject, Line) and in_words(subject):
            cell.paragraphs[0].add_run(in_words(subject))
            return
        if isinstance(subject, Line) and not subject.numeric:
            cell.paragraphs[0]._p.append(_maths(WORD.name(subject.name), False))
            cell.paragraphs[0].add_run(f" = {subject}")
            return
        first, *rest = WORD.equation(subject, self.numbers)
        for number, line in enumerate(_lines([(before and words(before, upright=True)) + first, *rest])):
            paragraph = _prose(cell.add_paragraph(), "", "Calc Equation", ()) if number else cell.paragraphs[0]
            paragraph._p.append(_maths(line))

    def write(self, block: Block) -> None:
        if not isinstance(block, Line | Condition | Check | Note):
            self.table = None
        match block:
            case Line():
                cell = self.row(block.clause, block.text)[2]
                self.equation(cell, block)
                if block.source:
                    _prose(cell.add_paragraph(), source_of(block), "Calc Clause", ())
            case Condition():
                self.equation(self.row(block.clause, block.text)[2], block, "since ")
            case Check():
                cell = self.row(block.clause, block.name, "Calc Strong", ())[2]
                if block.condition:
                    self.equation(cell, block.condition)
                paragraph = cell.add_paragraph() if block.condition else cell.paragraphs[0]
                _prose(paragraph, outcome(block), _judged(block.passed), ())
            case Note():
                style = "Calc Warning" if block.warning else "Calc Text"
                cells = self.row(block.clause, "Warning. " * block.warning + block.text, style)
                cells[1].merge(cells[2])
            case Heading():
                _prose(self.document.add_paragraph(), block.text, "Heading 2", self.names)
            case Values():
                self.document.add_heading(block.caption, 3)
                self.start(_LISTED)
                for line in block.lines:
                    self.equation(self.row(line.clause, line.text)[2], line)
                self.table = None
            case Bullets():
                self.document.add_heading(block.caption, 2)
                for text in block.texts:
                    _prose(self.document.add_paragraph(), text, "List Bullet", self.names)
            case Figure():
                self.document.add_picture(io.BytesIO(picture(block, "png")), width=Mm(145))
                placed = self.document.paragraphs[-1]
                placed.alignment, placed.paragraph_format.keep_with_next = 1, True
                _prose(self.document.add_paragraph(), block.caption, "Caption", self.names).alignment = 1
            case Grid():
                self.grid(block)

    def grid(self, grid: Grid) -> None:
        _prose(self.document.add_paragraph(), grid.caption, "Heading 3", self.names)
        table = self.document.add_table(1, len(grid.header), "Table Grid")
        table.rows[0]._tr.get_or_add_trPr().append(parse_xml(f"<w:tblHeader {nsdecls('w')}/>"))
        for cell, column in zip(table.rows[0].cells, grid.header, strict=True):
            paragraph = _put(cell, column if isinstance(column, str) else "", "Calc Description", self.names)
            if isinstance(column, Line):
                paragraph._p.append(_maths(WORD.name(column.name), False))
                paragraph.add_run(f" {column.unit.label}")
        plain = "Calc Text" if len(grid.header) < 8 else "Calc Clause"
        for index, row in enumerate(grid.rows):
            for at, (cell, value, column) in enumerate(zip(table.add_row().cells, row, grid.header, strict=True)):
                style = _judged(value.passed) if isinstance(value, Check) else plain
                governs = index == grid.marked and not at and len(grid.rows) > 1
                text = cell_text(value, column)
                if not isinstance(value, str) and getattr(value, "numeric", True):
                    text = text.replace(" ", "\u00a0")
                _put(cell, text + " (governs)" * governs, style)
        needs = [8 + min(26, max(len(cell.text) for cell in column.cells)) for column in table.columns]
        _widen(table, [180 * need / sum(needs) for need in needs])
        _prose(self.document.add_paragraph(), "", "Calc Clause", ())
