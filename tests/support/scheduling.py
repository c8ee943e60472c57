"""A small schedule of columns, with two cases for one member."""

CLEAN = """id,section,L [m],N_Ed [kN],Remark
C1,UC 203x203x52,3.5,1250,Süd
C2,UC 152x152x30,4.25,900.5,=1+1
C1,UC 203x203x52,3.5,1300,"Süd, wind"
"""
