package org.perdure.study.request;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.io.table.TableFile;
import org.perdure.model.Assessment;
import org.perdure.model.Constant;
import org.perdure.model.ModelPackage;
import org.perdure.model.PopulationRow;
import org.perdure.model.PopulationTable;
import org.perdure.model.Value;
import org.perdure.model.notation.Key;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.DataFiles;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/** How many anomalies above each size a unit of mass, volume or surface holds: straight between its rows in log-log, and beyond them. */
public final class AnomalyPopulation {

    private static final String COUNT = "anomalies";
    private static final List<String> SIZES = List.of("area", "depth", "reflector_size");

    private final String sizeKey;
    private final Basis basis;
    private final double[] logSizes;
    private final double[] logCounts;

    /** What the anomalies are counted in. */
    public enum Basis {
        MASS(Measure.of("number in a unit of mass", "1/kg", "1/lb")),
        VOLUME(Measure.of("number in a unit of volume", "1/m^3", "1/in^3")),
        SURFACE(Measure.of("number in a unit of area", "1/m^2", "1/in^2"));

        private final Measure measure;

        Basis(Measure measure) {
            this.measure = measure;
        }

        public Measure measure() {
            return measure;
        }
    }

    private record Rows(String sizeKey, Basis basis, double[] sizes, double[] counts) {}

    private AnomalyPopulation(Rows rows, int[] order) {
        sizeKey = rows.sizeKey();
        basis = rows.basis();
        logSizes =
                Arrays.stream(order).mapToDouble(k -> Math.log(rows.sizes()[k])).toArray();
        logCounts = Arrays.stream(order)
                .mapToDouble(k -> Math.log(rows.counts()[k]))
                .toArray();
    }

