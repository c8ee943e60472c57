"""EN 1993-1-8:2005, joints."""

from ._3_5_holes import *
from ._3_6_bolts import *
from ._3_10_tearing import *
from ._4_welds import *
from ._6_2_4_t_stubs import *
from ._6_2_8_bases import *
