package org.perdure.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.catalogue.Catalogue;

/** Help on mechanisms, from their declarations. */
public final class Description {
    private Description() {}

    public static String of(Catalogue catalogue) {
        TextLayout text = new TextLayout().line("Mechanisms");
        text.table(
                2,
                catalogue.entries().stream()
                        .map(entry -> List.of(entry.id(), entry.declaration().title()))
                        .toList());
        catalogue.faults().forEach(fault -> text.paragraph("  Not usable: ", fault));
        return text.line("")
                .line("'perdure describe MECHANISM' gives its method, inputs, outputs, limits and sources.")
                .toString();
    }

    public static String of(Catalogue.Entry entry) {
        Declaration declaration = entry.declaration();
        TextLayout text = new TextLayout()
                .line(entry.id() + ": " + declaration.title())
                .line("")
                .paragraph("  ", declaration.method());
        for (Source source : Source.values()) {
            List<List<String>> rows = declaration.inputs().stream()
                    .filter(input -> input.source() == source)
                    .map(input -> List.of(input.key(), explain(input)))
                    .toList();
            if (!rows.isEmpty()) {
                text.line("")
                        .line("Inputs of the " + source.name().toLowerCase(Locale.ROOT))
                        .table(2, rows);
            }
        }
        text.line("")
                .line("Outputs")
                .table(
                        2,
                        declaration.outputs().stream()
                                .map(output -> List.of(output.key(), explain(output)))
                                .toList());
        list(
                text,
                "Tables of the nominal run",
                declaration.tables().stream()
                        .map(table -> table.key() + ": " + table.help())
                        .toList());
        list(text, "Limits", declaration.limits());
        list(text, "Sources", declaration.sources());
        return text.line("")
                .line("From the plug-in " + entry.bundle() + " " + entry.version())
                .toString();
    }

    private static String explain(Input input) {
        List<String> facts = new ArrayList<>();
        facts.add(
                switch (input.kind()) {
                    case NUMBER -> input.measure().name();
                    case CHOICE -> String.join(input.choices().size() > 2 ? ", " : " or ", input.choices());
                    case FLAG -> "true or false";
                    case UNIT -> "unit of " + input.measure().name();
                    case TEXT -> "text";
                    case NUMBERS -> "a list, each a " + input.measure().name();
                    case NAMED_NUMBERS ->
                        "names, each with a " + input.measure().name();
                    case LIST -> "a list of groups";
                    case TABLE -> "a list of groups, or a CSV or xlsx file";
                    case HISTORY -> "a list, or a CSV or xlsx file";
                });
        if (!input.range().equals(Range.ANY)) {
            facts.add(input.range().describe(input.measure().unit(UnitSystem.SI)));
        }
        if (input.isOptional()) {
            facts.add(input.defaultText().map(value -> "default " + value).orElse("optional"));
        }
        return input.help() + " (" + String.join("; ", facts) + ")";
    }

    private static String explain(Output output) {
        String limit = output.limit().isPresent()
                ? "; fails below "
                        + Figures.of(
                                output.limit().getAsDouble(), output.measure().unit(UnitSystem.SI))
                : "";
        return output.help() + " (" + output.measure().name() + limit + ")";
    }

    private static void list(TextLayout text, String heading, List<String> items) {
        if (!items.isEmpty()) {
            text.line("").line(heading);
            items.forEach(item -> text.paragraph("  - ", item));
        }
    }
}
