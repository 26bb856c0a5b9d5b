package org.perdure.study.reading;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Range;
import org.perdure.fe.results.FeResults;
import org.perdure.io.BadInputException;
import org.perdure.io.FileStamp;
import org.perdure.io.Hashes;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.TableAccount;
import org.perdure.io.table.TableFile;
import org.perdure.model.Constant;
import org.perdure.model.ModelPackage;
import org.perdure.model.Results;
import org.perdure.model.file.StudyResource;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Reads the tables that a study names, and keeps a hash of each file. */
public final class DataFiles {
    private static final int MOST_ROWS = 1_000_000;

    private final StudyResource resource;
    private final Problems problems;
    private final Literals literals;
    private final Map<String, String> hashes = new LinkedHashMap<>();
    /** By the file's name, since they were last asked for. */
    private final Map<String, Set<TableAccount>> accounts = new LinkedHashMap<>();

    private record Made(Object value, TableAccount account) {}

    DataFiles(StudyResource resource, Problems problems, Literals literals) {
        this.resource = resource;
        this.problems = problems;
        this.literals = literals;
    }

    /** Gives nothing if there is a problem, and reports it. The key is all else that the result depends on. */
    public <T> Optional<T> read(FileOptions options, Object key, Class<T> type, Function<TableFile, T> reader) {
        try {
            return options.source(resource).map(source -> {
                String before = FileStamp.of(source.file());
                Made made = FileCache.recall(source.file(), List.of(source, key, type), Made.class, () -> {
                    TableFile table = TableFile.open(source);
                    return new Made(reader.apply(table), table.account());
                });
                hashes.put(Literals.written(options.file()), hashOf(source.file(), before, Hashes::of));
                if (!made.account().read().isEmpty() && made.account().dialect().lastRow() > 0) {
                    accounts.computeIfAbsent(Literals.written(options.file()), any -> new LinkedHashSet<>())
                            .add(made.account());
                }
                return type.cast(made.value());
            });
        } catch (BadInputException | InvalidPathException fault) {
            problems.add(options.file(), fault.getMessage());
            return Optional.empty();
        }
    }

    /** Says how each table was read, of those since the last call. */
    public void account(Consumer<String> rule, Consumer<Diagnostic> warning) {
        accounts.forEach((name, own) -> own.forEach(account -> {
            rule.accept(name + " is " + account.words());
            account.hidden()
                    .ifPresent(words ->
                            warning.accept(Diagnostic.caution("hidden-rows", "In " + name + ", " + words + ".")));
        }));
        accounts.clear();
    }

    /** The finite-element results in one file, or in a list of them. Gives nothing if there is a problem, and reports it. */
    public Optional<FeResults> results(Results written, Map<String, String> options) {
        List<Constant> elements = written.getFiles();
        List<String> names =
                elements.stream().flatMap(each -> literals.text(each).stream()).toList();
        if (names.isEmpty() || names.size() < elements.size()) {
            return Optional.empty();
        }
        try {
            List<Path> files = names.stream().map(resource::resolve).toList();
            FeResults results = FileCache.recall(
                    files.get(0),
                    List.of(files, options),
                    FeResults.class,
                    FeResults::areCurrent,
                    () -> FeResults.read(files, options));
            // The given files come first, under their own names, and then those that they name.
            Map<Path, String> named = new LinkedHashMap<>();
            IntStream.range(0, names.size()).forEach(k -> named.put(files.get(k), names.get(k)));
            results.stamps().keySet().stream().sorted().forEach(file -> named.putIfAbsent(file, nameOf(file)));
            named.forEach((file, name) ->
                    hashes.put(name, hashOf(file, results.stamps().get(file), Hashes::ofSample)));
            return Optional.of(results);
        } catch (BadInputException | InvalidPathException fault) {
            problems.add(written, ModelPackage.Literals.RESULTS__FILES, fault.getMessage());
            return Optional.empty();
        }
    }

