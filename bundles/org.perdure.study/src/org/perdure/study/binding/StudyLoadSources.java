package org.perdure.study.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.CrackPlane;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.api.Samples;
import org.perdure.api.Source;
import org.perdure.api.VibrationLoad;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.Sectors;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.model.Channel;
import org.perdure.model.Component;
import org.perdure.model.EquivalentStress;
import org.perdure.model.Location;
import org.perdure.model.Mission;
import org.perdure.model.ModelPackage;
import org.perdure.model.Results;
import org.perdure.model.UnitLoadTensor;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.numerics.units.Measure;
import org.perdure.study.history.ChannelReader;
import org.perdure.study.part.BodyReader;
import org.perdure.study.part.Loads;
import org.perdure.study.part.ResultSlots;
import org.perdure.study.part.Row;
import org.perdure.study.reading.Problems;
import org.perdure.study.request.LifeScale;

/** Answers for the tensors, steps and channels of one assessment. */
record StudyLoadSources(ColumnBinder binder) implements LoadSources {
    /** Among what a preparation was asked for. */
    static final String CHANNELS = Source.MISSION + "channels";

    static final String SHEAR = Source.ASSESSMENT + "equivalent_stress";

    private Scope scope() {
        return binder.scope();
    }

    private Optional<Loads> loads() {
        return Optional.ofNullable(scope().map()).map(map -> map.sites().body().loads());
    }

    private List<UnitLoadTensor> ofLocation() {
        Location location = scope().assessment().getLocation();
        return location == null ? List.of() : location.getUnitLoads();
    }

    private List<Channel> writtenChannels() {
        Mission mission = scope().assessment().getMission();
        return mission == null ? List.of() : mission.getChannels();
    }

    /** A stress that the study writes for every node takes the place of the full load's. */
    @Override
    public Optional<Stress> tensor(Input stress) {
        int step = scope().moment().step();
        if (loads().isEmpty()
                || step < 0
                        && scope().written(stress)
                                .filter(value -> !scope().isNodal(value))
                                .isPresent()) {
            return Optional.empty();
        }
        ResultSlots slots = step < 0 ? ResultSlots.ofFullLoad() : ResultSlots.ofStep(loads().get(), step);
        return Stream.of(ResultSlots.Kind.values())
                .filter(kind -> kind.key().equals(stress.key()) && slots.has(kind, loads().get()))
                .findFirst()
                .map(kind -> new NodeTensor(binder, slots, kind, true));
    }

    private record LocationTensor(ColumnBinder binder, UnitLoadTensor written) implements Stress {
        @Override
        public List<LinearSum> components() {
            Input kind = Input.number(Source.LOCATION, "unit_loads", Measure.STRESS, written.getName());
            return Stream.of(
                            written.getXx(),
                            written.getYy(),
                            written.getZz(),
                            written.getXy(),
                            written.getYz(),
                            written.getXz())
                    .map(value -> value == null ? LinearSum.of(0) : LinearSum.of(binder.bind(kind, value)))
                    .toList();
        }

        @Override
        public LinearSum scatter() {
            return LinearSum.of(1);
        }
    }

    @Override
    public List<Step> steps() {
        return loads().stream()
                .flatMap(loads -> IntStream.range(0, loads.steps().size())
                        .mapToObj(k -> new Step(
                                loads.steps().get(k).name(),
                                new StudyInputs(binder.in(scope().at(new Scope.Moment(k, Double.NaN, null)))),
                                loads.steps().get(k).time(),
                                loads.reachesFullLoad(loads.steps().get(k)))))
                .toList();
    }

    @Override
    public boolean lacksFullLoad() {
        return loads().filter(loads -> loads.full() == null && !loads.steps().isEmpty())
                .isPresent();
    }

    @Override
    public boolean isAtWeldToe() {
        return Names.isOfWelds(scope().assessment());
    }

    @Override
    public boolean statesTimes() {
        return loads().filter(Loads::statesTimes).isPresent();
    }

    @Override
    public boolean countsShear() {
        binder.preparation().asked().add(SHEAR);
        return scope().assessment().getDefect() == null
                && scope().assessment().getEquivalentStress() == EquivalentStress.VON_MISES;
    }

    @Override
    public boolean hasChannels() {
        return !writtenChannels().isEmpty() || !unitLoads().isEmpty() && !hasOtherLoads();
    }

    /** Whether the place or the mission has a load that needs no channel. */
    private boolean hasOtherLoads() {
        return Stream.concat(
                        Stream.of(
                                CommonInputs.STRESS,
                                LoadInputs.BENDING_STRESS,
                                LoadInputs.PRINCIPAL_STRESSES,
                                LoadInputs.ALTERNATING_STRESS),
                        LoadInputs.TENSOR.stream())
                .anyMatch(input -> scope().written(input).isPresent());
    }

    @Override
    public Map<String, Stress> unitLoads() {
        Map<String, Stress> all = new LinkedHashMap<>();
        ofLocation().forEach(unit -> all.put(unit.getName(), new LocationTensor(binder, unit)));
        loads().ifPresent(loads -> loads.unitLoads()
                .forEach(unit -> all.put(
                        unit.name(),
                        new NodeTensor(binder, ResultSlots.ofUnitLoad(unit), ResultSlots.Kind.MECHANICAL, true))));
        return all;
    }

