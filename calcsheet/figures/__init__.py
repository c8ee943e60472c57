"""The built-in figures, each for `figure(caption, draw, *args)` with plain floats in SI; and their pictures."""

# ruff: noqa: F401
# mypy: implicit-reexport
from . import _pictures
from ._beams import (
    cantilever_segment,
    deflected_beam,
    member_moments,
    primary_span,
    roof_beam,
    sheared_beam,
    simple_beam,
    span_segment,
    twisted_beam,
)
from ._bearings import column_base, seating_spread, stiffener_plan, web_spread
from ._charts import (
    build_up,
    column_curves,
    interaction_curves,
    interaction_terms,
    ltb_curves,
    ranges,
    thickness_limits,
    utilisation_bars,
)
from ._classes import class_limits, effective_widths, section_stresses, web_stresses
from ._composite import composite_section, connection_curve, slab_section
from ._frames import (
    bowed_members,
    braced_bay,
    fink_truss,
    kinked_columns,
    loaded_frame,
    simple_column,
    swayed_frame,
    tied_building,
)
from ._general_beam import Worked, buckled_shape, deflection_envelopes, force_envelopes, loaded_beam, utilisation_along
from ._joints import angle_on_gusset, bolted_lap, end_plate_views, slotted_tube, welded_joint
from ._pictures import font_paths, picture
from ._sections import section_to_scale

_pictures.offer(globals())
