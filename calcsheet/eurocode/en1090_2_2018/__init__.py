"""EN 1090-2:2018, the execution of steel structures."""

from ._6_6_holes import *
