"""The functions that a formula can use, besides Python's own min, max, sum and abs. Angles carry their unit."""

from math import acos, asin, atan, cos, cosh, exp, log, log10, pi, sin, sinh, sqrt, tan, tanh

from .kernel.formula import ceil, floor

__all__ = ["acos", "asin", "atan", "cos", "cosh", "sin", "sinh", "tan", "tanh"]
__all__ += ["ceil", "exp", "floor", "log", "log10", "pi", "sqrt"]
