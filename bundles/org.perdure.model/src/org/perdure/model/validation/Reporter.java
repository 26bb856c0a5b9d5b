package org.perdure.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.io.KeyPath;
import org.perdure.model.notation.Keys;

/** Takes what is wrong with a study. A hint tells how to write it in a file or which command helps, so a form omits it. */
public interface Reporter {
    void add(Finding finding);

    default void add(KeyPath path, String reason, String hint) {
        add(new Finding(path, path, reason + hint, reason));
    }

    default void add(KeyPath path, String reason) {
        add(path, reason, "");
    }

    default void add(EObject part, String reason, String hint) {
        add(Keys.pathOf(part), reason, hint);
    }

    default void add(EObject part, String reason) {
        add(part, reason, "");
    }

    default void add(EObject holder, EStructuralFeature feature, String reason) {
        add(Keys.pathOf(holder, feature), reason);
    }

    /** The reason follows the words "is missing". */
    default void addMissing(EObject holder, String key, String reason, String hint) {
        add(Finding.missing(holder, key, reason + hint, "this is missing" + reason));
    }
}
