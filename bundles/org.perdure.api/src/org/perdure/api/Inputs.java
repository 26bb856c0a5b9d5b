package org.perdure.api;

import java.util.List;
import java.util.Map;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * What a study gives to one assessment. Asking for an input that is missing or wrong reports that to the user, and
 * returns a stand-in so that preparation can go on. Valid only during {@link Mechanism#prepare}.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Inputs {
    /**
     * Tests for an input.
     *
     * @param input a declared input
     * @return whether the study writes it; a default does not count
     */
    boolean has(Input input);

    /**
     * Asks for a quantity.
     *
     * @param input a declared number
     * @return the handle on its values
     */
    Column column(Input input);

    /**
     * Asks for a quantity that has a nominal value of its own, as a scatter has that is nominally at a design curve.
     *
     * @param input a declared number, which may have a distribution as its default
     * @param nominal its value in the nominal run, if it is random
     * @return the handle on its values
     */
    Column column(Input input, double nominal);

    /**
     * Asks for a quantity that must be neither random nor a table.
     *
     * @param input a declared number
     * @return its value in SI units; NaN if it is missing or was refused
     */
    double constant(Input input);

    /**
     * Asks for a list of quantities.
     *
     * @param input a declared list of numbers
     * @return a handle on each
     */
    List<Column> columns(Input input);

    /**
     * Asks for named quantities.
     *
     * @param input a declared group of named numbers
     * @return a handle on each, in the order written
     */
    Map<String, Column> namedColumns(Input input);

    /**
     * Asks for the items of a list. Each answers for the keys below the list's, and for all other inputs too. An item's
     * own {@code temperature} replaces the location's, for temperature tables as well.
     *
     * @param input a declared list
     * @return the items, in order
     */
    List<Inputs> items(Input input);

    /**
     * Asks for one column of a table.
     *
     * @param field a declared number, below the key of a declared table
     * @return its value in each row, in SI units; none, or NaN, after a problem
     */
    double[] constants(Input field);

    /**
     * Asks for the cycles of a history.
     *
     * @param input a declared history
     * @return the cycles of one mission
     */
    Cycles cycles(Input input);

    /**
     * Asks for a choice.
     *
     * @param input a declared choice
     * @return the chosen word, spelt as declared
     */
    String choice(Input input);

    /**
     * Asks for a switch.
     *
     * @param input a declared flag
     * @return whether it is on
     */
    boolean flag(Input input);

    /**
     * Asks for a unit.
     *
     * @param input a declared unit
     * @return the unit, which has the declared dimension
     */
    Unit unit(Input input);

    /**
     * Asks for text.
     *
     * @param input a declared text
     * @return the text as written
     */
    String text(Input input);

    /** {@return the names of the study's {@code variables}} */
    List<String> variableNames();

    /**
     * Asks for one of the study's variables, whatever it measures.
     *
     * @param name one of {@link #variableNames}
     * @return the handle on its values
     */
    Column variable(String name);

    /**
     * Says what an output measures in this assessment, where that depends on the study.
     *
     * @param output a declared output other than the life
     * @param measure replaces the declared measure
     */
    void measure(Output output, Measure measure);

    /** {@return whether the location stands for each node of a map, whose stresses and steps come from the results} */
    boolean isMap();

    /** {@return whether the assessment has a target life, or another question on the life} */
    boolean asksForLife();

    /**
     * Says that the kernel reports its crack's size to {@link Batch#inspected}. The assessment may then name inspections,
     * and the platform takes account of what they find. The life stays that of a part that is never inspected.
     *
     * @param withArea whether it reports the area as well as the depth
     * @return whether the assessment names any inspection
     */
    boolean followsCrack(boolean withArea);

    /**
     * Says that the kernel's life is what remains after a past service that the study describes. If the assessment has
     * an age, the platform adds that to the life, and takes the part to have survived it.
     *
     * @param used a declared output: the share of the life that the past service has taken
     * @param time how long it lasted, in seconds
     */
    default void followsPastService(Output used, double time) {}

    /** Sets an output's limit in this assessment, where the study gives that.
     * @param output a declared output with a limit
     * @param least the least value that is not a failure */
    default void limit(Output output, double least) {}

    /**
     * Makes an output no failure criterion in this assessment.
     *
     * @param output a declared output with a limit
     */
    void dropLimit(Output output);

    /**
     * Says that this assessment will not give an output, so that questions on it are refused.
     *
     * @param output the declared life, or an output with a limit
     */
    void omit(Output output);

    /**
     * Refuses the study, pointing at the line of an input.
     *
     * @param input the declared input at fault
     * @param reason what is wrong, and what to write
     */
    void refuse(Input input, String reason);

    /**
     * Adds a diagnostic about the assessment as a whole.
     *
     * @param diagnostic what the engineer should know
     */
    void warn(Diagnostic diagnostic);

    /**
     * Adds a caution of the code {@code mechanism-caution} about the assessment as a whole.
     *
     * @param warning a sentence
     */
    void warn(String warning);

    /**
     * Says why an input cannot matter to this method. A {@linkplain Input#isLoad load} that is written, and is neither
     * read nor disregarded, makes the result invalid.
     *
     * @param input any input, which need not be declared or written
     * @param reason a clause that follows "because"
     */
    void disregard(Input input, String reason);

    /**
     * Says that a load does another kind of damage than this method's. It is then only a caution that the load is not
     * read, if another assessment of the same place counts it.
     *
     * @param input any load, which need not be declared or written
     */
    void leaveToOthers(Input input);

    /**
     * Looks at a quantity without reading it, to learn whether it may be {@linkplain #disregard disregarded}.
     *
     * @param input any quantity, which need not be declared
     * @return its nominal value in SI units, and of a list the first; NaN if it is not written, or differs from node to node
     */
    double nominal(Input input);

    /**
     * Records a rule that the result rests on.
     *
     * @param rule a few words, such as the growth law applied
     */
    void rule(String rule);

    /** {@return the tensors, steps and channels of the place and the mission} */
    default LoadSources loadSources() {
        return LoadSources.NONE;
    }

    /**
     * Prepares to read the material at any temperature between those of some moments.
     *
     * @param moments at least one scope, such as the {@link #items} of a list
     * @return the span of their temperatures
     */
    default TemperatureSpan spanOf(List<Inputs> moments) {
        return () -> moments.get(0);
    }
}
