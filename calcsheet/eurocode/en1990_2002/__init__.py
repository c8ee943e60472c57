"""EN 1990:2002, the basis of design."""

from ._6_4_combinations import *
from ._a1_families import *
from ._a1_governing import *
from ._a1_psi_factors import *
