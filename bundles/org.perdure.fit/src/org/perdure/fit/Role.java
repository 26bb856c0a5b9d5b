package org.perdure.fit;

import java.util.Locale;
import java.util.regex.Pattern;
import org.perdure.model.table.Heading;
import org.perdure.numerics.units.Measure;

/**
 * What a column of test data may hold.
 *
 * @param key by which the user chooses its column and its unit
 * @param names the headings that it goes by, in lower case with single spaces between their words
 */
record Role(String key, Measure measure, Pattern names) {
    private static final String RANGE = "(?=.*(range|delta|δ|^d ?(s|e|sigma|eps)\\b))";
    private static final String AMPLITUDE = "(?=.*(ampl|\\bamp\\b|\\b[seσε]? ?a\\b|alternating|/ ?2))";
    private static final String NOT_HALVED = "(?!.*(ampl|/ ?2))";
    private static final String OF_STRESS =
            "(?!.*\\b(mean|ratio|max\\w*|min\\w*|strain|intensity)\\b)(.*(stress|sigma|σ|spannung).*|(d|δ|delta )?s ?a?\\b.*|(amplitude|range)\\b.*)";
    private static final String OF_STRAIN =
            "(?!.*\\b(mean|ratio|max\\w*|min\\w*|plastic|inelastic|elastic|rate)\\b)(.*(strain|eps|ε).*|ea\\b.*)";

    static final Role STRESS_AMPLITUDE = of("stress_amplitude", Measure.STRESS, AMPLITUDE + OF_STRESS);
    static final Role STRESS_RANGE = of("stress_range", Measure.STRESS, RANGE + NOT_HALVED + OF_STRESS);
    static final Role STRESS = of("stress", Measure.STRESS, OF_STRESS);
    static final Role STRAIN_AMPLITUDE = of("strain_amplitude", Measure.STRAIN, AMPLITUDE + OF_STRAIN);
    static final Role STRAIN_RANGE = of("strain_range", Measure.STRAIN, RANGE + NOT_HALVED + OF_STRAIN);
    static final Role CYCLES = of(
            "cycles",
            Measure.NUMBER,
            "(?!.*(reversal|2 ?n|log|/ ?cycle|per cycle))(.*(cycle|life|lastspiel|schwingspiel).*|n ?f? ?\\d*)");
    static final Role REVERSALS = of("reversals", Measure.NUMBER, "(?!.*log)(.*reversal.*|2 ?n ?f?)");
    static final Role TEMPERATURE = of("temperature", Measure.TEMPERATURE, "(.* )?temp.*");
    static final Role TIME = of("time", Measure.TIME, "(?!.*log)(.*(time|life|hours|duration).*|t ?r\\b.*)");
    static final Role LENGTH =
            of("length", Measure.LENGTH, "(?!.*(rate|/ ?dn|dadn))(.*(length|size|depth).*|a ?\\d*( (mm|in|m))?)");
    static final Role RATE = of("rate", Measure.LENGTH, ".*(da ?/? ?dn|rate).*");
    static final Role K_RANGE =
            of("k_range", Measure.STRESS_INTENSITY, "(d|δ|delta) ?k\\b.*|k range.*|.*intensity.*range.*");
    static final Role SPECIMEN = of("specimen", Measure.NUMBER, "(specimen|sample|test|id)( (id|no|number|name))?");
    static final Role OUTCOME = of(
            "outcome",
            Measure.NUMBER,
            "status|outcome|result|state|event|run ?outs?|censor(ed|ing)?|suspended|survived|fail(ed|ure)|fractured?|broken|ruptured?");
    static final Role VALUE = of("value", Measure.NUMBER, "values?");

    private static Role of(String key, Measure measure, String names) {
        return new Role(key, measure, Pattern.compile(names));
    }

    static String words(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('\u2206', 'δ')
                .replaceAll("[\\s_.,-]+", " ")
                .strip();
    }

    boolean suits(Heading heading) {
        return names.matcher(words(heading.name())).matches();
    }
}