    /** The population of an assessment's defect, and then its surface population, as far as they are written. */
    public static List<Value> writtenIn(Assessment assessment) {
        return Stream.ofNullable(assessment.getDefect())
                .flatMap(defect -> Stream.of(defect.getPopulation(), defect.getSurfacePopulation()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Reports what is wrong, and then gives nothing. */
    public static Optional<AnomalyPopulation> read(Value value, Reading reading) {
        int before = reading.problems().count();
        List<Basis> bases = ModelPackage.Literals.DEFECT__SURFACE_POPULATION.equals(value.eContainingFeature())
                ? List.of(Basis.SURFACE)
                : List.of(Basis.values());
        Optional<Rows> rows = value instanceof PopulationTable table
                ? Optional.of(table).filter(reading::isSound).map(sound -> fromRows(sound.getRows(), bases, reading))
                : FileOptions.of(value, reading).flatMap(file -> fromFile(file, bases, reading));
        return rows.filter(found -> reading.problems().count() == before)
                .map(found -> new AnomalyPopulation(
                        found,
                        IntStream.range(0, found.sizes().length)
                                .boxed()
                                .sorted(Comparator.comparingDouble(k -> found.sizes()[k]))
                                .mapToInt(k -> k)
                                .toArray()))
                .filter(population -> population.isValid(value, reading));
    }

    /** The first row says which size they give, and what they count in. */
    private static Rows fromRows(List<PopulationRow> rows, List<Basis> bases, Reading reading) {
        Key size = Key.of(sizeOf(rows.get(0)).eContainingFeature());
        Measure written = Operands.measureOf(rows.get(0).getAnomalies());
        Basis basis = bases.stream()
                .filter(each -> each.measure().dimension().equals(written.dimension()))
                .findFirst()
                .orElse(bases.get(0));
        double[] sizes = new double[rows.size()];
        double[] counts = new double[rows.size()];
        for (int k = 0; k < rows.size(); k++) {
            PopulationRow row = rows.get(k);
            if (!row.eIsSet(size.feature())) {
                reading.problems().add(row, "needs the " + size.name() + ", as the first row has");
            }
            sizes[k] = reading.literals().number(sizeOf(row)).orElseThrow();
            counts[k] = reading.literals()
                    .number(row.getAnomalies(), basis.measure(), Range.POSITIVE)
                    .orElse(Double.NaN);
        }
        return new Rows(size.name(), basis, sizes, counts);
    }

    private static Constant sizeOf(PopulationRow row) {
        return row.getArea() != null ? row.getArea() : row.getDepth() != null ? row.getDepth() : row.getReflectorSize();
    }

    /** The columns are known by their units, unless the study names them. */
    private static Optional<Rows> fromFile(FileOptions options, List<Basis> bases, Reading reading) {
        Map<String, String> named =
                options.columns(Stream.concat(SIZES.stream(), Stream.of(COUNT)).toList(), reading.problems());
        return reading.files().read(options, List.of(COUNT, named), Rows.class, table -> {
            String key = SIZES.stream()
                    .filter(named::containsKey)
                    .findFirst()
                    .or(() -> SIZES.stream()
                            .filter(each -> table.find(each).isPresent())
                            .findFirst())
                    .orElse("area");
            int size = column(table, named.get(key), key, List.of(measureOf(key)));
            int count = column(
                    table,
                    named.get(COUNT),
                    COUNT,
                    bases.stream().map(Basis::measure).toList());
            table.columns().take(size, key);
            table.columns().take(count, COUNT);
            Basis basis = bases.stream()
                    .filter(each -> hasUnit(table, count, each.measure()))
                    .findFirst()
                    .orElse(bases.get(0));
            return new Rows(
                    key,
                    basis,
                    DataFiles.numbers(table, size, measureOf(key), Range.POSITIVE),
                    DataFiles.numbers(table, count, basis.measure(), Range.POSITIVE));
        });
    }

    private static int column(TableFile table, String named, String key, List<Measure> measures) {
        List<Integer> suited = table.numericColumns().stream()
                .filter(column -> measures.stream().anyMatch(measure -> hasUnit(table, column, measure)))
                .toList();
        return Optional.ofNullable(named)
                .map(table::column)
                .or(() -> table.find(key))
                .or(() -> suited.stream().filter(only -> suited.size() == 1).findFirst())
                .orElseThrow(
                        () -> table.refusal(
                                0,
                                "needs a column of area, depth or reflector_size and one of anomalies, as in 'area [mm^2], anomalies [1/t]'"));
    }

    private static boolean hasUnit(TableFile table, int column, Measure measure) {
        return table.heading(column)
                .writtenUnit()
                .filter(unit -> unit.dimension().equals(measure.dimension()))
                .isPresent();
    }

    private static Measure measureOf(String sizeKey) {
        return "area".equals(sizeKey) ? Measure.AREA : Measure.LENGTH;
    }

    private boolean isValid(Value place, Reading reading) {
        String fault = logSizes.length < 2 ? "needs at least two rows" : null;
        for (int k = 1; fault == null && k < logSizes.length; k++) {
            String size = Figures.of(Math.exp(logSizes[k]), measure().unit(reading.units()));
            if (logSizes[k] <= logSizes[k - 1]) {
                fault = "the size " + size + " stands in two rows; keep one of them";
            } else if (logCounts[k] > logCounts[k - 1]) {
                fault = "the number rises at " + size + "; each row counts the anomalies of its size and larger";
            } else if (k == logSizes.length - 1 && logCounts[k] >= logCounts[k - 1]) {
                fault = "the number must fall between the last two rows, whose slope is carried on";
            }
        }
        Optional.ofNullable(fault).ifPresent(text -> reading.problems().add(place, text));
        return fault == null;
    }

    /** The defect's key that the sizes stand for. */
    public String sizeKey() {
        return sizeKey;
    }

    public Measure measure() {
        return measureOf(sizeKey);
    }

    public Basis basis() {
        return basis;
    }

    public double firstSize() {
        return Math.exp(logSizes[0]);
    }

    public double lastSize() {
        return Math.exp(logSizes[logSizes.length - 1]);
    }

    public double countAbove(double size) {
        double x = Math.log(size);
        return along(logSizes, logCounts, x, k -> logSizes[k] < x);
    }

    /** The inverse of {@link #countAbove}. */
    public double sizeAt(double count) {
        double y = Math.log(count);
        return along(logCounts, logSizes, y, k -> logCounts[k] >= y);
    }

    private static double along(double[] from, double[] to, double value, IntPredicate isPassed) {
        int low = 0;
        int high = from.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            low = isPassed.test(middle) ? middle : low;
            high = low == middle ? high : middle;
        }
        double span = from[high] - from[low];
        return Math.exp(span == 0 ? to[high] : to[low] + (value - from[low]) / span * (to[high] - to[low]));
    }
}
