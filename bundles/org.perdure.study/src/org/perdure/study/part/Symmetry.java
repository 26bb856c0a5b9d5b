package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.fe.geometry.Cut;
import org.perdure.fe.geometry.SymmetryPlanes;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Sectors;
import org.perdure.io.KeyPath;
import org.perdure.model.Constant;
import org.perdure.model.ModelPackage;
import org.perdure.model.Plane;
import org.perdure.model.Results;
import org.perdure.model.notation.Keys;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Reading;

/**
 * Where a model ends and its part goes on. What the study types takes the place of what the file states.
 *
 * @param cuts with where each is written
 * @param copies how many such models make the part; NaN if that is not known
 * @param rules on what comes from the file
 */
record Symmetry(Map<Cut, KeyPath> cuts, Optional<Sectors> sectors, double copies, List<String> rules) {
    static Symmetry read(Results written, FeResults results, double metres, Reading reading) {
        Map<Cut, KeyPath> cuts = new LinkedHashMap<>();
        written.getSymmetryPlanes().forEach(plane -> cuts.put(cut(plane, true, reading), Keys.pathOf(plane)));
        written.getCutPlanes().forEach(plane -> cuts.put(cut(plane, false, reading), Keys.pathOf(plane)));
        boolean isTyped = !cuts.isEmpty();
        List<Cut> stated = written.isSetSymmetryPlanes()
                ? List.of()
                : SymmetryPlanes.of(results, metres).stream()
                        .filter(plane -> cuts.keySet().stream().noneMatch(own -> coincide(own, plane)))
                        .toList();
        List<String> rules = new ArrayList<>();
        Unit length = Measure.LENGTH.unit(reading.units());
        stated.forEach(plane -> {
            cuts.put(plane, Keys.pathOf(written));
            rules.add("the plane with " + plane.words(offset -> Figures.of(offset, length))
                    + " is one of symmetry, as the file's restraints show");
        });
        Optional<Sectors> sectors = reading.literals()
                .number(written.getSectors())
                .map(count -> new Sectors(
                        count.intValue(),
                        Vector.ZERO,
                        Vector.along(written.getCyclicAbout().getValue())))
                .or(() -> results.sectors().map(own -> own.scaled(metres)));
        sectors.ifPresent(own -> rules.add("the model is one of " + own.count() + " equal sectors"));
        double copies = reading.literals()
                .number(written.getCopies())
                .orElse(
                        isTyped
                                ? Double.NaN
                                : SymmetryPlanes.copies(stated)
                                        * sectors.map(Sectors::count).orElse(1));
        return new Symmetry(cuts, sectors, copies, rules);
    }

    private static boolean coincide(Cut one, Cut other) {
        double sense = one.normal().dot(other.normal());
        return Math.abs(sense) > 0.9999
                && Math.abs(one.offset() - Math.signum(sense) * other.offset()) <= 1e-6 + 1e-4 * Math.abs(one.offset());
    }

    private static Cut cut(Plane plane, boolean mirrors, Reading reading) {
        Literals literals = reading.literals();
        List<Constant> offsets = Arrays.asList(plane.getX(), plane.getY(), plane.getZ());
        for (int axis = 0; axis < offsets.size(); axis++) {
            if (offsets.get(axis) != null) {
                return new Cut(
                        Vector.along(axis), literals.number(offsets.get(axis)).orElseThrow(), mirrors);
            }
        }
        Vector normal = BodyReader.vector(plane.getNormal(), literals);
        if (!(normal.length() > 0)) {
            reading.problems().add(plane, ModelPackage.Literals.PLANE__NORMAL, "a plane's normal cannot be zero");
        }
        return new Cut(normal.unit(), normal.unit().dot(BodyReader.vector(plane.getThrough(), literals)), mirrors);
    }

    /** Each must meet the mesh, or the cut that it means would count as a free surface. */
    void check(Results written, Body body, Reading reading) {
        if (cuts.isEmpty() && sectors.isEmpty()
                || body.results().elements().count() == 0
                || body.mesh().size() == 0) {
            return;
        }
        cuts.forEach((cut, place) -> {
            if (!body.boundary().touches(cut) && !place.equals(Keys.pathOf(written))) {
                reading.problems()
                        .add(
                                place,
                                "no face of the mesh lies on this plane",
                                "; 'perdure inspect' shows the mesh's extent");
            }
        });
        if (sectors.isPresent() && !body.boundary().hasSides()) {
            reading.problems()
                    .add(
                            written.getSectors() == null ? Keys.pathOf(written) : Keys.pathOf(written.getSectors()),
                            "no face of the mesh meets the next of "
                                    + sectors.get().count() + " sectors; give their right number and axis",
                            ", as in 'sectors: 24, cyclic_about: z'");
        }
    }
}
