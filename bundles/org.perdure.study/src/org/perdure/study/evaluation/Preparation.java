package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.LoadSources;
import org.perdure.api.Output;
import org.perdure.api.VibrationLoad;
import org.perdure.montecarlo.Trials;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.Plugins;

/** What a mechanism has asked for and said while it prepares one assessment. */
public final class Preparation {
    private final Catalogue.Entry entry;
    private final ColumnSet columns = new ColumnSet();
    private final Map<String, Input> declared = new HashMap<>();
    /** The outputs as this assessment has them, in their declared places. */
    private final List<Output> outputs;

    private final Set<Output> omitted = new LinkedHashSet<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> rules = new LinkedHashSet<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Map<String, String> disregarded = new HashMap<>();

    private final Set<String> leftToOthers = new HashSet<>();
    private final List<LoadSources.PlaneGuide> guides = new ArrayList<>();
    private final Map<VibrationLoad, ScaledVibration> vibrations = new LinkedHashMap<>();
    private final int standIn;
    private final AtomicInteger standIns = new AtomicInteger();
    private volatile boolean followsCrack;
    private volatile boolean knowsArea;
    private volatile boolean readsChannels;
    private volatile double target = Trials.NO_TARGET;
    private PastService pastService;
    private double[] nominals;
    private Diagnostic undefinedResult;

    /** The stand-in is the place of the word that answers for a wrong choice. */
    public Preparation(Catalogue.Entry entry, int standIn) {
        this.standIn = standIn;
        this.entry = entry;
        outputs = new ArrayList<>(entry.declaration().outputs());
        entry.declaration().inputs().forEach(input -> declared.put(input.source() + input.key(), input));
    }

    public Catalogue.Entry entry() {
        return entry;
    }

    public String standInFor(Input choice) {
        standIns.accumulateAndGet(choice.choices().size(), Math::max);
        return choice.choices().get(standIn % choice.choices().size());
    }

    /** The most words that a wrong choice has. */
    public int standIns() {
        return standIns.get();
    }

    public ColumnSet columns() {
        return columns;
    }

    /** Of each column, once all have been asked for. Those from results are an example's. */
    synchronized double[] nominals() {
        if (nominals == null) {
            nominals = columns.all().stream().mapToDouble(BoundColumn::nominal).toArray();
        }
        return nominals;
    }

    /** Source and key of each input that was read, and of the groups that hold it. */
    public Set<String> asked() {
        return asked;
    }

    public Set<String> rules() {
        return rules;
    }

    public Set<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** By source and key, the reasons why inputs cannot matter. */
    public Map<String, String> disregarded() {
        return disregarded;
    }

    public Set<String> leftToOthers() {
        return leftToOthers;
    }

    /** Empty unless the mechanism has asked for a critical plane. */
    public List<LoadSources.PlaneGuide> guides() {
        return guides;
    }

    /** Those that the mechanism has read, in their order. */
    public Map<VibrationLoad, ScaledVibration> vibrations() {
        return vibrations;
    }

    public void aimAt(double targetLife) {
        target = targetLife;
    }

    public double target() {
        return target;
    }

    public void followCrack(boolean withArea) {
        followsCrack = true;
        knowsArea = withArea;
    }

    /** The mechanism's life is what remains after so many seconds of service. */
    public record PastService(Output used, double time) {}

    public void follow(PastService past) {
        pastService = past;
    }

    public Optional<PastService> pastService() {
        return Optional.ofNullable(pastService);
    }

    public boolean followsCrack() {
        return followsCrack;
    }

    public boolean knowsArea() {
        return knowsArea;
    }

    public void requireDeclared(Input input, Input.Kind kind) {
        Input known = declared.get(input.source() + input.key());
        if (known == null || known.kind() != kind) {
            throw new IllegalArgumentException("'" + input.key() + "' is not declared as an input of the kind " + kind);
        }
    }

    /** The table of which an input is a column. */
    public Input tableOf(Input field) {
        Input table = declared.get(field.source() + field.key().replaceFirst("\\.[^.]*$", ""));
        if (table == null || table.kind() != Input.Kind.TABLE) {
            throw new IllegalArgumentException("'" + field.key() + "' is not a column of a declared table");
        }
        return table;
    }

    public Output current(Output output) {
        return outputs.get(placeOf(output));
    }

    public void replace(Output output, Output changed) {
        outputs.set(placeOf(output), changed);
    }

    public void omit(Output output) {
        omitted.add(entry.declaration().outputs().get(placeOf(output)));
    }

    private int placeOf(Output output) {
        int place = entry.declaration().outputs().indexOf(output);
        if (place < 0) {
            throw new IllegalArgumentException("'" + output + "' is not a declared output");
        }
        return place;
    }

    List<Output> outputs() {
        return List.copyOf(outputs);
    }

    /** The outputs that are given, but without their declared limit. */
    public List<Output> droppedLimits() {
        return entry.declaration().outputs().stream()
                .filter(output -> output.limit().isPresent()
                        && !omitted.contains(output)
                        && current(output).limit().isEmpty())
                .toList();
    }

    /** Whether it has limits, and none of them gave way to the life. */
    public boolean isJudgedByLimits() {
        return droppedLimits().isEmpty()
                && givenOutputs().stream().anyMatch(output -> output.limit().isPresent());
    }

    /** Without those that the mechanism has said it will not give. */
    public List<Output> givenOutputs() {
        return entry.declaration().outputs().stream()
                .filter(output -> !omitted.contains(output))
                .map(this::current)
                .toList();
    }

    /** It names the in-house plug-ins that take part: the mechanism's, and those that its rules tell of. */
    synchronized Diagnostic undefinedResult() {
        if (undefinedResult == null) {
            String plugins = Plugins.installed().stream()
                    .map(plugin -> plugin.jar().name())
                    .distinct()
                    .filter(name -> name.equals(entry.bundle())
                            || rules().stream().anyMatch(rule -> rule.endsWith("plug-in " + name)))
                    .collect(Collectors.joining(" and "));
            undefinedResult = Diagnostic.caution(
                    "undefined-result",
                    "The mechanism gives no number (NaN), which counts as a failure."
                            + (plugins.isEmpty() ? "" : " It uses the plug-in " + plugins + "."));
        }
        return undefinedResult;
    }

    public void noteChannels() {
        readsChannels = true;
    }

    /** Their cycles are dear to count at every node, and far cheaper where a result may be rough. */
    public boolean readsChannels() {
        return readsChannels;
    }
}