    private String nameOf(Path file) {
        Path folder = resource.resolve(".").toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole)
                .toString()
                .replace('\\', '/');
    }

    /** The state is that from before the file was read, since a solver may still be writing it. */
    private static String hashOf(Path file, String before, Function<Path, String> method) {
        String hash = FileCache.recall(file, "hash", String.class, () -> method.apply(file));
        if (!before.equals(FileStamp.of(file))) {
            throw new BadInputException(file.toString(), 0, "changed while it was read; try again");
        }
        return hash;
    }

    /** The SI values of an empirical distribution's file. */
    List<Double> values(FileOptions options, Optional<String> wanted, Measure measure) {
        return read(
                        options,
                        List.of(wanted, measure.dimension()),
                        double[].class,
                        table -> numbers(table, columnOfValues(table, wanted), measure, Range.ANY))
                .stream()
                .flatMapToDouble(DoubleStream::of)
                .boxed()
                .toList();
    }

    /** The unit that such a file gives to its values. */
    Optional<Unit> unitOfValues(FileOptions options, Optional<String> wanted) {
        return read(
                options,
                List.of(wanted),
                Unit.class,
                table -> table.unit(columnOfValues(table, wanted), Dimension.NONE)
                        .orElse(Unit.ONE));
    }

    private static int columnOfValues(TableFile table, Optional<String> wanted) {
        if (wanted.isEmpty() && table.numericColumns().size() > 1) {
            throw table.refusal(0, "give the 'column' to read: " + table.listed(table.numericColumns()));
        }
        return wanted.map(table::column).orElse(table.numericColumns().get(0));
    }

    /** The SI values of one column of a table, whose columns have these keys. Empty if there is a problem. */
    public double[] column(FileOptions options, Input field, List<String> keys) {
        String key = field.key().substring(field.key().lastIndexOf('.') + 1);
        Map<String, String> chosen = options.columns(keys, problems);
        return read(
                        options,
                        List.of(key, keys, chosen, field.measure().dimension(), field.range()),
                        double[].class,
                        table -> {
                            table.columns().choose(chosen);
                            Map<String, Integer> found = new HashMap<>();
                            keys.forEach(each -> table.columns()
                                    .take(ColumnRole.named(each, Measure.NUMBER, each))
                                    .ifPresent(column -> found.put(each, column)));
                            if (!found.containsKey(key)) {
                                throw table.refusal(
                                        0,
                                        "has no column '" + key + "'; choose one of "
                                                + table.listed(table.numericColumns())
                                                + ", as in {file: ..., columns: {" + key + ": 1}}");
                            }
                            table.columns().doubt(ColumnRole.RATIO, ColumnRole.MEAN);
                            return numbers(table, found.get(key), field.measure(), field.range());
                        })
                .map(double[]::clone)
                .orElse(new double[0]);
    }

    /** Whether a table's sizes are areas: it has a column with a unit of area, and the user has not chosen a depth. */
    public boolean holdsAreas(FileOptions options) {
        return options.choices().stream().noneMatch(choice -> "depth".equalsIgnoreCase(choice.getName()))
                && read(
                                options,
                                "areas",
                                Boolean.class,
                                table -> table.numericColumns().stream()
                                        .flatMap(column -> table.heading(column).writtenUnit().stream())
                                        .anyMatch(unit -> unit.dimension().equals(Measure.AREA.dimension())))
                        .orElse(false);
    }

    public static double[] numbers(TableFile table, int column, Measure measure, Range range) {
        table.columns().doubt(ColumnRole.TAG);
        Unit unit = table.unit(column, measure.dimension()).orElse(Unit.ONE);
        String written = table.heading(column).unitText();
        if (!unit.dimension().equals(measure.dimension())
                || !written.isEmpty() && table.heading(column).writtenUnit().isEmpty()) {
            throw table.refusal(
                    0,
                    "column " + table.label(column) + " needs the unit of a " + measure.name()
                            + " in its heading, in brackets" + (written.isEmpty() ? "" : ", not '" + written + "'"));
        }
        DoubleStream.Builder values = DoubleStream.builder();
        table.forEachRow(new int[] {column}, (row, cells) -> {
            if (row > MOST_ROWS || !range.contains(unit.toSi(cells[0]))) {
                throw table.refusal(
                        row,
                        row > MOST_ROWS
                                ? "this table may have at most " + Figures.count(MOST_ROWS) + " rows"
                                : "column " + table.label(column) + ": " + Figures.of(cells[0])
                                        + " is impossible: it must be " + range.describe(unit));
            }
            values.add(unit.toSi(cells[0]));
        });
        return values.build().toArray();
    }

    /** The SHA-256 of the study and of each file read, by its name relative to the study. */
    public Map<String, String> hashes() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(String.valueOf(Path.of(resource.name()).getFileName()), Hashes.of(resource.bytes()));
        all.putAll(resource.includedHashes());
        all.putAll(hashes);
        return all;
    }
}
