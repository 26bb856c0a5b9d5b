package org.perdure.study.request;

import java.util.Optional;
import org.perdure.api.Range;
import org.perdure.model.MeasuredSize;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Reading;

/**
 * The size that an inspection has measured.
 *
 * @param error the standard deviation, of the logarithm or else in SI units
 */
public record MeasuredCrack(double size, boolean isArea, double error, boolean isLogarithmic) {
    static Optional<MeasuredCrack> read(MeasuredSize written, Reading reading) {
        boolean isArea = written.getArea() != null;
        boolean isLogarithmic = written.getSdLn() != null;
        Optional<Double> error = isLogarithmic
                ? reading.literals().number(written.getSdLn())
                : reading.literals().number(written.getSd(), isArea ? Measure.AREA : Measure.LENGTH, Range.POSITIVE);
        return reading.literals()
                .number(isArea ? written.getArea() : written.getDepth())
                .flatMap(size -> error.map(sd -> new MeasuredCrack(size, isArea, sd, isLogarithmic)));
    }

    /** By how many standard deviations the measurement lies above a true size. */
    public double score(double trueSize) {
        return (isLogarithmic ? Math.log(size / trueSize) : size - trueSize) / error;
    }

    /** The size that lies so many standard deviations above the measured one. */
    public double sizeAt(double score) {
        return isLogarithmic ? size * Math.exp(score * error) : size + score * error;
    }
}
