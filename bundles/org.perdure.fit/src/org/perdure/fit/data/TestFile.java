package org.perdure.fit.data;

import java.util.Map;
import java.util.Optional;
import org.perdure.io.table.TableSource;

/**
 * A file of tests, with what the user says of it.
 *
 * @param columns for some roles, a heading or a number
 * @param units for some roles, the unit
 * @param runOut the life, as typed, from which a test counts as a run-out
 * @param name of the material or the variable in the block
 */
public record TestFile(
        TableSource source,
        Map<String, String> columns,
        Map<String, String> units,
        Optional<String> runOut,
        String name) {}
