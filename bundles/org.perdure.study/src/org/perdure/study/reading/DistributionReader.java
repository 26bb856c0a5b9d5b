package org.perdure.study.reading;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Range;
import org.perdure.model.Property;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.probability.Distributions;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;

/** Reads one {@code {distribution: ...}}. */
public final class DistributionReader {
    /** For each family, the sets of parameters that can define it. */
    private static final Map<String, List<String>> FORMS = new LinkedHashMap<>();

    private static final Set<String> DIMENSIONLESS = Set.of("cv", "sd_ln", "sd_log10", "shape");
    private static final List<String> FILE_OPTIONS = List.of("column", "sheet", "decimal");
    private static final Set<String> BOUNDED = Set.of("uniform", "triangular", "beta");

    static {
        FORMS.put("normal", List.of("mean sd", "mean cv"));
        FORMS.put("lognormal", List.of("mean sd", "mean cv", "median sd_ln", "median sd_log10"));
        FORMS.put("weibull", List.of("shape scale", "mean sd", "mean cv"));
        FORMS.put("uniform", List.of("min max"));
        FORMS.put("triangular", List.of("min mode max"));
        FORMS.put("exponential", List.of("mean"));
        FORMS.put("gumbel", List.of("mean sd", "mean cv"));
        FORMS.put("gamma", List.of("mean sd", "mean cv"));
        FORMS.put("beta", List.of("mean sd min max", "mean cv min max"));
        FORMS.put("empirical", List.of("values", "file"));
    }

    private final org.perdure.model.Distribution written;
    private final Measure measure;
    private final Reading reading;
    private final Map<String, Double> parameters = new HashMap<>();
    private List<Double> values = List.of();

    DistributionReader(org.perdure.model.Distribution written, Measure measure, Reading reading) {
        this.written = written;
        this.measure = measure;
        this.reading = reading;
    }

    /** By family, each set of parameters with spaces between them. */
    public static Map<String, List<String>> forms() {
        return Collections.unmodifiableMap(FORMS);
    }

    public static List<String> optionalKeys(String family) {
        return BOUNDED.contains(family)
                ? List.of()
                : "weibull".equals(family) ? List.of("min", "max", "shift") : List.of("min", "max");
    }

    Optional<Operand> read() {
        Problems problems = reading.problems();
        String typed = written.getFamily() == null ? "" : written.getFamily();
        String family = Spelling.match(typed, FORMS.keySet()).orElse(null);
        if (family == null) {
            problems.add(
                    Keys.pathOf(written).then(Keys.DISTRIBUTION),
                    "unknown distribution '" + typed + "'" + Spelling.suggestion(typed, FORMS.keySet()));
            return Optional.empty();
        }
        int before = problems.count();
        List<String> optional = new ArrayList<>(optionalKeys(family));
        optional.addAll(
                "empirical".equals(family) && Properties.find(written, "file").isPresent() ? FILE_OPTIONS : List.of());
        optional.add(Keys.CAUTION);
        List<String> keys =
                new ArrayList<>(List.of(String.join(" ", FORMS.get(family)).split(" ")));
        keys.addAll(optional);
        List<String> given = new ArrayList<>();
        for (Property property :
                Properties.known(written, keys.stream().distinct().toList(), problems)) {
            given.add(property.getKey().toLowerCase(Locale.ROOT));
            readParameter(given.get(given.size() - 1), property.getValue());
        }
        given.removeAll(optional);
        if (problems.count() == before
                && FORMS.get(family).stream()
                        .noneMatch(form -> Set.of(form.split(" ")).equals(Set.copyOf(given)))) {
            problems.add(
                    written,
                    "the " + family + " distribution takes "
                            + String.join(
                                    "; or ",
                                    FORMS.get(family).stream()
                                            .map(form -> form.replace(" ", ", "))
                                            .toList()));
        }
        try {
            return problems.count() > before ? Optional.empty() : Optional.of(draw(family));
        } catch (IllegalArgumentException impossible) {
            problems.add(written, impossible.getMessage());
            return Optional.empty();
        }
    }

    private void readParameter(String key, Value value) {
        Literals literals = reading.literals();
        if ("values".equals(key)) {
            values = literals.numbers(value, measure, Range.ANY);
        } else if ("file".equals(key)) {
            values = reading.files().values(written, measure);
        } else if (Keys.CAUTION.equals(key)) {
            literals.text(value);
        } else if (!FILE_OPTIONS.contains(key)) {
            // A spread is a difference: 3 degF of scatter is 1.67 K, not 257 K.
            boolean difference = "sd".equals(key)
                    || "scale".equals(key) && Properties.find(written, "shift").isPresent();
            literals.quantity(value, DIMENSIONLESS.contains(key) ? Measure.NUMBER : measure)
                    .ifPresent(quantity -> parameters.put(
                            key,
                            difference ? quantity.number() * quantity.unit().factor() : quantity.si()));
        }
    }

    private Operand draw(String family) {
        Distribution distribution = untruncated(family);
        double min = parameters.getOrDefault("min", NEGATIVE_INFINITY);
        double max = parameters.getOrDefault("max", POSITIVE_INFINITY);
        if (!BOUNDED.contains(family) && (Double.isFinite(min) || Double.isFinite(max))) {
            distribution = Distributions.truncated(distribution, min, max);
        }
        double stated = parameters.getOrDefault("mean", parameters.getOrDefault("median", Double.NaN));
        return new Operand.Draw(distribution, stated >= min && stated <= max ? stated : distribution.mean(), written);
    }

    private Distribution untruncated(String family) {
        double shift = parameters.getOrDefault("shift", 0.0);
        return switch (family) {
            case "normal" -> Distributions.normal(get("mean"), sd());
            case "lognormal" ->
                parameters.containsKey("mean")
                        ? Distributions.lognormal(get("mean"), sd())
                        : Distributions.lognormalByMedian(
                                get("median"),
                                parameters.containsKey("sd_ln") ? get("sd_ln") : get("sd_log10") * Math.log(10));
            case "weibull" ->
                parameters.containsKey("mean")
                        ? Distributions.weibullByMoments(get("mean"), sd(), shift)
                        : Distributions.weibull(get("shape"), get("scale"), shift);
            case "uniform" -> Distributions.uniform(get("min"), get("max"));
            case "triangular" -> Distributions.triangular(get("min"), get("mode"), get("max"));
            case "exponential" -> Distributions.exponential(get("mean"));
            case "gumbel" -> Distributions.gumbel(get("mean"), sd());
            case "gamma" -> Distributions.gamma(get("mean"), sd());
            case "beta" -> Distributions.beta(get("mean"), sd(), get("min"), get("max"));
            default ->
                Distributions.empirical(
                        values.stream().mapToDouble(Double::doubleValue).toArray());
        };
    }

    private double sd() {
        if (parameters.containsKey("sd")) {
            return get("sd");
        }
        if (measure.dimension().equals(Measure.TEMPERATURE.dimension())) {
            throw new IllegalArgumentException("the cv of a temperature depends on its scale; give the sd");
        }
        if (get("cv") <= 0 || get("mean") == 0) {
            throw new IllegalArgumentException("the cv must be above zero, and needs a mean other than zero");
        }
        return get("cv") * Math.abs(get("mean"));
    }

    private double get(String key) {
        return parameters.get(key);
    }
}
