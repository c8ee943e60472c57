"""From a name such as lambda_LT to the letter, bar and subscript that are drawn."""

import re
import unicodedata
from collections.abc import Container, Iterator
from functools import lru_cache
from typing import NamedTuple

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi"
_LETTERS += " psi omega"
GREEK = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name.replace('mbd', 'md')}") for name in _LETTERS.split()}
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
GREEK |= {"eps": "ε", "sum": "Σ"}

_PREFIXES = ("Delta", "sum")
_WORD = re.compile(r"\b[A-Za-z]+(?:_[A-Za-z0-9]+)+\b")


class Symbol(NamedTuple):
    base: str
    subscript: str = ""
    barred: bool = False
    prefix: str = ""

    @property
    def upright(self) -> bool:
        """A word is set upright; a letter, in italics."""
        return len(self.base) > 1

    def __str__(self) -> str:
        return self.prefix + self.base + ("_" + self.subscript if self.subscript else "")


@lru_cache(maxsize=8192)
def symbol(name: str) -> Symbol:
    first, *rest = [part for part in name.split("_") if part] or [name]
    prefix, first = ("Δ", "T") if first == "dT" else ("", first)
    if first in _PREFIXES and rest and (len(rest[0]) == 1 or rest[0] in GREEK) and not rest[0].isdigit():
        prefix, first = GREEK[first], rest.pop(0)
    while rest and all(len(word) > 2 and word.islower() and word not in GREEK for word in (first, rest[0])):
        first += f" {rest.pop(0)}"  # section_class is two words
    # A slenderness is non-dimensional, and barred, except lambda_1, which it is measured against.
    barred = first == "lambda" and rest != ["1"]
    subscript = ",".join(part if part == "Mu" else GREEK.get(part, part) for part in rest)
    return Symbol(GREEK.get(first, first), subscript, barred, prefix)


def prose(text: str, names: Container[str]) -> Iterator[str | Symbol]:
    """A sentence in pieces, with the calculation's own names as symbols. Any other text stays as it is."""
    at = 0
    for word in _WORD.finditer(text) if "_" in text else ():
        if word[0] in names:
            yield text[at : word.start()]
            yield symbol(word[0])
            at = word.end()
    yield text[at:]
