package org.perdure.fe.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.perdure.fe.ResultSink;
import org.perdure.numerics.tensor.Tensor;

/** Picks the stress and the temperature among the arrays of a VTK file's points or cells, by their names. */
final class VtkFields {
    static final List<String> SYMMETRIC = List.of("sxx", "syy", "szz", "sxy", "syz", "sxz");
    static final List<String> FULL = List.of("sxx", "sxy", "sxz", "syx", "syy", "syz", "szx", "szy", "szz");

    private final ResultSink sink;
    private final List<String> offered = new ArrayList<>();
    private final List<VtkArray> tensors = new ArrayList<>();
    private final List<VtkArray> components = new ArrayList<>();
    private final List<VtkArray> temperatures = new ArrayList<>();
    private final List<VtkArray> inelastic = new ArrayList<>();

    VtkFields(ResultSink sink) {
        this.sink = sink;
    }

    private static boolean isNamed(String name, Optional<String> chosen, String usual) {
        return chosen.map(name::equalsIgnoreCase)
                .orElseGet(() -> name.toLowerCase(Locale.ROOT).matches(usual));
    }

    static boolean isNamedAsStress(String name, ResultSink sink) {
        return isNamed(name, sink.option("stress"), "s|(?!.*(dev|princ|back|err|rate))(.*(stress|sigm).*)");
    }

    static boolean isInelastic(String name) {
        return name.matches("(?i)pe|peeq|ceeq|(?!.*stress).*(plastic|creep).*strain.*");
    }

    List<String> offered() {
        return offered;
    }

    boolean hasStress() {
        return !tensors.isEmpty()
                || !components.isEmpty() && sink.option("stress").isEmpty();
    }

    boolean hasTemperature() {
        return !temperatures.isEmpty();
    }

    private boolean isStress(VtkArray array) {
        return array.width() >= 4 && isNamedAsStress(array.name(), sink);
    }

    /** Tells whether the array is worth reading. */
    boolean offer(VtkArray array) {
        offered.add(array.name());
        if (isStress(array)) {
            return tensors.add(array);
        }
        if (isInelastic(array.name())) {
            return inelastic.add(array);
        }
        if (array.width() == 1 && StressColumns.isComponent(array.name())) {
            return components.add(array);
        }
        return array.width() == 1
                && isNamed(array.name(), sink.option("temperature"), "t|nt|nt11|ndtemp|temp|temperature")
                && temperatures.add(array);
    }

    private Optional<VtkArray> only(List<VtkArray> found, String option) {
        if (found.size() > 1) {
            sink.at(found.get(1).line());
            throw sink.refusal("the " + option + " could be any of "
                    + found.stream().map(VtkArray::name).toList() + "; name one, as with --" + option);
        }

        return found.stream().findFirst();
    }

    /** Takes a value of a point or a cell, counted from 0. */
    interface Taker<T> {
        void take(long item, T value);
    }

    void temperatures(long count, Taker<Double> taker) {
        only(temperatures, "temperature").ifPresent(array -> scalars(array, count, taker));
    }

    void inelasticStrains(long count, Taker<Double> taker) {
        inelastic.forEach(array -> scalars(array, count, taker));
    }

    private void scalars(VtkArray array, long count, Taker<Double> taker) {
        check(array, count);
        for (long k = 0; k < array.size(); k++) {
            taker.take(k / array.width(), array.get(k));
        }
    }

    void stresses(long count, Taker<Tensor> taker) {
        Optional<VtkArray> tensor = only(tensors, "stress");
        List<VtkArray> arrays = tensor.map(List::of).orElse(components);
        arrays.forEach(array -> check(array, count));
        StressColumns columns = new StressColumns(
                tensor.map(this::namesOf)
                        .orElseGet(() -> components.stream().map(VtkArray::name).toList()),
                sink);
        for (long k = 0; columns.isGiven() && k < count; k++) {
            long item = k;
            columns.read(
                            column -> tensor.isPresent()
                                    ? tensor.get().get(item, column)
                                    : arrays.get(column).get(item),
                            sink)
                    .ifPresent(stress -> taker.take(item, stress));
        }
    }

    private void check(VtkArray array, long nodes) {
        sink.at(array.line());
        if (array.size() != nodes * array.width()) {
            throw sink.refusal(array.name() + " has " + array.size() + " values, where " + nodes
                    + " points or cells need " + nodes * array.width());
        }
    }

    /** Whether four components look like a symmetric 2 by 2 matrix. */
    private static boolean isSquare(VtkArray tensor) {
        return LongStream.range(0, tensor.size() / 4)
                        .allMatch(k -> Double.compare(tensor.get(k, 1), tensor.get(k, 2)) == 0)
                && LongStream.range(0, tensor.size() / 4)
                        .anyMatch(k -> Math.abs(tensor.get(k, 1)) > 0 || Math.abs(tensor.get(k, 3)) > 0);
    }

    private List<String> namesOf(VtkArray tensor) {
        List<String> written = tensor.componentNames().stream()
                .map(name -> StressColumns.isComponent(name) ? name : "s" + name)
                .toList();
        if (written.stream().anyMatch(StressColumns::isComponent)) {
            return written;
        }
        if (!tensor.componentNames().stream().allMatch(name -> name.matches("|\\D*\\d"))) {
            throw sink.refusal("the components of " + tensor.name() + " have the unknown names "
                    + tensor.componentNames() + "; name them XX, YY, ZZ, XY, YZ and XZ");
        }
        if (tensor.width() == 5) {
            throw sink.refusal(tensor.name() + " has five components, which is no known form of a stress");
        }
        if (tensor.width() == FULL.size()) {
            sink.note("The stress is taken from the array " + tensor.name() + ".");
            return FULL;
        }
        if (tensor.width() == 4 && isSquare(tensor)) {
            throw sink.refusal(tensor.name()
                    + " could be xx, xy, yx, yy or xx, yy, zz, xy; name its components, or write six or nine");
        }
        sink.note("The components of " + tensor.name()
                + " have no names, and are taken in VTK's order: xx, yy, zz, xy, yz, xz.");
        return SYMMETRIC.subList(0, Math.min(tensor.width(), SYMMETRIC.size()));
    }
}
