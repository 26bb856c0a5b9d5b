package org.perdure.study.reading;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.model.Constant;
import org.perdure.model.DistributionByMean;
import org.perdure.model.DistributionByMoments;
import org.perdure.model.EmpiricalDistribution;
import org.perdure.model.ExponentialDistribution;
import org.perdure.model.LognormalDistribution;
import org.perdure.model.ModelPackage;
import org.perdure.model.TriangularDistribution;
import org.perdure.model.UniformDistribution;
import org.perdure.model.WeibullDistribution;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.probability.Distributions;
import org.perdure.numerics.units.Measure;

/** Reads one {@code {distribution: ...}}. */
final class DistributionReader {
    private final org.perdure.model.Distribution written;
    private final Measure measure;
    private final Reading reading;
    /** In SI units. */
    private final Map<Constant, Double> parameters = new HashMap<>();

    private List<Double> values = List.of();

    DistributionReader(org.perdure.model.Distribution written, Measure measure, Reading reading) {
        this.written = written;
        this.measure = measure;
        this.reading = reading;
    }

    Optional<Operand> read() {
        Problems problems = reading.problems();
        int before = problems.count();
        reading.isSound(written);
        for (Key key : Keys.of(written.eClass()).all()) {
            if (key.note("words").isEmpty() && written.eGet(key.feature()) instanceof Constant parameter) {
                readParameter(parameter, key.measure().orElse(measure));
            }
        }
        if (written instanceof EmpiricalDistribution empirical) {
            values = empirical.getFile() == null
                    ? reading.literals().numbers(empirical.getValues(), measure)
                    : FileOptions.of(empirical, reading)
                            .map(file -> reading.files()
                                    .values(file, reading.literals().text(empirical.getColumn()), measure))
                            .orElse(List.of());
        }
        try {
            return problems.count() > before ? Optional.empty() : Optional.of(draw());
        } catch (IllegalArgumentException impossible) {
            problems.add(written, impossible.getMessage());
            return Optional.empty();
        }
    }

    private void readParameter(Constant parameter, Measure own) {
        // A spread is a difference: 3 degF of scatter is 1.67 K, not 257 K.
        boolean difference = written instanceof DistributionByMoments moments && parameter == moments.getSd()
                || written instanceof WeibullDistribution weibull
                        && parameter == weibull.getScale()
                        && weibull.getShift() != null;
        reading.literals()
                .quantity(parameter, own)
                .ifPresent(quantity -> parameters.put(
                        parameter,
                        difference ? quantity.number() * quantity.unit().factor() : quantity.si()));
    }

    private Operand draw() {
        Distribution distribution = untruncated();
        double min = parameters.getOrDefault(written.getMin(), NEGATIVE_INFINITY);
        double max = parameters.getOrDefault(written.getMax(), POSITIVE_INFINITY);
        boolean hasOwnEnds = Keys.of(written.eClass()).forms().get(0).contains("min");
        if (!hasOwnEnds && (Double.isFinite(min) || Double.isFinite(max))) {
            distribution = Distributions.truncated(distribution, min, max);
        }
        Constant middle = written instanceof LognormalDistribution lognormal && lognormal.getMedian() != null
                ? lognormal.getMedian()
                : written instanceof DistributionByMean byMean ? byMean.getMean() : null;
        double stated = parameters.getOrDefault(middle, Double.NaN);
        return new Operand.Draw(distribution, stated >= min && stated <= max ? stated : distribution.mean(), written);
    }

    private Distribution untruncated() {
        if (written instanceof DistributionByMoments moments && moments.getMean() != null) {
            return byMoments(si(moments.getMean()), sd(moments));
        } else if (written instanceof LognormalDistribution lognormal) {
            return Distributions.lognormalByMedian(
                    si(lognormal.getMedian()),
                    lognormal.getSdLn() != null ? si(lognormal.getSdLn()) : si(lognormal.getSdLog10()) * Math.log(10));
        } else if (written instanceof WeibullDistribution weibull) {
            return Distributions.weibull(si(weibull.getShape()), si(weibull.getScale()), shift(weibull));
        } else if (written instanceof UniformDistribution) {
            return Distributions.uniform(si(written.getMin()), si(written.getMax()));
        } else if (written instanceof TriangularDistribution triangular) {
            return Distributions.triangular(si(written.getMin()), si(triangular.getMode()), si(written.getMax()));
        } else if (written instanceof ExponentialDistribution exponential) {
            return Distributions.exponential(si(exponential.getMean()));
        }
        return Distributions.empirical(
                values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Distribution byMoments(double mean, double sd) {
        return switch (written.eClass().getClassifierID()) {
            case ModelPackage.NORMAL_DISTRIBUTION -> Distributions.normal(mean, sd);
            case ModelPackage.LOGNORMAL_DISTRIBUTION -> Distributions.lognormal(mean, sd);
            case ModelPackage.WEIBULL_DISTRIBUTION ->
                Distributions.weibullByMoments(mean, sd, shift((WeibullDistribution) written));
            case ModelPackage.GUMBEL_DISTRIBUTION -> Distributions.gumbel(mean, sd);
            case ModelPackage.GAMMA_DISTRIBUTION -> Distributions.gamma(mean, sd);
            case ModelPackage.BETA_DISTRIBUTION ->
                Distributions.beta(mean, sd, si(written.getMin()), si(written.getMax()));
            default -> throw new IllegalStateException(written.eClass().getName());
        };
    }

    private double shift(WeibullDistribution weibull) {
        return parameters.getOrDefault(weibull.getShift(), 0.0);
    }

    private double sd(DistributionByMoments moments) {
        if (moments.getSd() != null) {
            return si(moments.getSd());
        }
        if (measure.dimension().equals(Measure.TEMPERATURE.dimension())) {
            throw new IllegalArgumentException("the cv of a temperature depends on its scale; give the sd");
        }
        if (si(moments.getCv()) <= 0 || si(moments.getMean()) == 0) {
            throw new IllegalArgumentException("the cv must be above zero, and needs a mean other than zero");
        }
        return si(moments.getCv()) * Math.abs(si(moments.getMean()));
    }

    private double si(Constant parameter) {
        return parameters.get(parameter);
    }
}
