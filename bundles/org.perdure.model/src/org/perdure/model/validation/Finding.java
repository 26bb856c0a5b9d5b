package org.perdure.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.perdure.io.KeyPath;
import org.perdure.model.notation.Keys;

/**
 * Something wrong with a study, before it is placed in a file.
 *
 * @param place where it is written
 * @param about the key to mend: the place itself, or a key that the place lacks
 * @param message for one who edits the file
 * @param brief for one who sees it beside the key's field, and writes no YAML
 */
public record Finding(KeyPath place, KeyPath about, String message, String brief) {
    /** The message follows the words "is missing". */
    public static Finding missing(EObject holder, String key, String message, String brief) {
        KeyPath place = Keys.pathOf(holder);
        return new Finding(place, place.then(key), "'" + key + "' is missing" + message, brief);
    }
}
