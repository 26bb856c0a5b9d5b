package org.perdure.report.data;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.Points;
import org.perdure.fe.results.StepSummary;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.units.Figures;
import org.perdure.report.text.TextLayout;

/** What was read from finite-element results, in the files' own units. */
public final class FeReport {
    static final int DIGITS = 6;

    /** In bytes. Of larger files, only the last step and the last mode are read unless others are asked for. */
    private static final long LARGE = 1L << 30;

    private final FeResults results;
    /** Empty where one is not read. */
    private final List<Optional<StepSummary>> steps;

    private final List<Optional<ModeSummary>> modes;

    private record ModeSummary(
            StepSummary inPhase,
            Optional<StepSummary> quadrature,
            StepSummary.Peak overPhase,
            StepSummary.Peak displacement,
            StepSummary.Peak strain) {}

    /** It reads the steps and the modes of these numbers, from 1. */
    public FeReport(FeResults results, List<Integer> wanted) {
        this.results = results;
        boolean isLarge = results.stamps().keySet().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                > LARGE;
        steps = read(results.steps(), wanted, isLarge, step -> StepSummary.of(results, step));
        Points points = results.points();
        modes = read(
                results.modes(),
                wanted,
                isLarge,
                mode -> new ModeSummary(
                        StepSummary.of(results, mode.inPhase()),
                        mode.quadrature().map(part -> StepSummary.of(results, part)),
                        StepSummary.overPhase(points, mode),
                        StepSummary.displacement(points, mode),
                        StepSummary.strain(points, mode)));
    }

    private static <T, S> List<Optional<S>> read(
            List<T> all, List<Integer> wanted, boolean isLarge, Function<T, S> reader) {
        return IntStream.rangeClosed(1, all.size())
                .mapToObj(number -> Optional.of(all.get(number - 1))
                        .filter(any -> wanted.isEmpty() ? !isLarge || number == all.size() : wanted.contains(number))
                        .map(reader))
                .toList();
    }

    private List<String> notes() {
        List<StepSummary> read = Stream.concat(
                        steps.stream().flatMap(Optional::stream),
                        modes.stream().flatMap(Optional::stream).map(ModeSummary::inPhase))
                .toList();
        List<String> notes = new ArrayList<>(Stream.concat(
                        results.diagnostics().stream(), read.stream().flatMap(step -> step.diagnostics().stream()))
                .map(Diagnostic::text)
                .distinct()
                .toList());
        if (read.size() < steps.size() + modes.size()) {
            notes.add("Not all steps are read; choose others with --steps.");
        } else if (read.stream().allMatch(step -> step.nodes() == 0)) {
            notes.add("There is no stress at the nodes.");
        }
        if (read.stream().anyMatch(step -> step.interpolated() > 0)) {
            notes.add("Mid-side nodes with no stress get the mean of their corners'.");
        }
        if (read.stream()
                .anyMatch(step -> step.nodes() > 0
                        && step.nodes() + step.interpolated() < results.points().nodes())) {
            notes.add("Some nodes have no stress. They are missing, and not taken as zero.");
        }
        if (read.stream().anyMatch(step -> step.yielded() > 0)) {
            notes.add("Some nodes have yielded or crept, so their stresses are not elastic.");
        }
        if (!modes.isEmpty()) {
            notes.add("Mode shapes and results at a frequency are no loads.");
        }
        if (results.elements().count() == 0) {
            notes.add("There are no elements" + (results.points().hasCoordinates() ? "" : " or coordinates")
                    + ", so surfaces, depths, thicknesses and volumes are not known.");
        }
        return notes;
    }

    static String span(DoubleSummaryStatistics values) {
        return values.getCount() == 0
                ? "-"
                : Figures.of(values.getMin(), DIGITS) + " to " + Figures.of(values.getMax(), DIGITS);
    }

    private static String peak(StepSummary.Peak peak) {
        return Double.isFinite(peak.value()) ? Figures.of(peak.value(), DIGITS) + " at node " + peak.node() : "-";
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "-" : Figures.of(value, DIGITS);
    }

    public String text() {
        TextLayout text = new TextLayout();
        new FeModelReport(results).write(text);
        table(
                text,
                steps.size(),
                List.of(
                        "step",
                        "nodes",
                        "greatest von Mises",
                        "greatest principal",
                        "averaged von Mises",
                        "temperature",
                        "time",
                        "name"),
                k -> {
                    LoadStep step = results.steps().get(k);
                    return Stream.concat(
                            stresses(steps.get(k)),
                            Stream.of(
                                    steps.get(k)
                                            .map(own -> span(own.temperature()))
                                            .orElse("-"),
                                    figure(step.time()),
                                    step.name() + (step.isPerturbation() ? ", a perturbation" : "")));
                });
        writeModes(text);
        if (!notes().isEmpty()) {
            text.line("");
            notes().forEach(note -> text.paragraph("Note: ", note));
        }
        return text.toString();
    }

