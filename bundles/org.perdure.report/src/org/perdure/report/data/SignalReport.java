package org.perdure.report.data;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.perdure.io.signal.SignalChannel;
import org.perdure.io.table.ChannelSummary;
import org.perdure.io.table.TableAccount;
import org.perdure.io.table.TableFile;
import org.perdure.numerics.units.Figures;
import org.perdure.report.text.TextLayout;

/** The channels of a logger's file, as text and as JSON. */
public record SignalReport(TableAccount account, List<ChannelSummary> channels) {
    private static final int DIGITS = 7;

    public static SignalReport of(TableFile table) {
        List<ChannelSummary> channels = ChannelSummary.of(table);
        return new SignalReport(table.account(), channels);
    }

    private static String figure(double value) {
        return Double.isFinite(value) ? Figures.of(value, DIGITS) : "-";
    }

    private static String step(ChannelSummary channel) {
        return switch (channel.abscissa()) {
            case TIME -> Double.isNaN(channel.step()) ? "uneven or not stated" : Figures.of(channel.step(), 6) + " s";
            case FREQUENCY -> "a spectrum";
            case OTHER -> "not over time";
        };
    }

    public String text() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("column", "name", "unit", "points", "first", "least", "greatest", "mean", "time step"));
        for (ChannelSummary channel : channels) {
            DoubleSummaryStatistics values = channel.values();
            rows.add(List.of(
                    Integer.toString(channel.number()),
                    channel.name(),
                    channel.unit(),
                    Figures.count(values.getCount()),
                    figure(channel.first()),
                    figure(values.getMin()),
                    figure(values.getMax()),
                    figure(values.getSum() / values.getCount()),
                    step(channel)));
        }
        TextLayout text = new TextLayout()
                .paragraph("format   ", account.dialect().words())
                .line("")
                .table(0, rows);
        if (!notes().isEmpty()) {
            text.line("");
            notes().forEach(note -> text.paragraph("Note: ", note));
        }
        return text.toString();
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (ChannelSummary channel : channels) {
            if (!channel.fault().isEmpty()) {
                notes.add("Column " + channel.number() + " cannot be read: " + channel.fault() + ".");
            } else if (channel.missing() > 0) {
                notes.add("In column " + channel.number() + ", " + Figures.count(channel.missing())
                        + " of the points have no number.");
            }
        }
        account.hidden().ifPresent(words -> notes.add("Of the rows, " + words + "."));
        return notes;
    }

    private static Double finite(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }

    private static JsonObject json(ChannelSummary channel) {
        DoubleSummaryStatistics values = channel.values();
        return new JsonObject()
                .put("column", channel.number())
                .put("name", channel.name())
                .put("unit", channel.unit())
                .put("points", values.getCount())
                .put("missing", channel.missing())
                .put("over", channel.abscissa().name().toLowerCase(Locale.ROOT))
                .put("time_step", channel.abscissa() == SignalChannel.Abscissa.TIME ? finite(channel.step()) : null)
                .put("first", finite(channel.first()))
                .put("min", finite(values.getMin()))
                .put("max", finite(values.getMax()))
                .put("mean", finite(values.getSum() / values.getCount()))
                .put("rms", finite(channel.rootMeanSquare()));
    }

    public void writeJson(Writer out) throws IOException {
        Json.write(
                new JsonObject()
                        .put("perdure", 1)
                        .put("formats", List.of(account.dialect().format()))
                        .put("table", TableJson.of(account.dialect()))
                        .put(
                                "channels",
                                channels.stream().map(SignalReport::json).toList())
                        .put("notes", notes()),
                out);
    }
}
