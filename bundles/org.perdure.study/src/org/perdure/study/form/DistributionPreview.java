package org.perdure.study.form;

import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.units.Measure;

/** A distribution as a study would read it, for a form to show. Values are in SI units. */
public record DistributionPreview(Distribution distribution, double nominal, Measure measure) {}
