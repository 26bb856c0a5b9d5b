package org.perdure.fe;

import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Unit;

/** Takes what a {@link ResultReader} finds. It joins everything by node number, and copies each array. */
public interface ResultSink {
    /**
     * Says where the reader is, for messages.
     *
     * @param line from 1, or 0 if there is none
     */
    void at(int line);

    /**
     * Places a node.
     *
     * @param number its number in the file
     * @param coordinates x, y and z
     */
    void node(long number, double[] coordinates);

    /**
     * Adds an element.
     *
     * @param type its kind
     * @param nodes their numbers, in VTK's order; any beyond the type's count are ignored
     */
    void element(ElementType type, long[] nodes);

    /**
     * Names some nodes, so that a study can. A second call with the same name adds to them.
     *
     * @param name of the set
     * @param nodes their numbers
     */
    default void nodeSet(String name, long[] nodes) {}

    /**
     * Begins a load step, unless this is the present one. A mode shape is no load step.
     *
     * @param name tells it from the file's other steps
     */
    void step(String name);

    /**
     * Dates the present step.
     *
     * @param time in the file's own unit
     */
    default void time(double time) {}

    /**
     * Gives a stress of the present step.
     *
     * @param node its number
     * @param side empty, or tells several stresses at one node apart, such as the faces of a shell
     * @param tensor xx, yy, zz, xy, yz and xz; all NaN if there is none
     */
    void stress(long node, String side, double[] tensor);

    /**
     * Gives a temperature of the present step.
     *
     * @param node its number
     * @param value NaN if there is none
     */
    void temperature(long node, double value);

    /**
     * Records a unit that the file states.
     *
     * @param unit of length, stress, temperature or time
     */
    void unit(Unit unit);

    /**
     * Tells the user of something that was passed over or assumed, in a note of the code {@code results-file}. A
     * repeated note is given once.
     *
     * @param sentence the note
     */
    void note(String sentence);

    /**
     * Tells the user of something that may make a result wrong. Every assessment of the file repeats it.
     *
     * @param diagnostic a caution, or one that is invalid
     */
    void warn(Diagnostic diagnostic);

    /**
     * Gives what the user says where the file cannot tell.
     *
     * @param key {@code stress} or {@code temperature} for the name of a field; one of a table's options, such as {@code sheet} or {@code decimal}
     * @return the text, if there is one
     */
    Optional<String> option(String key);

    /**
     * Words a fault at the present line.
     *
     * @param cause what is wrong, and what to do
     * @return the exception to throw
     */
    RuntimeException refusal(String cause);
}
