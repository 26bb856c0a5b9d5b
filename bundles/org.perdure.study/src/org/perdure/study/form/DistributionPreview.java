package org.perdure.study.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.DistributionReader;

/** A distribution as a study would read it, for a form to show. Values are in SI units. */
public record DistributionPreview(Distribution distribution, double nominal, Measure measure) {
    /** By family, the sets of parameters that can define it. */
    public static Map<String, List<List<String>>> families() {
        Map<String, List<List<String>>> families = new LinkedHashMap<>();
        DistributionReader.forms()
                .forEach((family, forms) -> families.put(
                        family,
                        forms.stream().map(form -> List.of(form.split(" "))).toList()));
        return families;
    }

    /** The parameters that any set of a family may add. */
    public static List<String> optional(String family) {
        return DistributionReader.optionalKeys(family);
    }
}
