package org.perdure.api;

import java.util.List;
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

    /**
     * Refuses the study, pointing at the line of an input.
     *
     * @param input the declared input at fault
     * @param reason what is wrong, and what to write
     */
    void refuse(Input input, String reason);

    /**
     * Adds a warning about the assessment as a whole.
     *
     * @param warning a sentence
     */
    void warn(String warning);

    /**
     * Records a rule that the result rests on.
     *
     * @param rule a few words, such as the growth law applied
     */
    void rule(String rule);
}
