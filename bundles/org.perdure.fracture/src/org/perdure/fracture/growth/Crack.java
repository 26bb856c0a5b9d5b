package org.perdure.fracture.growth;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.fracture.internal.keys.ToughnessKeys;

/**
 * A defect at its location under its mission, with the study's shape and growth law. A mechanism declares {@link #inputs},
 * and reads the crack while it prepares. Many threads may share it.
 */
public final class Crack {
    /** With more load cases, the search for rare failures does not follow each. */
    private static final int MOST_MODES = 12;

    private final CrackModel model;
    private final Growth growth;
    private final List<LoadCase> loadCases;

    private Crack(CrackModel model, Growth growth) {
        this.model = model;
        this.growth = growth;
        loadCases = model.cases().stream()
                .map(each -> new LoadCase(each.name(), each.scope(), each.isStep()))
                .toList();
    }

    /** {@return all that a crack and its {@link Toughness} may read, with the keys of every installed shape and law} */
    public static List<Input> inputs() {
        return Stream.of(
                        List.of(ToughnessKeys.MEASURED),
                        Growth.inputs(),
                        List.of(CommonInputs.STRESS),
                        CrackModel.inputs(),
                        ToughnessKeys.INPUTS)
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Reads a crack that grows from the start of service. The assessment may name inspections.
     *
     * @param inputs what the study gives
     * @return the crack
     */
    public static Crack growing(Inputs inputs) {
        CrackModel model = new CrackModel(inputs);
        return new Crack(model, new Growth(inputs, model, true));
    }

    /**
     * Reads a crack that grows only if the material has a growth law or the study asks for a life. Otherwise it keeps its
     * shape on the way to its critical size, and {@link CrackOutputs#LIFE} is omitted.
     *
     * @param inputs what the study gives
     * @return the crack
     */
    public static Crack growingIfGiven(Inputs inputs) {
        if (Growth.isGiven(inputs) || inputs.asksForLife()) {
            return growing(inputs);
        }
        CrackModel model = new CrackModel(inputs);
        inputs.omit(CrackOutputs.LIFE);
        inputs.rule(
                model.stages().get(0).hasLength()
                        ? "no growth law: critical sizes are for the initial a/c"
                        : "no growth law");
        return new Crack(model, new Growth());
    }

    /**
     * Reads a crack that starts only after some other damage. Its missions count from then, so the assessment can have no
     * inspections and no {@code size_after}.
     *
     * @param inputs what the study gives
     * @return the crack
     */
    public static Crack afterInitiation(Inputs inputs) {
        CrackModel model = new CrackModel(inputs);
        return new Crack(model, new Growth(inputs, model, false));
    }

    /**
     * Starts work on a batch.
     *
     * @param batch the samples
     * @return their cracks, at the sizes that the study writes
     */
    public CrackIntegrator in(Batch batch) {
        return new CrackIntegrator(this, batch);
    }

    /** {@return the moments at which it must hold; there is at least one} */
    public List<LoadCase> loadCases() {
        return loadCases;
    }

    /**
     * {@return the ways to fail whose margins {@link CrackIntegrator#report} gives: the first load, and each load case at
     * the end of the life}
     */
    public int modes() {
        return 1 + (loadCases.size() > MOST_MODES ? 1 : loadCases.size());
    }

    /** {@return whether it has a growth law} */
    public boolean grows() {
        return growth.grows();
    }

    /** {@return whether a thermal or a residual stress acts on it} */
    public boolean hasSecondaryStress() {
        return model.hasSecondaryStress();
    }

    /** {@return whether its shape is that of a crack in a shaft, which can take a torque} */
    public boolean isInShaft() {
        return model.stages().get(0).terms().contains(Term.TORQUE);
    }

    /** {@return whether its reference stress allows for the whole stress tensor already, so that it needs no biaxiality} */
    public boolean countsWholeTensor() {
        return model.stresses().countsWholeTensor();
    }

    /** {@return whether a torque acts on it} */
    public boolean hasTorque() {
        return model.stresses().hasTorque();
    }

    /** {@return whether the primary stress has a profile that is known over only a part of the section} */
    public boolean hasPartialProfile() {
        return model.stresses().hasPartialProfile();
    }

    /**
     * Prepares the measure of yielding, for a {@link ReferenceStress}.
     *
     * @param scope answers at the temperature of one load case
     * @return one for each shape that the crack passes through
     */
    public List<Yielding> yielding(Inputs scope) {
        return model.stages().stream().map(stage -> stage.yielding(scope)).toList();
    }

    CrackModel model() {
        return model;
    }

    Growth growth() {
        return growth;
    }
}
