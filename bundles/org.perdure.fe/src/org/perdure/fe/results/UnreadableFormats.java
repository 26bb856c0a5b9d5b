package org.perdure.fe.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Solvers' files that are known but not read, with what to write in their place. */
final class UnreadableFormats {
    private static final String FROM_ABAQUS =
            "; in Abaqus/CAE choose Report > Field Output, the position Element Nodal, the components of S, the annotated format and no limit on the page's width, and give that .rpt file with the job's .inp file";
    private static final String FROM_NASTRAN =
            "; add PARAM,POST,-1 and STRESS(PLOT,SORT1,BILIN)=ALL to the deck, solve again, and give the .op2 file";
    private static final String FROM_ANSYS =
            "; give the job's .rst file, which Workbench keeps as file.rst in the folder that Solution > Open Solver Files Directory shows";

    private static final List<Format> FORMATS = List.of(
            new Format("\\AHKSRD", "odb", "is an Abaqus output database, which only Abaqus can read" + FROM_ABAQUS),
            new Format(
                    "\\A\\*I 1\\dI 41921",
                    "fil|sim",
                    "is one of Abaqus's own result files, which are not read" + FROM_ABAQUS),
            new Format(
                    "\\AX 0123456789ABC",
                    "",
                    "is an .op2 file in Nastran's text form; remove FORMATTED from the deck's ASSIGN OUTPUT2 statement, and solve again"),
            new Format(
                    "(?m)N A S T R A N|^\\$TITLE   =",
                    "f06|pch|xdb",
                    "is Nastran's listing, punch file or database, which are not read" + FROM_NASTRAN),
            new Format(
                    "(?im)^/COM,ANSYS RELEASE|^NBLOCK,",
                    "cdb|db|mechdb|mechdat|wbpj|wbpz",
                    "is an Ansys model or project, and no file of results" + FROM_ANSYS),
            new Format(
                    "\\A.HDF\n",
                    "h5",
                    "is an HDF5 file, but no VMAP or MED; for Nastran's, add PARAM,POST,-1 to the deck, solve again, and give the .op2 file"),
            new Format(
                    "\\bFINSF\\b",
                    "mail|comm|resu",
                    "is one of Code_Aster's text files, which are not read; write the field SIGM_ELNO with IMPR_RESU(FORMAT='MED'), and give that file"));

    private record Format(String start, String extensions, String advice) {}

    private UnreadableFormats() {}

    static Optional<String> adviceOn(Path file, String start) {
        return FORMATS.stream()
                .filter(format -> Pattern.compile(format.start()).matcher(start).find()
                        || file.toString().matches("(?is).*\\.(" + format.extensions() + ")"))
                .map(Format::advice)
                .findFirst();
    }
}
