package org.perdure.study.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.io.table.TableSource;
import org.perdure.model.ColumnChoice;
import org.perdure.model.DataFile;
import org.perdure.model.EmpiricalDistribution;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.TableDialect;
import org.perdure.model.Value;
import org.perdure.model.file.StudyResource;
import org.perdure.model.notation.Key;
import org.perdure.model.validation.KeyCheck;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.text.Spelling;

/**
 * A table that a study names: by its file's name alone, or by a group with 'file' and options.
 *
 * @param file where its name is written, and where a fault of the file is reported
 */
public record FileOptions(Value file, TableDialect dialect, List<ColumnChoice> choices, Literals literals) {
    /** Of a name, a DataFile or an empirical distribution. Gives nothing if its keys have a problem, and reports that. */
    public static Optional<FileOptions> of(Value written, Reading reading) {
        if (!(written instanceof TableDialect dialect)
                || written instanceof EmpiricalDistribution listed && listed.getFile() == null) {
            return Optional.of(
                    new FileOptions(written, ModelFactory.eINSTANCE.createDataFile(), List.of(), reading.literals()));
        }
        return Optional.of(
                        written instanceof DataFile table
                                ? new FileOptions(table.getFile(), dialect, table.getColumns(), reading.literals())
                                : new FileOptions(
                                        ((EmpiricalDistribution) written).getFile(),
                                        dialect,
                                        List.of(),
                                        reading.literals()))
                .filter(options -> reading.isSound(written));
    }

    Optional<TableSource> source(StudyResource resource) {
        return literals.text(file).map(name -> new TableSource(resource.resolve(name), stated(dialect)));
    }

    /** By the keys of a {@link TableSource}. */
    public static Map<String, String> stated(TableDialect dialect) {
        Map<String, String> stated = new HashMap<>();
        for (EStructuralFeature feature : ModelPackage.Literals.TABLE_DIALECT.getEStructuralFeatures()) {
            if (dialect.eIsSet(feature)) {
                Object written = dialect.eGet(feature);
                stated.put(
                        Key.of(feature).name(),
                        (written instanceof List<?> several ? several.stream() : Stream.of(written))
                                .map(each -> each instanceof Value value ? Literals.written(value) : each.toString())
                                .collect(Collectors.joining(";")));
            }
        }
        return stated;
    }

    /** The user's choice of a column for any of these keys. */
    public Map<String, String> columns(List<String> keys, Problems problems) {
        Map<String, String> chosen = new HashMap<>();
        for (ColumnChoice choice : choices) {
            String key = choice.getName().toLowerCase(Locale.ROOT);
            if (!keys.contains(key)) {
                problems.add(choice, "unknown key" + Spelling.suggestion(key, keys));
            } else if (chosen.put(key, Literals.written(choice.getColumn())) != null) {
                KeyCheck.reportDuplicate(choice, problems);
            }
        }
        return chosen;
    }
}
