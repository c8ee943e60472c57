"""EN 1991-1-7:2006, accidental actions."""

from ._a_robustness import *
