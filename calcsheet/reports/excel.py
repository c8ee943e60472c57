"""A calculation as a live workbook: a named cell for each input and line, and a real formula in each line."""

import io
import math
from typing import Any

import xlsxwriter

from ..kernel.numbers import FIGURES
from ..kernel.record import Check, Condition, Entry, Heading, Line, Note
from ..kernel.run import Run
from ..typeset.excel import Excel, listed
from ..typeset.text import in_symbols
from .guards import cell_names, guards, input_lines
from .options import Options
from .outline import source_of

STALE = "Recalculate in calcsheet"
WHY = "An edit has changed a branch, a look-up or a limit, so this workbook no longer holds. See the Guards tab."
_TEXT, _SYMBOL, _VALUE, _UNIT, _FORMULA, _CLAUSE = range(6)


def as_excel(run: Run, options: Options) -> bytes:
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        _Writer(book, run).write(options)
    return data.getvalue()


class _Writer:
    def __init__(self, book: Any, run: Run) -> None:
        self.book, self.run, self.record = book, run, run.record
        self.excel = Excel(cell_names(self.record))
        self.page, self.at = book.add_worksheet("Calculation"), 0
        self.placed: set[Line] = set()
        self.check_rows: dict[int, int] = {}
        self.styles: dict[tuple[Any, ...], Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self.styles:
            self.styles[key] = self.book.add_format({"valign": "top", **properties})
        return self.styles[key]

    def put(self, column: int, text: str, **style: Any) -> None:
        """Text is always written as text, whatever it starts with."""
        self.page.write_string(self.at, column, text, self.style(**style))

    def define(self, name: str, column: int = _VALUE) -> None:
        self.book.define_name(name, f"=Calculation!${'ABCDEF'[column]}${self.at + 1}")

    def write(self, options: Options) -> None:
        page, record = self.page, self.record
        for column, width in enumerate((52, 20, 22, 10, 70, 30)):
            page.set_column(column, column, width)
        page.set_landscape()
        page.set_paper(9 if options.paper == "A4" else 1)
        page.fit_to_pages(1, 0)
        page.hide_gridlines(2)
        page.freeze_panes(3, 0)
        self.put(_TEXT, self.run.definition.title, bold=True, font_size=14)
        self.put(_FORMULA, options.imprint(self.run), font_color="#586574")
        self.at = 4
        for label, text in options.block(self.run).items():
            if text:
                self.put(_TEXT, label, font_color="#586574")
                self.put(_SYMBOL, text)
                self.at += 1
        self.part("Inputs: change the yellow cells", input_lines(record.inputs))
        self.part("Look-ups", record.lookups)
        for entry in record.entries:
            self.entry(entry)
        self.part("The other rows of the tables", [line for line in record.lines if line not in self.placed])
        self.part("The checks of those rows", [check for check in record.checks if id(check) not in self.check_rows])
        self.part("Inputs that this calculation does not use", input_lines(record.unread))
        self.part("Assumptions", [Note(text) for text in record.assumptions])
        self.part("Not checked", [Note(text) for text in record.exclusions])
        self.verdict()
        self.guards()
        for word, colour in (("PASS", "#17643a"), ("FAIL", "#a81f18"), (STALE, "#b36200")):
            self.colour(page, (0, _VALUE, 100_000, _UNIT), f'"{word}"', colour)

    def colour(self, page: Any, cells: tuple[int, ...], value: str | int, colour: str) -> None:
        look = self.book.add_format({"font_color": "white", "bg_color": colour})
        page.conditional_format(*cells, {"type": "cell", "criteria": "==", "value": value, "format": look})

    def part(self, title: str, entries: Any) -> None:
        for entry in [Heading(title), *entries] if entries else ():
            self.entry(entry)

    def entry(self, entry: Entry) -> None:
        if isinstance(entry, Heading):
            self.at += 1
            for column in range(6):
                self.put(column, "" if column else entry.text, bold=True, font_color="#1f4e8c", bottom=1)
        elif isinstance(entry, Note):
            self.put(_TEXT, "Warning. " * entry.warning + entry.text, italic=True)
        elif isinstance(entry, Line):
            self.line(entry)
        elif isinstance(entry, Check):
            self.check(entry)
        elif isinstance(entry, Condition):
            self.put(_FORMULA, f"since {in_symbols(entry)}", italic=True, font_color="#586574")
        else:  # a figure or a table would go stale, and the values of a table are lines
            return
        if isinstance(entry, Line | Check | Condition):
            self.put(_CLAUSE, entry.clause, font_color="#586574", font_size=9)
        self.at += 1

    def line(self, line: Line) -> None:
        self.placed.add(line)
        self.define(self.excel.names[line])
        self.put(_TEXT, line.text)
        self.put(_SYMBOL, self.excel.names[line])
        self.put(_UNIT, line.unit.label, indent=1)
        if not line.numeric:
            self.put(_VALUE, str(line), align="right")
        elif line.formula:
            size = math.floor(math.log10(abs(line.value))) if line.value else 0
            general = isinstance(line.value, int) or size < -4
            look = self.style(num_format="General" if general else f"0.{'0' * (FIGURES - 1 - size)}".rstrip("."))
            self.page.write_formula(self.at, _VALUE, f"={self.excel.worked(line).text}", look, line.value)
        else:
            look = self.style(bg_color="#fff8d6", border=1, border_color="#c9d2dc") if line.role == "input" else None
            self.page.write_number(self.at, _VALUE, line.value, look)
        self.put(_FORMULA, in_symbols(line) if line.formula else source_of(line), font_color="#586574")

    def check(self, check: Check) -> None:
        self.check_rows[id(check)] = self.at + 1
        self.put(_TEXT, check.name, bold=True)
        passes, bold = str(check.passed).upper(), self.style(bold=True, num_format="0.000")
        if check.condition:
            passes = self.excel.holds(check.condition, check.asked)
            self.put(_FORMULA, in_symbols(check.condition._replace(relation=check.asked)), font_color="#586574")
        if check.condition and check.ratio is not None:
            sides = [self.excel.reference(side) for side in (check.condition.left, check.condition.right)]
            effect, limit = sides if "<" in check.asked else sides[::-1]
            ratio = f"=IF({limit.text}>0,{effect.within(1)}/{limit.within(2)},1E+99)"
            self.page.write_formula(self.at, _VALUE, ratio, bold, min(check.ratio, 1e99))
            passes = f"AND({limit.text}>0,{passes})"
        outcome = f'=IF(guards_hold,IFERROR(IF({passes},"PASS","FAIL"),"FAIL"),"")'
        self.page.write_formula(self.at, _UNIT, outcome, bold, "PASS" if check.passed else "FAIL")

    def verdict(self) -> None:
        record, bold = self.record, self.style(bold=True, font_size=12, num_format="0.000", align="right")
        rows = [self.check_rows[id(check)] for check in record.checks]
        count = f'COUNTIF(D{min(rows)}:D{max(rows)},"PASS")={len(rows)}' if rows else ""
        judged = f'IF({count},"PASS","FAIL")' if rows else '"Calculated"'
        self.at = 1
        self.put(_TEXT, "Verdict", bold=True)
        self.define("verdict")
        word = ("PASS" if record.passed else "FAIL") if rows else "Calculated"
        self.page.write_formula(1, _VALUE, f'=IF(guards_hold,{judged},"{STALE}")', bold, word)
        self.page.write_formula(1, _FORMULA, f'=IF(guards_hold," ","{WHY}")', self.style(), " ")
        if record.utilisation is not None:
            self.at = 2
            self.put(_TEXT, "Utilisation", bold=True)
            self.define("utilisation")
            largest = listed("MAX", [f"C{self.check_rows[id(c)]}" for c in record.checks if c.ratio is not None])
            formula = f'=IF(guards_hold,{largest},"{STALE}")'
            self.page.write_formula(2, _VALUE, formula, bold, min(record.utilisation, 1e99))

    def guards(self) -> None:
        page, made = self.book.add_worksheet("Guards"), guards(self.run, self.excel)
        page.set_column(0, 0, 12)
        page.set_column(1, 1, 110)
        cells, bold = f"A2:A{len(made) + 2}", self.style(bold=True)
        page.write_formula(0, 0, f"=SUM({cells})={len(made)}", bold, True)
        page.write_string(0, 1, "Every guard holds (1). If one does not (0), recalculate in calcsheet.", bold)
        self.book.define_name("guards_hold", "=Guards!$A$1")
        for number, (formula, text) in enumerate(made.items(), 1):
            page.write_formula(number, 0, f"=IFERROR(IF({formula},1,0),0)", None, 1)
            page.write_string(number, 1, text)
        self.colour(page, (1, 0, len(made), 0), 0, "#b36200")
