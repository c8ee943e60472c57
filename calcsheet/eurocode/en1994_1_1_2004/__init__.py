"""EN 1994-1-1:2004, composite steel and concrete."""

from ._6_2_bending import *
from ._6_6_connection import *
from ._6_6_studs import *
from ._7_3_serviceability import *
from ._9_2_decking import *
from ._9_slabs import *
