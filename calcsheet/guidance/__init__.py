"""Rules that are not in a standard. Each cites its publication."""

from ._braced_frames import *
from ._cantilevers import *
from ._critical_moments import *
from ._joints import *
from ._torsional_buckling import *
from ._toughness import *
