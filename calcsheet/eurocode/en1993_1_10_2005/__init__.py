"""EN 1993-1-10:2005, toughness and through-thickness properties."""

from ._2_fracture import *
from ._3_lamellar_tearing import *
