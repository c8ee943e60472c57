"""EN 1993-1-5:2006, plated elements."""

from ._4_3_rolled import *
from ._4_3_welded import *
from ._4_4_widths import *
from ._5_shear import *
from ._6_transverse_forces import *
from ._8_flange_induced import *
from ._9_stiffeners import *
