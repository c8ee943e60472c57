"""A calculation as a LaTeX document, for pdfLaTeX, XeLaTeX or LuaLaTeX. The preamble is templates/report.tex."""

from collections.abc import Container

from ..kernel.record import Check, Condition, Figure, Grid, Heading, Line, Note
from ..kernel.run import Run
from ..paths import TEMPLATES
from ..typeset.latex import LATEX, escape
from ..typeset.symbols import prose
from .options import Options
from .outline import Block, Bullets, Values, cell_text, in_words, outcome, outline, source_of, verdict


def pictures(run: Run, options: Options, stem: str) -> dict[str, Figure | bytes]:
    """The files that belong beside the document. It compiles without them too."""
    figures = [block for block in outline(run, options.detail) if isinstance(block, Figure)]
    named: dict[str, Figure | bytes] = {f"{stem}-figure-{number}.pdf": one for number, one in enumerate(figures, 1)}
    return named | ({f"{stem}-logo.png": options.logo} if options.logo else {})


def as_latex(run: Run, options: Options, stem: str = "calculation") -> bytes:
    record, files = run.record, iter(pictures(run, options, stem))
    block = "".join(f"{{{escape(text)}}}" for text in options.block(run).values())
    body = [
        f"\\titleblock{block}{{{stem}-logo.png}}\\lfoot{{\\scriptsize {escape(options.imprint(run))}}}",
        f"\\section*{{{escape(run.definition.title)}}}",
        "\\textbf{{{}}}\\quad {}\\par\\medskip".format(*map(escape, verdict(record))),
        *(
            _block(one, record.named, options.detail != "formulas", next(files) if isinstance(one, Figure) else "")
            for one in outline(run, options.detail, options.lookups)
        ),
    ]
    text = "\n".join(body)
    # pdfLaTeX needs a font encoding for each script, and each is a package that may not be installed.
    encodings = "T2A," * ("\\cyrillicwords" in text) + "LGR," * ("\\greekwords" in text) + "T1"
    start = f"\\documentclass[10pt,{options.paper.lower()}paper]{{article}}\n\\def\\encodings{{{encodings}}}\n"
    preamble = (TEMPLATES / "report.tex").read_text(encoding="utf-8")
    return f"{start}{preamble}\\begin{{document}}\n{text}\n\\end{{document}}\n".encode()


def _words(text: str, names: Container[str]) -> str:
    parts = prose(text, names)
    return "".join(escape(part) if isinstance(part, str) else f"${LATEX.symbol(part, '')}$" for part in parts)


def _equation(subject: Line | Condition, numbers: bool) -> str:
    if isinstance(subject, Line) and not subject.numeric:
        return escape(in_words(subject)) or f"${LATEX.name(subject.name)} =$ {escape(str(subject))}"
    return "".join(f"\\piece{{{piece}}}" for piece in LATEX.equation(subject, numbers))


def _block(block: Block, names: Container[str], numbers: bool, file: str) -> str:
    def row(clause: str, text: str, body: str) -> str:
        return f"\\row{{{escape(clause)}}}{{{text}}}{{{body}}}"

    match block:
        case Line():
            source = block.source and f"\\quad{{\\footnotesize {escape(source_of(block))}}}"
            return row(block.clause, _words(block.text, names), _equation(block, numbers) + source)
        case Condition():
            return row(block.clause, _words(block.text, names), f"\\emph{{since}} {_equation(block, numbers)}")
        case Check():
            found = _equation(block.condition, numbers) + "\\quad" if block.condition else ""
            name, result = (f"\\textbf{{{escape(text)}}}" for text in (block.name, outcome(block)))
            return row(block.clause, name, found + result)
        case Note():
            sign = "\\textbf{Warning.} " * block.warning
            return f"\\remark{{{escape(block.clause)}}}{{{sign}{_words(block.text, names)}}}"
        case Heading():
            return f"\\subsection*{{{_words(block.text, names)}}}"
        case Values():
            rows = (row(line.clause, _words(line.text, names), _equation(line, numbers)) for line in block.lines)
            return "\n".join([f"\\subsubsection*{{{escape(block.caption)}}}", *rows])
        case Bullets():
            items = "".join(f"\\item {{}}{_words(text, names)}\n" for text in block.texts)
            return f"\\subsection*{{{block.caption}}}\n\\begin{{itemize}}\n{items}\\end{{itemize}}"
        case Figure():
            return f"\\drawing{{{file}}}{{{_words(block.caption, names)}}}"
        case Grid():
            heads = (
                _words(c, names) if isinstance(c, str) else f"${LATEX.name(c.name)}$ {escape(c.unit.label)}"
                for c in block.header
            )
            lines = [" & ".join(heads) + "\\tabularnewline\\hline\\endhead"]
            for index, cells in enumerate(block.rows):
                weight = "\\bfseries " * (index == block.marked)
                texts = (f"{{{weight}{escape(cell_text(*pair))}}}" for pair in zip(cells, block.header, strict=True))
                lines.append(" & ".join(texts) + "\\tabularnewline")
            count = len(block.header)
            columns = f"*{{{count}}}{{>{{\\raggedright}}p{{\\dimexpr\\linewidth/{count}-2\\tabcolsep\\relax}}}}"
            size = "\\small" if count < 8 else "\\scriptsize\\tabcolsep=2pt"
            start = f"\\subsubsection*{{{_words(block.caption, names)}}}\n{{{size}\\begin{{longtable}}{{{columns}}}"
            return "\n".join([start, *lines, "\\hline\\end{longtable}}"])
