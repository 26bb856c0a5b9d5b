"""Writes the small HDF5 and VTK files beside it that need their formats' own libraries: h5py and vtk.

Each is one tetrahedron with xx = 100 and xz = 50 at its third node, or in its one cell.
"""

import pathlib
from collections.abc import Sequence
from typing import Any

import h5py
import numpy
import vtk

FOLDER = pathlib.Path(__file__).parent
CORNERS = numpy.array([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], float)
NODES = [11, 12, 13, 14]
WHOLE = "MED_NO_PROFILE_INTERNAL"


def group(parent: Any, path: str, **attributes: Any) -> Any:
    made = parent.require_group(path)
    for name, value in attributes.items():
        made.attrs[name] = numpy.bytes_(value) if isinstance(value, str) else value
    return made


def stresses(place_of_xz: int) -> Any:
    values = numpy.zeros((4, 6))
    values[2, 0], values[2, place_of_xz] = 100, 50
    return values


def med_field(file: Any, name: str, components: str, where: str, steps: Sequence[Any]) -> None:
    names = components.split()
    field = group(file, "CHA/" + name, MAI="MESH", NCO=len(names), NOM="".join(each.ljust(16) for each in names))
    for number, values in enumerate(steps, 1):
        step = group(field, f"{number:020}{number:020}", PDT=10.0 * number)
        place = group(step, where, GAU="TE4_____FPG4" if where.startswith("MAI") else "")
        group(place, WHOLE, NGA=1 if where == "NOE" else 4)["CO"] = numpy.asarray(values, float).T.ravel()


def med(name: str, where: str) -> None:
    """A static result of two steps, whose second has yielded, and two modes."""
    with h5py.File(FOLDER / name, "w", libver=("v108", "v108")) as file:
        group(file, "INFOS_GENERALES", MAJ=3, MIN=3, REL=0)
        state = group(group(file, "ENS_MAA/MESH", ESP=3, TYP=0, REP=0), "-1-1")
        state["NOE/COO"], state["NOE/NUM"] = CORNERS.T.ravel(), NODES
        state["MAI/TE4/NOD"], state["MAI/TE4/FAM"], state["MAI/TE4/NUM"] = [1, 2, 3, 4], [-1], [7]
        state["MAI/TR3/NOD"], state["MAI/TR3/FAM"], state["MAI/TR3/NUM"] = [1, 2, 3], [-2], [8]
        for number, label in ((-1, "BODY"), (-2, "BASE")):
            family = group(file, "FAS/MESH/ELEME/" + label, NUM=number)
            family.create_dataset("GRO/NOM", (1,), numpy.dtype(("i1", (80,))))[0] = list(label.ljust(80).encode())
        tensor = "SIXX SIYY SIZZ SIXY SIXZ SIYZ"
        field = "SIEF_ELGA" if where.startswith("MAI") else "SIGM_ELNO"
        med_field(file, "resu____" + field, tensor, where, [stresses(4), 2 * stresses(4)])
        med_field(file, "resu____VARI_ELGA", "V1", "MAI.TE4", [[[0]] * 4, [[0.01]] * 4])
        med_field(file, "resu____TEMP", "TEMP", "NOE", [[[20], [30], [40], [50]]])
        med_field(file, "shapes__" + field, tensor, where, [stresses(4)] * 2)
        med_field(file, "shapes__DEPL", "DX DY DZ", "NOE", [CORNERS] * 2)


def table(parent: Any, path: str, row: Sequence[Any], **members: Any) -> None:
    parent.create_dataset(path, (1, 1), numpy.dtype(list(members.items())))[0, 0] = tuple(row)


def vmap(name: str, exporter: str, place_of_xz: int, parts: Sequence[str]) -> None:
    with h5py.File(FOLDER / name, "w") as file:
        root = group(file, "VMAP")
        text = h5py.string_dtype()
        root.create_dataset("SYSTEM/METADATA", data=[["ExporterName", exporter]], dtype=text)
        table(root, "SYSTEM/ELEMENTTYPES", (0, "VMAP_ELEM_3D_TETRAHEDRON_4"), myIdentifier="i4", myTypeName=text)
        state = group(root, "VARIABLES/STATE-1", MYSTATENAME="Load", MYTOTALTIME=10.0)
        for number, label in enumerate(parts, 1):
            part = group(root, f"GEOMETRY/{number}", MYNAME=label)
            part["POINTS/MYIDENTIFIERS"], part["POINTS/MYCOORDINATES"] = NODES, CORNERS
            table(part, "ELEMENTS/MYELEMENTS", (7, 0, -1, 0, numpy.array(NODES, "i4")), myIdentifier="i4",
                  myElementType="i4", myCoordinateSystem="i4", myMaterialType="i4",
                  myConnectivity=h5py.vlen_dtype(numpy.dtype("i4")))
            group(part, "GEOMETRYSETS/000000", MYSETNAME="BASE", MYSETTYPE=0)["MYGEOMETRYSETDATA"] = NODES[:3]
            stress = group(state, f"{number}/STRESS_CAUCHY", MYLOCATION=6, MYDIMENSION=6)
            stress["MYGEOMETRYIDS"], stress["MYVALUES"] = [7], number * stresses(place_of_xz)


def vtu(compressor: str) -> None:
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(FOLDER / "tetra-ascii.vtu"))
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetInputConnection(reader.GetOutputPort())
    writer.SetFileName(str(FOLDER / f"tetra-{compressor.lower()}.vtu"))
    getattr(writer, "SetCompressorTypeTo" + compressor)()
    writer.Write()


med("tetra.med", "NOE.TE4")
med("tetra-gauss.med", "MAI.TE4")
vmap("tetra.vmap", "Abaqus", 5, ["DISC"])
vmap("tetra-pylife.vmap", "pyLife", 4, ["DISC", "SHAFT"])
vtu("LZ4")
vtu("LZMA")
