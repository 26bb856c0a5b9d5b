package org.perdure.fe.internal.hdf;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.StressColumns;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.MeshCollector;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.StoredStep;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;

/** Makes steps and modes of the fields of a MED file. */
record MedSteps(Path file, MedMesh mesh, Collector sink) {
    private static final List<String> STRAINS = List.of("EPXX", "EPYY", "EPZZ", "EPXY", "EPYZ", "EPXZ");
    private static final List<String> DISPLACEMENTS = List.of("DX", "DY", "DZ");

    /** The fields of one result. Any may be null. */
    private record Result(
            MedField stress, MedField temperature, MedField inelastic, MedField displacement, MedField strain) {}

    void add(HdfNode root, List<MedField> fields) {
        for (String option : List.of("stress", "temperature")) {
            sink.option(option)
                    .filter(name ->
                            fields.stream().noneMatch(field -> field.name().equalsIgnoreCase(name)))
                    .ifPresent(name -> {
                        throw sink.refusal("has no field '" + name + "'; its fields are "
                                + fields.stream().map(MedField::name).toList());
                    });
        }
        fields.stream()
                .collect(Collectors.groupingBy(MedField::result, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> add(
                        root,
                        name,
                        new Result(
                                stressAmong(own),
                                best(
                                        own,
                                        field -> sink.option("temperature")
                                                        .map(field.name()::equalsIgnoreCase)
                                                        .orElse(field.components()
                                                                .contains("TEMP"))
                                                && field.places().compareTo(MedField.Places.NODES) <= 0),
                                best(own, field -> field.name().matches(".*(EPSP|VARI)_.*")),
                                best(
                                        own,
                                        field -> field.name().endsWith("DEPL")
                                                && field.places() == MedField.Places.NODES),
                                best(own, field -> field.name().matches(".*EPSI_(ELNO|NOEU)")))));
    }

    /** SIGM is the stress alone, where SIEF may hold forces too. */
    private static MedField best(List<MedField> fields, Predicate<MedField> suits) {
        return fields.stream()
                .filter(suits)
                .min(Comparator.comparing(MedField::places)
                        .thenComparing(field -> !field.name().contains("SIGM")))
                .orElse(null);
    }

    private MedField stressAmong(List<MedField> fields) {
        Predicate<MedField> isStress = field -> sink.option("stress")
                .map(field.name()::equalsIgnoreCase)
                .orElseGet(() -> field.components().contains("SIXX"));
        MedField stress = best(fields, isStress);
        List<String> unknown = fields.stream()
                .filter(isStress)
                .filter(field -> field.result().isEmpty() && field.places() == stress.places())
                .map(MedField::name)
                .toList();
        if (unknown.size() > 1 && !stress.name().contains("SIGM_")) {
            throw sink.refusal("the stress could be any of " + unknown + "; name one, as with --stress");
        } else if (stress != null && stress.places() == MedField.Places.INTEGRATION_POINTS) {
            throw sink.refusal(
                    "has the stress only at integration points; add it at the nodes with CALC_CHAMP(CONTRAINTE='SIGM_ELNO'), and write the file again");
        } else if (stress != null) {
            sink.note("The stress is taken from the field " + stress.name() + ".");
            sink.mesh()
                    .expectStressesAt(
                            stress.places() == MedField.Places.NODES
                                    ? MeshCollector.StressPlaces.NODES
                                    : MeshCollector.StressPlaces.ELEMENT_NODES);
        }
        return stress;
    }

    private void add(HdfNode root, String name, Result result) {
        Map<String, Double> steps = new TreeMap<>();
        Stream.of(result.stress(), result.temperature())
                .filter(Objects::nonNull)
                .forEach(field -> steps.putAll(field.steps()));
        boolean areModes = areModes(root, name, result);
        steps.forEach((step, time) -> {
            Predicate<MedField> has = field -> field != null && field.steps().containsKey(step);
            LoadStep stored = sink.later(new StoredStep(
                    (name + " at " + Figures.of(time, 7)).strip(),
                    time,
                    has.test(result.stress()),
                    has.test(result.temperature()),
                    () -> HdfNode.read(file, sink, again -> read(again, step, result, areModes))));
            if (areModes) {
                sink.addMode(Mode.of(Mode.Kind.VIBRATION, time, stored));
            } else {
                sink.addLoad(stored);
            }
        });
    }

    /** The file does not tell a frequency from a time. But Code_Aster scales each mode to a greatest movement of exactly 1. */
    private boolean areModes(HdfNode root, String name, Result result) {
        MedField displacement = result.displacement();
        boolean areModes = name.matches("(?i)mod(e|es|al|e_.*|_.*)?\\d*")
                || displacement != null
                        && displacement.steps().size() > 1
                        && displacement.steps().keySet().stream().limit(2).allMatch(step -> {
                            DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
                            displacement.read(
                                    root,
                                    step,
                                    mesh,
                                    (element, node, parts) -> IntStream.range(
                                                    0, displacement.components().size())
                                            .forEach(k -> sizes.accept(Math.abs(parts.applyAsDouble(k)))));
                            return Math.abs(sizes.getMax() - 1) < 1e-9;
                        });
        if (areModes) {
            sink.note("The result " + name
                    + " is taken for modes, by its name or since each of its shapes is scaled to 1.");
        }
        return areModes;
    }

    private void read(HdfNode root, String step, Result result, boolean isMode) {
        if (result.stress() != null) {
            StressColumns columns = new StressColumns(result.stress().components(), sink);
            if (result.stress().places() == MedField.Places.CENTRES) {
                sink.warn(Cautions.AT_CENTRES);
            }
            result.stress()
                    .read(
                            root,
                            step,
                            mesh,
                            (element, node, parts) -> columns.read(parts, sink).ifPresent(stress -> {
                                if (element == null) {
                                    sink.stress(node, "", stress);
                                } else {
                                    sink.elementStress(element.number(), 0, node, stress);
                                }
                            }));
        }
        if (result.temperature() != null) {
            int place = Math.max(result.temperature().components().indexOf("TEMP"), 0);
            result.temperature()
                    .read(
                            root,
                            step,
                            mesh,
                            (element, node, parts) -> sink.temperature(node, parts.applyAsDouble(place)));
        }
        if (result.inelastic() != null) {
            // Of the internal variables, the first is the plastic strain or a back stress.
            int count = result.inelastic().name().contains("EPSP")
                    ? result.inelastic().components().size()
                    : 1;
            result.inelastic()
                    .read(
                            root,
                            step,
                            mesh,
                            (element, node, parts) -> IntStream.range(0, count)
                                    .forEach(k -> sink.inelasticStrain(node, parts.applyAsDouble(k))));
        }
        if (isMode) {
            readShape(root, step, result);
        }
    }

    private void readShape(HdfNode root, String step, Result result) {
        if (result.displacement() != null) {
            result.displacement().read(root, step, mesh, (element, node, parts) -> {
                IntToDoubleFunction way = named(result.displacement(), DISPLACEMENTS, parts);
                sink.displacement(node, new Vector(way.applyAsDouble(0), way.applyAsDouble(1), way.applyAsDouble(2)));
            });
        }
        if (result.strain() != null
                && result.stress() != null
                && result.strain().places() == result.stress().places()) {
            result.strain().read(root, step, mesh, (element, node, parts) -> {
                Tensor strain = Tensor.of(named(result.strain(), STRAINS, parts));
                if (element == null) {
                    sink.strain(node, strain);
                } else {
                    sink.elementStrain(element.number(), 0, node, strain);
                }
            });
        }
    }

    /** One that the field lacks is zero. */
    private static IntToDoubleFunction named(MedField field, List<String> names, IntToDoubleFunction parts) {
        return k -> field.components().contains(names.get(k))
                ? parts.applyAsDouble(field.components().indexOf(names.get(k)))
                : 0;
    }
}
