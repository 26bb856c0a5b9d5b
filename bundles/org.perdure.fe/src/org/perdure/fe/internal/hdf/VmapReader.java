package org.perdure.fe.internal.hdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perdure.fe.internal.Parts;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** The VMAP standard, as Abaqus and others export it. */
public final class VmapReader implements SolverReader {
    @Override
    public String format() {
        return "VMAP";
    }

    @Override
    public boolean recognisesBytes(byte[] start) {
        return HdfNode.startsWith(start, "VMAP");
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        HdfNode.read(file, into, whole -> {
            HdfNode root = whole.get("VMAP");
            Map<String, HdfNode> byName = new LinkedHashMap<>();
            root.get("GEOMETRY")
                    .children()
                    .forEach(part -> byName.put(
                            part.text("MYNAME").isBlank() || byName.containsKey(part.text("MYNAME"))
                                    ? part.name()
                                    : part.text("MYNAME"),
                            part));
            List<VmapPart> parts = Parts.chosen(byName.keySet(), into).stream()
                    .map(name -> new VmapPart(root, byName.get(name), into, () -> Parts.overlap(byName.keySet(), into)))
                    .toList();
            boolean isOfPyLife = root.find("SYSTEM", "METADATA").stream()
                    .flatMap(table -> table.texts().stream())
                    .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("pylife"));
            into.note("The shears are taken in the order "
                    + (isOfPyLife
                            ? "xy, xz, yz, as pyLife writes them."
                            : "xy, yz, xz, as the VMAP standard has them."));
            root.childrenOf("VARIABLES").forEach(new VmapStates(file, parts, isOfPyLife, into)::add);
        });
    }
}
