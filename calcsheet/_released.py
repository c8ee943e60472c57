"""The modules that release 0.1 offered and that have since gone, and where their names live now.

Users' copies of its notebooks import from them. Nothing in calcsheet itself may.
"""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

ALIASES = {
    "en1990_2002.combinations": "en1990_2002",
    "en1990_2002.factor_pairs": "en1990_2002 factor_pairs=en1990_2002.pairs_of_factors",
    "en1990_2002.families": "en1990_2002",
    "en1990_2002.governing": "en1990_2002",
    "en1990_2002.psi_factors": "en1990_2002",
    "en1991_1_1_2002.imposed_loads": "en1991_1_1_2002",
    "en1991_1_1_2002.weights": "en1991_1_1_2002",
    "en1991_1_6_2005.casting": "en1991_1_6_2005 en1991_1_1_2002",
    "en1991_1_7_2006.robustness": "en1991_1_7_2006",
    "en1992_1_1_2004.concrete": "en1992_1_1_2004 en1991_1_1_2002",
    "en1993_1_10_2005.fracture": "en1993_1_10_2005",
    "en1993_1_10_2005.fracture_uk": "guidance",
    "en1993_1_10_2005.lamellar_tearing": "en1993_1_10_2005 guidance en1993_1_1_2005",
    "en1993_1_10_2005.tables": "en1993_1_10_2005 guidance",
    "en1993_1_1_2005.analysed_segment": "members",
    "en1993_1_1_2005.annex_a": "en1993_1_1_2005 moment_factors=en1993_1_1_2005.equivalent_moments",
    "en1993_1_1_2005.annex_b": "en1993_1_1_2005",
    "en1993_1_1_2005.bending": "members en1993_1_1_2005",
    "en1993_1_1_2005.bending_and_compression": "en1993_1_1_2005 members _adapters guidance",
    "en1993_1_1_2005.bolt_holes": "en1993_1_1_2005 Holes=en1993_1_1_2005.SectionHoles",
    "en1993_1_1_2005.cantilevers": "guidance",
    "en1993_1_1_2005.classification": "en1993_1_1_2005",
    "en1993_1_1_2005.compression": "members en1993_1_1_2005",
    "en1993_1_1_2005.critical_moment": "guidance en1993_1_1_2005",
    "en1993_1_1_2005.cross_section": "_adapters members",
    "en1993_1_1_2005.deflection": "LIMITS=en1993_1_1_2005.DEFLECTION_LIMITS",
    "en1993_1_1_2005.equivalent_flange": "en1993_1_1_2005 equivalent_flange=en1993_1_1_2005.flange_radius",
    "en1993_1_1_2005.flexural_buckling": "en1993_1_1_2005",
    "en1993_1_1_2005.imperfections": "en1993_1_1_2005",
    "en1993_1_1_2005.lateral_torsional": "en1993_1_1_2005",
    "en1993_1_1_2005.lattice_chords": "members",
    "en1993_1_1_2005.lattices": "members en1993_1_1_2005",
    "en1993_1_1_2005.materials": "en1993_1_1_2005",
    "en1993_1_1_2005.moment_factors": "guidance en1993_1_1_2005",
    "en1993_1_1_2005.section_classes": "en1993_1_1_2005",
    "en1993_1_1_2005.section_interaction": "en1993_1_1_2005",
    "en1993_1_1_2005.section_moduli": "members en1993_1_1_2005",
    "en1993_1_1_2005.shear": "en1993_1_1_2005 members",
    "en1993_1_1_2005.simple_construction": "guidance",
    "en1993_1_1_2005.sway": "en1993_1_1_2005 guidance",
    "en1993_1_1_2005.tension": "en1993_1_1_2005",
    "en1993_1_1_2005.torsion": "en1993_1_1_2005 members",
    "en1993_1_1_2005.torsional_buckling": "guidance",
    "en1993_1_1_2005.welded_buckling": "members guidance _adapters "
    "Diagram=members.SpanLoad DIAGRAMS=members.SPAN_LOADS Segment=members.GirderSegment",
    "en1993_1_1_2005.welded_classes": "en1993_1_1_2005 members",
    "en1993_1_1_2005.welded_properties": "en1993_1_1_2005 "
    "Shape=en1993_1_1_2005.WeldedShape SHAPES=en1993_1_1_2005.WELDED_SHAPES",
    "en1993_1_1_2005.welded_resistance": "members area_in_compression=members.compressed_area",
    "en1993_1_1_2005.welded_shear": "_adapters plastic_shear=_adapters.welded_plastic_shear",
    "en1993_1_5_2006.bearing_stiffeners": "en1993_1_5_2006",
    "en1993_1_5_2006.flange_induced": "en1993_1_5_2006",
    "en1993_1_5_2006.shear_buckling": "en1993_1_5_2006",
    "en1993_1_5_2006.stiff_bearing": "en1993_1_5_2006",
    "en1993_1_5_2006.transverse_forces": "en1993_1_5_2006",
    "en1993_1_5_2006.welded_effective": "en1993_1_5_2006",
    "en1993_1_8_2005.bearing": "en1993_1_8_2005 members",
    "en1993_1_8_2005.bolts": "en1993_1_8_2005",
    "en1993_1_8_2005.column_bases": "en1993_1_8_2005",
    "en1993_1_8_2005.end_plates": "guidance",
    "en1993_1_8_2005.holes": "en1993_1_8_2005 en1090_2_2018 members guidance",
    "en1993_1_8_2005.t_stubs": "en1993_1_8_2005",
    "en1993_1_8_2005.tearing": "en1993_1_8_2005 en1993_1_1_2005",
    "en1993_1_8_2005.welds": "en1993_1_8_2005 guidance en1993_1_1_2005",
    "en1994_1_1_2004.bending": "en1994_1_1_2004",
    "en1994_1_1_2004.connection": "en1994_1_1_2004",
    "en1994_1_1_2004.decking": "en1994_1_1_2004",
    "en1994_1_1_2004.products": "en1994_1_1_2004",
    "en1994_1_1_2004.serviceability": "en1994_1_1_2004",
    "en1994_1_1_2004.slabs": "en1994_1_1_2004",
    "en1994_1_1_2004.studs": "en1994_1_1_2004",
    "figures.bases": "figures",
    "figures.beams": "figures",
    "figures.bearings": "figures",
    "figures.bolt_groups": "figures",
    "figures.braces": "figures",
    "figures.buckling": "figures",
    "figures.combinations": "figures",
    "figures.composite": "figures",
    "figures.end_plates": "figures",
    "figures.floor_loads": "figures",
    "figures.frames": "figures",
    "figures.general_beam": "figures",
    "figures.interaction": "figures",
    "figures.nominal_moments": "figures",
    "figures.plates": "figures._joints",
    "figures.render": "render=figures.picture",
    "figures.restraints": "figures",
    "figures.schedules": "figures",
    "figures.section_classes": "figures",
    "figures.sections": "figures",
    "figures.segments": "figures",
    "figures.style": "figures._drawing",
    "figures.ties": "figures",
    "figures.toughness": "figures",
    "figures.trusses": "figures",
    "figures.welded": "figures",
    "figures.welds": "figures",
}
"""For each old module, its homes. A home offers all its public names, and a later one comes before an earlier one.

`old=home.new` serves one name that has changed. A standard's package is named without `eurocode.`.
"""


def _whole(name: str) -> str:
    return f"calcsheet.eurocode.{name}" if name.startswith("en1") else f"calcsheet.{name}"


_HOMES = {_whole(name): homes.split() for name, homes in ALIASES.items()}


class _Aliases:
    """Finds and fills an old module when it is first imported."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in _HOMES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for entry in _HOMES[module.__name__]:
            old, _, home = entry.rpartition("=")
            home, new = home.rsplit(".", 1) if old else (home, "")
            names = vars(importlib.import_module(_whole(home)))
            vars(module).update({old: names[new]} if old else {k: v for k, v in names.items() if k[0] != "_"})


def install() -> None:
    sys.meta_path.append(_Aliases())
