"""EN 1991-1-1:2002, self weight and imposed loads."""

from ._5_self_weight import *
from ._6_imposed_loads import *
