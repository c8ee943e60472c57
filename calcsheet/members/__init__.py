"""Clauses assembled once for a member: a cross-section, a strut, a beam segment, a bolted lap."""

from ._beam_columns import *
from ._girder_segments import *
from ._girders import *
from ._laps import *
from ._lattices import *
from ._moduli import *
from ._sections import *
from ._segments import *
from ._shear import *
from ._struts import *
