package org.perdure.fit.data;

import java.util.Locale;
import java.util.regex.Pattern;
import org.perdure.io.table.Heading;
import org.perdure.numerics.units.Measure;

/**
 * What a column of test data may hold.
 *
 * @param key by which the user chooses its column and its unit
 * @param names the headings that it goes by, in lower case with single spaces between their words
 */
public record ColumnRole(String key, Measure measure, Pattern names) {
    private static final String RANGE = "(?=.*(range|delta|δ|^d ?(s|e|sigma|eps)\\b))(?!.*(ampl|/ ?2))";
    private static final String DOUBLED = "(double|peak to peak|\\bp ?p\\b|\\b2 ?[seσε] ?a\\b)";
    private static final String ANY_RANGE = "(?:" + RANGE + "|(?=.*" + DOUBLED + "))";
    private static final String AMPLITUDE =
            "(?!.*" + DOUBLED + ")(?=.*(ampl|\\bamp\\b|\\b[seσε]? ?a\\b|alternating|/ ?2))";
    private static final String NO_EXTREME = "(?!.*(mean|ratio\\b|max|(?<!no)min|^[seσε] ?m\\b))";
    private static final String OF_STRESS = NO_EXTREME
            + "(?!.*(strain|intensity|yield|proof|ultimate|tensile))(.*(stress|sigma|σ|spannung).*|(d|δ|delta |2)?s ?a?\\b.*|(amplitude|range|load)\\b.*)";
    private static final String OF_STRAIN =
            NO_EXTREME + "(?!.*(lastic|rate|(ε|eps|\\bd?e) ?(p|pl|el|e|in|pa|ea)\\b))(.*(strain|eps|ε).*|ea\\b.*)";
    private static final String OF_LIFE = "(?!.*(log|half life|mid ?life|transition|initiation|/ ?cycle|per cycle))";
    private static final String HALVES = "(reversal|\\b2 ?n ?f?\\b|half cycle)";

    public static final ColumnRole STRESS_AMPLITUDE = of("stress_amplitude", Measure.STRESS, AMPLITUDE + OF_STRESS);
    public static final ColumnRole STRESS_RANGE = of("stress_range", Measure.STRESS, ANY_RANGE + OF_STRESS);
    public static final ColumnRole STRESS = of("stress", Measure.STRESS, OF_STRESS);
    public static final ColumnRole STRAIN_AMPLITUDE = of("strain_amplitude", Measure.STRAIN, AMPLITUDE + OF_STRAIN);
    public static final ColumnRole STRAIN_RANGE = of("strain_range", Measure.STRAIN, ANY_RANGE + OF_STRAIN);
    public static final ColumnRole CYCLES = of(
            "cycles",
            Measure.NUMBER,
            OF_LIFE + "(?!.*" + HALVES + ")(.*(cycle|life|lastspiel|schwingspiel).*|n ?f? ?\\d*([ /][x×*/ ]*10.*)?)");
    public static final ColumnRole REVERSALS = of("reversals", Measure.NUMBER, OF_LIFE + ".*" + HALVES + ".*");
    public static final ColumnRole TEMPERATURE =
            of("temperature", Measure.TEMPERATURE, "(test(ing)? )?temp(erature?)?( .*)?");
    public static final ColumnRole TIME = of(
            "time", Measure.TIME, "(?!.*(log|strain|%|hold|age?ing|temper))(.*(time|life|hours|duration).*|t ?r\\b.*)");
    public static final ColumnRole LENGTH =
            of("length", Measure.LENGTH, "(?!.*(rate|/ ?dn|dadn))(.*(length|size|depth).*|2? ?a ?\\d*( (mm|in|m))?)");
    public static final ColumnRole RATE = of("rate", Measure.LENGTH, ".*(da ?/? ?dn|rate).*");
    public static final ColumnRole K_RANGE =
            of("k_range", Measure.STRESS_INTENSITY, "(d|δ|delta) ?k\\b.*|k range.*|.*intensity.*range.*");
    public static final ColumnRole SPECIMEN =
            of("specimen", Measure.NUMBER, "(specimen|sample|test|id)( (id|no|nr|number|name))?");
    public static final ColumnRole OUTCOME = of(
            "outcome",
            Measure.NUMBER,
            "(test )?(status|outcome|result|state|event|run ?outs?|censor(ed|ing)?|suspended|survived|fail(ed|ure)|fractured?|broken|ruptured?)( (flag|y/n|0/1|1/0))?");
    public static final ColumnRole VALUE = of("value", Measure.NUMBER, "values?");

    private static ColumnRole of(String key, Measure measure, String names) {
        return new ColumnRole(key, measure, Pattern.compile(names));
    }

    public static String words(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('\u2206', 'δ')
                .replaceAll("[\\s_.,#?:-]+", " ")
                .strip();
    }

    /** The name, with whatever stands in its brackets and is no unit. */
    public static String words(Heading heading) {
        return words(heading.name() + (heading.writtenUnit().isPresent() ? "" : " " + heading.unitText()));
    }

    boolean suits(Heading heading) {
        if (equals(OUTCOME)) {
            return heading.writtenUnit()
                            .filter(unit -> !unit.symbol().isEmpty())
                            .isEmpty()
                    && names.matcher(words(heading.name())).matches();
        }
        return names.matcher(words(heading)).matches();
    }
}