    private void writeModes(TextLayout text) {
        table(
                text,
                modes.size(),
                List.of(
                        "mode",
                        "Hz",
                        "nodal diameter",
                        "nodes",
                        "greatest von Mises",
                        "greatest principal",
                        "averaged von Mises",
                        "in any phase",
                        "name"),
                k -> {
                    Mode mode = results.modes().get(k);
                    return Stream.of(
                                    Stream.of(
                                            figure(mode.frequency()),
                                            mode.nodalDiameter().stream()
                                                    .mapToObj(Integer::toString)
                                                    .findFirst()
                                                    .orElse("-")),
                                    stresses(modes.get(k).map(ModeSummary::inPhase)),
                                    Stream.of(
                                            modes.get(k)
                                                    .filter(own ->
                                                            own.quadrature().isPresent())
                                                    .map(own -> peak(own.overPhase()))
                                                    .orElse("-"),
                                            mode.inPhase().name()
                                                    + (mode.kind() == Mode.Kind.VIBRATION
                                                            ? ""
                                                            : ", " + word(mode.kind()))))
                            .flatMap(cells -> cells);
                });
    }

    private static String word(Mode.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static Stream<String> stresses(Optional<StepSummary> step) {
        return step.map(own -> Stream.of(
                        Figures.count(own.nodes()),
                        peak(own.peaks().vonMises()),
                        peak(own.peaks().principal()),
                        own.averaged().map(means -> peak(means.vonMises())).orElse("-")))
                .orElseGet(() -> Stream.of("-", "-", "-", "-"));
    }

    /** Each row follows its number. A column with nothing in it is left out. */
    private static void table(TextLayout text, int count, List<String> headings, IntFunction<Stream<String>> cells) {
        List<List<String>> rows = IntStream.range(0, count)
                .mapToObj(k -> Stream.concat(Stream.of(Integer.toString(k + 1)), cells.apply(k))
                        .toList())
                .toList();
        int[] shown = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !"-".equals(row.get(column))))
                .toArray();
        if (count > 0) {
            text.line("")
                    .table(
                            0,
                            Stream.concat(Stream.of(headings), rows.stream())
                                    .map(row -> IntStream.of(shown)
                                            .mapToObj(row::get)
                                            .toList())
                                    .toList());
        }
    }

    static JsonObject range(DoubleSummaryStatistics values) {
        return values.getCount() == 0
                ? null
                : new JsonObject().put("min", values.getMin()).put("max", values.getMax());
    }

    static JsonObject ranges(List<String> names, List<DoubleSummaryStatistics> values) {
        JsonObject json = new JsonObject();
        for (int k = 0; k < values.size(); k++) {
            json.put(names.get(k), range(values.get(k)));
        }
        return json;
    }

    private static JsonObject put(JsonObject json, String key, StepSummary.Peak peak) {
        boolean any = Double.isFinite(peak.value());
        return json.put(key, any ? Double.valueOf(peak.value()) : null)
                .put(key + "_node", any ? Long.valueOf(peak.node()) : null);
    }

    private static JsonObject put(JsonObject json, StepSummary.Peaks peaks) {
        return put(put(json, "max_von_mises", peaks.vonMises()), "max_principal", peaks.principal());
    }

    private static JsonObject put(JsonObject json, StepSummary step) {
        return put(json.put("nodes", step.nodes()).put("interpolated_nodes", step.interpolated()), step.peaks())
                .put(
                        "averaged",
                        step.averaged()
                                .map(means -> put(new JsonObject(), means))
                                .orElse(null))
                .put("components", step.nodes() > 0 ? ranges(Tensor.COMPONENTS, step.components()) : null)
                .put("temperature", range(step.temperature()));
    }

    private static Double known(double value) {
        return Double.isNaN(value) ? null : Double.valueOf(value);
    }

    private JsonObject stepJson(int place) {
        LoadStep step = results.steps().get(place);
        JsonObject json = new JsonObject()
                .put("name", step.name())
                .put("time", known(step.time()))
                .put("perturbation", step.isPerturbation());
        return steps.get(place)
                .map(own -> put(json, own).put("yielded_nodes", own.yielded()))
                .orElse(json);
    }

    private JsonObject modeJson(int place) {
        Mode mode = results.modes().get(place);
        JsonObject json = new JsonObject()
                .put("name", mode.inPhase().name())
                .put("kind", word(mode.kind()))
                .put("frequency", known(mode.frequency()))
                .put(
                        "nodal_diameter",
                        mode.nodalDiameter().stream().boxed().findFirst().orElse(null));
        modes.get(place).ifPresent(own -> {
            put(json, own.inPhase())
                    .put(
                            "quadrature",
                            own.quadrature()
                                    .map(part -> put(new JsonObject(), part))
                                    .orElse(null));
            put(
                    put(
                            put(json, "max_von_mises_in_any_phase", own.overPhase()),
                            "max_displacement",
                            own.displacement()),
                    "max_strain",
                    own.strain());
        });
        return json;
    }

    public void writeJson(Writer out) throws IOException {
        Json.write(
                new FeModelReport(results)
                        .json()
                        .put(
                                "steps",
                                IntStream.range(0, steps.size())
                                        .mapToObj(this::stepJson)
                                        .toList())
                        .put(
                                "modes",
                                IntStream.range(0, modes.size())
                                        .mapToObj(this::modeJson)
                                        .toList())
                        .put("notes", notes()),
                out);
    }
}