    @Override
    public Optional<Channels> channels() {
        Problems problems = binder.reading().problems();
        Mission mission = scope().assessment().getMission();
        if (writtenChannels().isEmpty()) {
            if (hasChannels()) {
                problems.add(
                        mission == null ? scope().assessment() : mission,
                        "the unit loads need a mission with 'channels' of their names",
                        ", as in 'channels: {" + unitLoads().keySet().iterator().next() + ": [0, 1]}'");
            }
            return Optional.empty();
        }
        binder.preparation().asked().add(CHANNELS);
        binder.preparation().noteChannels();
        if (mission.isSetBlocks() || mission.getHistory() != null) {
            problems.add(
                    mission,
                    ModelPackage.Literals.MISSION__CHANNELS,
                    "a mission has blocks, a history or channels; for the full load in time, name a channel 'stress'");
        }
        Input scatter = Input.number(Source.MISSION, "channels.scatter", Measure.NUMBER, "factor on a channel");
        return new ChannelReader(mission, binder.reading())
                .read(
                        unitLoads().keySet(),
                        LifeScale.durationOf(scope().assessment(), binder.reading()),
                        value -> LinearSum.of(binder.bind(scatter, value)));
    }

    /** Tells of the channels and the unit loads that do not count, once the mechanism is prepared. */
    List<Diagnostic> uncounted() {
        String mechanism = binder.preparation().entry().id();
        if (hasVibration() && !binder.preparation().asked().contains(VibrationBinder.ASKED)) {
            binder.reading()
                    .problems()
                    .add(
                            scope().assessment(),
                            ModelPackage.Literals.ASSESSMENT__VIBRATIONS,
                            mechanism
                                    + " takes no vibration as it is set up here; choose a method that counts cycles of stress, or assess it with hcf");
        }
        if (!writtenChannels().isEmpty() && !binder.preparation().asked().contains(CHANNELS)) {
            return List.of(UnreadKeys.uncounted(
                    Keys.pathOf(scope().assessment().getMission(), ModelPackage.Literals.MISSION__CHANNELS)
                            .toString(),
                    mechanism));
        }
        return unitLoads().keySet().stream()
                .filter(name -> writtenChannels().stream()
                        .noneMatch(channel -> channel.getName().equalsIgnoreCase(name)))
                .filter(any -> binder.preparation().entry().declaration().inputs().stream()
                        .anyMatch(Input::isLoad))
                .map(name -> Diagnostic.invalid(
                        "uncounted-load",
                        "The unit load " + name
                                + " has no channel in this assessment's mission, so it does not count; give it one, or write '"
                                + name + ": 0' among the channels."))
                .toList();
    }

    @Override
    public Inputs atChannelTemperature(double temperature) {
        return new StudyInputs(binder.in(scope().at(new Scope.Moment(-1, temperature, null))));
    }

    @Override
    public List<LinearSum> criticalPlane(PlaneGuide guide) {
        binder.preparation().guides().add(guide);
        return IntStream.range(0, 3)
                .mapToObj(axis -> LinearSum.of(head(Row.NORMAL + axis)))
                .toList();
    }

    @Override
    public Optional<Function<Samples, CrackPlane[]>> crackPlanes() {
        return Optional.ofNullable(scope().map())
                .filter(MapBinder::hasGeometry)
                .map(map -> map.sites().planes(this::head));
    }

    private Column head(int place) {
        return binder.bindHead(
                place < Row.WEIGHTS ? "normal." + "xyz".charAt(place) : "row." + place,
                place,
                place == Row.NORMAL ? 1 : 0);
    }

    @Override
    public double hottestNode() {
        return scope().map() == null || !scope().map().hasSoundTemperatures()
                ? Double.NaN
                : Collections.max(scope().map().extremeTemperatures());
    }

    @Override
    public boolean hasVibration() {
        return !scope().assessment().getVibrations().isEmpty();
    }

    @Override
    public List<VibrationLoad> vibrations() {
        return new VibrationBinder(binder).read();
    }

    @Override
    public List<NaturalMode> naturalModes() {
        Results written = Optional.ofNullable(Names.componentOf(scope().assessment()))
                .map(Component::getResults)
                .orElse(null);
        FeResults results = written != null && binder.reading().isSound(written)
                ? BodyReader.files(written, binder.reading()).orElse(null)
                : null;
        if (results == null) {
            return List.of();
        }
        OptionalInt sectors = binder.reading()
                .literals()
                .number(written.getSectors())
                .map(Double::intValue)
                .or(() -> results.sectors().map(Sectors::count))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        List<Mode> modes = results.modes();
        return IntStream.range(0, modes.size())
                .filter(k -> modes.get(k).kind() == Mode.Kind.VIBRATION)
                .mapToObj(k -> new NaturalMode(
                        k + 1, modes.get(k).frequency(), modes.get(k).nodalDiameter(), sectors))
                .toList();
    }
}
