"""EN 1991-1-6:2005, actions during execution."""

from ._4_11_casting import *
