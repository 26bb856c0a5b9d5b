package org.perdure.report.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes nested objects, maps, lists, strings, numbers and booleans as JSON. A number that is not finite becomes null. */
public final class Json {
    /** Drops the last digits that a conversion of units leaves, as in 35000.00000000001. */
    private static final MathContext DIGITS = new MathContext(15);

    private Json() {}

    /** A long array, each of whose elements is made as JSON text when its turn comes. */
    record Rows(int size, IntFunction<String> element) {}

    public static String of(JsonObject root) {
        StringWriter text = new StringWriter();
        try {
            write(root, text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return text.toString();
    }

    static void write(JsonObject root, Writer out) throws IOException {
        try (JsonGenerator generator =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            generator.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(generator, root);
            generator.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator generator, Object value) throws IOException {
        if (value instanceof JsonObject object) {
            write(generator, object.members());
        } else if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(entry.getKey().toString());
                write(generator, entry.getValue());
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object element : list) {
                write(generator, element);
            }
            generator.writeEndArray();
        } else if (value instanceof Rows rows) {
            generator.writeStartArray();
            for (int row = 0; row < rows.size(); row++) {
                generator.writeRawValue("\n    " + rows.element().apply(row));
            }
            generator.writeEndArray();
        } else if (value instanceof Double number) {
            generator.writeObject(
                    Double.isFinite(number)
                            ? BigDecimal.valueOf(number).round(DIGITS).doubleValue()
                            : null);
        } else {
            generator.writeObject(value);
        }
    }
}
