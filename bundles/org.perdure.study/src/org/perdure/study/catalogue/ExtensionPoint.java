package org.perdure.study.catalogue;

import java.util.Locale;
import java.util.Objects;
import org.perdure.api.registry.Extensions;
import org.perdure.fe.results.Readers;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.GrowthLaw;

/** All that a plug-in can give. */
public enum ExtensionPoint {
    MECHANISM("org.perdure.api.mechanisms"),
    SHAPE("org.perdure.fracture.shapes"),
    LAW("org.perdure.fracture.laws"),
    READER(Readers.POINT);

    private final String id;

    ExtensionPoint(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    /** Its name in a plugin.xml. */
    public String element() {
        return name().toLowerCase(Locale.ROOT);
    }

    Extensions<?> installed() {
        return switch (this) {
            case MECHANISM -> Catalogue.mechanisms();
            case SHAPE ->
                new Extensions<>(id, CrackShape.class, shape -> shape.inputs().forEach(Objects::requireNonNull));
            case LAW ->
                new Extensions<>(id, GrowthLaw.class, law -> law.inputs().forEach(Objects::requireNonNull));
            case READER -> Readers.installed();
        };
    }
}
