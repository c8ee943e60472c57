"""EN 1993-1-1:2005, general rules for steel."""

from ._3_2_materials import *
from ._5_2_frames import *
from ._5_5_limits import *
from ._5_5_parts import *
from ._5_5_sections import *
from ._6_2_2_gross import *
from ._6_2_3_axial import *
from ._6_2_5_bending import *
from ._6_2_6_shear import *
from ._6_2_9_interaction import *
from ._6_3_1_flexural import *
from ._6_3_2_lateral import *
from ._6_3_3_interaction import *
from ._7_2_serviceability import *
from ._a_method_1 import *
from ._b_method_2 import *
