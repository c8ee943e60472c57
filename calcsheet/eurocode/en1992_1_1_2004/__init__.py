"""EN 1992-1-1:2004, concrete."""

from ._3_1_concrete import *
from ._6_2_shear import *
