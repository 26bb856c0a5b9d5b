package org.perdure.fe.internal.hdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.perdure.fe.internal.Parts;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** The MED files of Code_Aster and Salome. */
public final class MedReader implements SolverReader {
    @Override
    public String format() {
        return "MED";
    }

    @Override
    public boolean recognisesBytes(byte[] start) {
        return HdfNode.startsWith(start, "INFOS_GENERALES");
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        HdfNode.read(file, into, root -> {
            List<String> meshes = Parts.chosen(
                    root.get("ENS_MAA").children().stream().map(HdfNode::name).toList(), into);
            if (meshes.size() != 1) {
                throw Parts.overlap(meshes, into);
            }
            List<MedField> fields = root.childrenOf("CHA").stream()
                    .filter(field -> field.text("MAI").trim().equals(meshes.get(0)))
                    .map(MedField::of)
                    .toList();
            new MedSteps(file, new MedMesh(root, meshes.get(0), into), into).add(root, fields);
        });
    }
}
