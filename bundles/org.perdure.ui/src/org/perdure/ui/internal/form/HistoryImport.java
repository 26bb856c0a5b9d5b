package org.perdure.ui.internal.form;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Shell;
import org.perdure.io.KeyPath;
import org.perdure.io.OptionValues;
import org.perdure.io.table.TableFile;
import org.perdure.io.table.TableSource;
import org.perdure.loads.counting.Residue;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.report.data.CycleReport;
import org.perdure.report.plots.Previews;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;
import org.perdure.study.form.ModelFields;
import org.perdure.study.form.ValuePreview;
import org.perdure.study.history.CycleCount;
import org.perdure.study.history.LoadColumns;
import org.perdure.ui.internal.study.Section;
import org.perdure.ui.internal.study.StudySession;
import org.perdure.ui.internal.widgets.Widgets;

/** Imports a measured history, and shows its course and its cycles first. */
public final class HistoryImport extends ImportDialog {
    private static final String MISSION = "mission";

    private final Path studyFile;
    private boolean asksMission;

    HistoryImport(Shell parent, StudySession session, Node first) {
        super(parent, session, "Import a Load History");
        studyFile = session.document().file();
        preset(FILE, first instanceof Node.Scalar ? first : null);
        preset(first);
    }

    /** Gives the place of what was imported. */
    public static Optional<KeyPath> run(Shell parent, StudySession session) {
        HistoryImport dialog = new HistoryImport(parent, session, null);
        dialog.asksMission = true;
        dialog.preset(
                MISSION, new Node.Scalar(dialog.missions().stream().findFirst().orElse("service")));
        return dialog.ask().map(history -> {
            KeyPath place = placeOf(dialog.given());
            session.document().edit("Import", place, text -> text.with(place, history));
            return place;
        });
    }

    private static KeyPath placeOf(Node.Mapping given) {
        return Section.MISSIONS
                .path()
                .then(text(given, MISSION).orElse("service"))
                .then("history");
    }

    private List<String> missions() {
        return Section.MISSIONS.parts(session.document().study()).stream()
                .map(Named::getName)
                .toList();
    }

    @Override
    List<Field> fields(List<String> columns) {
        List<Field> fields = new ArrayList<>(ModelFields.of(ModelPackage.Literals.HISTORY_FILE));
        fields.removeIf(field -> field.kind() == Kind.NAMED);
        fields.replaceAll(
                field -> "column".equals(field.key()) ? field.as(Kind.CHOICE).among(columns) : field);
        if (asksMission) {
            fields.add(
                    1,
                    Field.of(MISSION, Kind.UNIT, "the one that gets the history, or a new name")
                            .among(missions()));
        }
        return fields;
    }

    @Override
    void read(Path file, Node.Mapping given, StudyText study, Preview into) {
        if (asksMission && study.at(placeOf(given)).isPresent()) {
            into.remarks.add("This replaces the mission's present history.");
        }
        into.paragraphs.add(firstLines(file));
        TableSource source = table(file, given);
        TableFile table = TableFile.open(source);
        into.choices = table.numericColumns().stream()
                .map(column -> table.heading(column).text().isBlank()
                        ? Integer.toString(column + 1)
                        : table.heading(column).text())
                .toList();
        Map<String, String> named = new HashMap<>();
        if (given.find("columns").map(Node.Entry::value).orElse(null) instanceof Node.Mapping own) {
            own.names()
                    .forEach(key -> named.put(
                            key.toLowerCase(Locale.ROOT), text(own, key).orElseThrow()));
        }
        LoadColumns columns = new LoadColumns(
                text(given, "column"),
                text(given, "counted")
                        .filter(word -> word.matches("(?i)true|yes"))
                        .isPresent(),
                named);
        CycleCount count = CycleCount.of(
                source,
                columns,
                OptionValues.chosen("residue", text(given, "residue").orElse("repeat"), Residue.values()));
        into.picture = count.residue().isPresent() ? Previews.history(count) : null;
        into.paragraphs.add(
                0,
                new CycleReport(count, 8, 3, OptionalDouble.empty())
                        .text()
                        .replace(file.getParent() + File.separator, "")
                        .replace("; --csv and --json give all", ""));
        Node history = Nodes.with(given, List.of(MISSION), null, 0);
        into.remarks.addAll(new ValuePreview(study, studyFile, history)
                .history().stream().map(Widgets::sentence).toList());
        into.result = history;
    }
}
