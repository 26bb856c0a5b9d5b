package org.perdure.model.validation;

import org.perdure.io.KeyPath;
/**
 * Something wrong with a study, before it is placed in a file.
 *
 * @param place where it is written
 * @param about the key to mend: the place itself, or a key that the place lacks
 * @param message for one who edits the file
 * @param brief for one who sees it beside the key's field, and writes no YAML
 */
public record Finding(KeyPath place, KeyPath about, String message, String brief) {}
