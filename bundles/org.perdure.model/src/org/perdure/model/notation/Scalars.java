package org.perdure.model.notation;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.Literal;
import org.perdure.model.ModelFactory;
import org.perdure.model.Quantity;
import org.perdure.model.Text;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/** Between a value that is written out and its text. */
public final class Scalars {
    private static final Pattern NUMBER_START = Pattern.compile("\\h*[-+\\u2212]?\\.?\\d");

    /** Each edit asks for the text of every quantity. An entry goes when no model has that spelling any more. */
    private static final Map<String, Optional<org.perdure.numerics.units.Quantity>> PARSED =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Scalars() {}

    /** A quantity if the text is one. */
    public static Literal of(String text) {
        Optional<org.perdure.numerics.units.Quantity> parsed = parse(text);
        if (parsed.isEmpty()) {
            Text words = ModelFactory.eINSTANCE.createText();
            words.setText(text);
            return words;
        }
        Quantity quantity = ModelFactory.eINSTANCE.createQuantity();
        quantity.setNumber(parsed.get().number());
        quantity.setUnit(parsed.get().unit());
        quantity.setSpelling(text);
        return quantity;
    }

    private static Optional<org.perdure.numerics.units.Quantity> parse(String text) {
        return PARSED.computeIfAbsent(text, Scalars::parseAfresh);
    }

    private static Optional<org.perdure.numerics.units.Quantity> parseAfresh(String text) {
        try {
            return text != null && NUMBER_START.matcher(text).lookingAt()
                    ? Optional.of(org.perdure.numerics.units.Quantity.of(text))
                    : Optional.empty();
        } catch (UnitException reportedWhenRead) {
            return Optional.empty();
        }
    }

    /** As it was typed, unless the number or the unit has changed since. */
    public static String text(Literal literal) {
        if (literal instanceof Text words) {
            return Objects.requireNonNullElse(words.getText(), "");
        }
        Quantity quantity = (Quantity) literal;
        String unit = unitOf(quantity).symbol();
        return parse(quantity.getSpelling())
                        .filter(typed -> typed.number() == quantity.getNumber()
                                && typed.unit().symbol().equals(unit))
                        .isPresent()
                ? quantity.getSpelling()
                : (Double.toString(quantity.getNumber())
                                        .replaceFirst("\\.0(?=E|$)", "")
                                        .replace('E', 'e') + " " + unit)
                        .strip();
    }

    public static Unit unitOf(Quantity quantity) {
        return Objects.requireNonNullElse(quantity.getUnit(), Unit.ONE);
    }

    /** The value of an attribute that a text stands for; null if it stands for none. */
    static Object attribute(Key key, String text) {
        EDataType type = (EDataType) key.feature().getEType();
        if (type == EcorePackage.Literals.EBOOLEAN) {
            return text.matches("(?i)true|false|yes|no") ? Boolean.valueOf(text.matches("(?i)true|yes")) : null;
        }
        if (type == EcorePackage.Literals.ESTRING) {
            return text;
        }
        try {
            Object value = EcoreUtil.createFromString(
                    type, Spelling.match(text, key.choices()).orElse(text));
            return !text.isBlank() && EcoreUtil.convertToString(type, value).equalsIgnoreCase(text.strip())
                    ? value
                    : null;
        } catch (IllegalArgumentException reportedByTheValidator) {
            return null;
        }
    }
}
