package org.perdure.io.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.numerics.units.Measure;

/**
 * What a column may hold, with the headings that it goes by.
 *
 * @param key by which the user chooses its column and its unit
 */
public record ColumnRole(String key, Measure measure, Predicate<Heading> headings) {
    private static final String OF_RANGE = "(?=.*(range|delta|δ|^d ?(s|e|sigma|eps)\\b))(?!.*(ampl|/ ?2))";
    private static final String DOUBLED = "(double|peak to peak|\\bp ?p\\b|\\b2 ?[seσε] ?a\\b)";
    private static final String ANY_RANGE = "(?:" + OF_RANGE + "|(?=.*" + DOUBLED + "))";
    private static final String OF_AMPLITUDE =
            "(?!.*" + DOUBLED + ")(?=.*(ampl|\\bamp\\b|\\b[seσε]? ?a\\b|alternating|/ ?2))";
    private static final String NO_EXTREME =
            "(?!.*(\\b(no|nr|number|id|index|class|group|code)\\b|mean|ratio\\b|max|(?<!no)min|^[seσε] ?m\\b))";
    private static final String OF_STRESS = NO_EXTREME
            + "(?!.*(strain|intensity|yield|proof|ultimate|tensile))(.*(stress|sigma|σ|spannung).*|(d|δ|delta |2)?s ?a?\\b.*|(amplitude|range|load)\\b.*)";
    private static final String OF_STRAIN =
            NO_EXTREME + "(?!.*(lastic|rate|(ε|eps|\\bd?e) ?(p|pl|el|e|in|pa|ea)\\b))(.*(strain|eps|ε).*|ea\\b.*)";
    private static final String OF_LIFE = "(?!.*(log|half life|mid ?life|transition|initiation|/ ?cycle|per cycle))";
    private static final String HALVES = "(reversal|\\b2 ?n ?f?\\b|half cycle)";

    private static final String OF_LOAD = "(?!.*(temp|time|durat|freq|index|idx|\\b(i|row|no|nr|id|bin|class)\\b))";

    // Of tests.
    public static final ColumnRole STRESS_AMPLITUDE = of("stress_amplitude", Measure.STRESS, OF_AMPLITUDE + OF_STRESS);
    public static final ColumnRole STRESS_RANGE = of("stress_range", Measure.STRESS, ANY_RANGE + OF_STRESS);
    public static final ColumnRole STRESS = of("stress", Measure.STRESS, OF_STRESS);
    public static final ColumnRole STRAIN_AMPLITUDE = of("strain_amplitude", Measure.STRAIN, OF_AMPLITUDE + OF_STRAIN);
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
    public static final ColumnRole OUTCOME = new ColumnRole(
            "outcome",
            Measure.NUMBER,
            heading -> heading.writtenUnit()
                            .filter(unit -> !unit.symbol().isEmpty())
                            .isEmpty()
                    && words(heading.name())
                            .matches(
                                    "(test )?(status|outcome|result|state|event|run ?outs?|censor(ed|ing)?|suspended|survived|fail(ed|ure)|fractured?|broken|ruptured?)( (flag|y/n|0/1|1/0))?"));
    public static final ColumnRole VALUE = of("value", Measure.NUMBER, "values?");

    // Of counted cycles.
    public static final ColumnRole MIN =
            ofLoad("min", "from|.*\\b([sσfp]? ?min(imum)?|valley|trough|lower|unter(spannung|last))\\b.*");
    public static final ColumnRole MAX =
            ofLoad("max", "(?!.*" + DOUBLED + ")(to|.*\\b([sσfp]? ?max(imum)?|peak|upper|ober(spannung|last))\\b.*)");
    public static final ColumnRole RANGE = ofLoad(
            "range",
            "(?!.*ampl(?<!double ampl))(.*(\\b(range|delta|schwingbreite)\\b|" + DOUBLED + ").*|δ.*|d ?(s|sigma))");
    public static final ColumnRole AMPLITUDE = ofLoad(
            "amplitude", "(?!.*" + DOUBLED + ")(.*(ampl|\\bamp\\b|\\balt(ernating)?\\b).*|(s|σ|sigma) ?a( \\S+)?)");
    public static final ColumnRole MEAN =
            ofLoad("mean", ".*\\b(mean|average|avg|mittel\\w*|midrange)\\b.*|(s|σ|sig|sigma) ?m(ean)?( \\S+)?");
    public static final ColumnRole RATIO = of(
            "ratio",
            Measure.NUMBER,
            "r ?(value|ratio|σ|s|sigma|ε|eps)?|ratio( r)?|(stress|strain|load) ratio.*|.*min ?/.*max.*|.*verh(ä|ae)ltnis( r)?");
    public static final ColumnRole COUNT = of(
            "count",
            Measure.NUMBER,
            "(counts?|n|(n|no|num|number|applied|k|kilo|thousands|millions)?( of)? ?cycles|cycle counts?|occurrences|repeats|repetitions|anzahl|lastspiele)( [x×*]? ?1[0e].*| (in )?(thousand|million)s?)?");

    // Of any rows.
    public static final ColumnRole DURATION = of(
            "duration",
            Measure.TIME,
            ".*(hold|dwell|delta|interval|period|duration|dauer|\\b(step|rise|cycle|segment|lap|stage|zone|dt)\\b).*");
    private static final ColumnRole OF_TIME = of(
            "time",
            Measure.TIME,
            "t|ts|t ?stamp|t [mu]?(s|sec|min|h)|x value|secs?|seconds|elapsed|epoch|utc|clock|hora|heure|.*(time|zeit|temps|tiempo).*|date|datum|day|fecha");
    /** A lone T is a temperature. */
    public static final ColumnRole CLOCK = new ColumnRole(
            "time",
            Measure.TIME,
            heading -> OF_TIME.suits(heading)
                    && !DURATION.suits(heading)
                    && !("T".equals(heading.text()) && heading.unitText().isEmpty()));

    public static final ColumnRole UNIT = of("unit", Measure.NUMBER, "units?|einheit");
    public static final ColumnRole ROW_NUMBER = of(
            "row number",
            Measure.NUMBER,
            "i|n|no|nr|(sample|record|row|scan|point|cycle|block)( (no|nr|number))?|index|idx|step");
    public static final ColumnRole TAG = of(
            "tag",
            Measure.NUMBER,
            "(tag|channel|kanal|sensor|signal|gau?ge|variable|parameter|item|point|location|station|asset|device|machine|material|alloy|field|measurement|series|node)( ?(name|path|id|no|nr|number))?");
    public static final ColumnRole QUALITY = of(
            "quality",
            Measure.NUMBER,
            ".*(quality|qualität|integrity).*|(.* )?(qual|qc|flags?|(is ?)?(valid|good|bad)|validity|questionable|status|error)( (code|flag))?");

    // Of nodal results.
    public static final ColumnRole NODE = named(
            "node",
            Measure.NUMBER,
            "node",
            "node number",
            "node id",
            "node label",
            "node no",
            "nid",
            "grid",
            "grid id",
            "point id");
    public static final ColumnRole ID = named("node", Measure.NUMBER, "id");
    public static final ColumnRole ELEMENT =
            of("element", Measure.NUMBER, "(element|elem|el|cell)( ?(id|no|nr|number|label))?|eid");
    public static final ColumnRole INTEGRATION_POINT = of(
            "integration point",
            Measure.NUMBER,
            "(i ?p|i ?point|g ?p|(int|integration|gauss|quadrature) ?(point|pt))( ?(id|no|nr|number|label))?");
    public static final ColumnRole FACE = of(
            "face",
            Measure.NUMBER,
            "(face|side|location|position|layer|ply|fib(er|re)|section point|shell (face|layer))( ?(id|no|nr|number|distance))?");
    public static final ColumnRole STEP = of(
            "step",
            Measure.NUMBER,
            "((load|time|sub) ?step|step|frame|sub ?case|load ?case|case|increment|inc|result set)( ?(id|no|nr|number|name))?");
    public static final ColumnRole STEP_TIME = named("time", Measure.TIME, "time", "step time", "total time");
    public static final ColumnRole MODE =
            of("mode", Measure.NUMBER, "(mode|eigenmode)( ?(id|no|nr|number))?|freq(uency)?");
    public static final ColumnRole HOOP_STRESS = of(
            "hoop stress",
            Measure.STRESS,
            "(?!.*strain)(.*(hoop|circumferential|tangential).*|(s|σ|sigma) ?(tt|θθ?|theta|phi))");
    public static final ColumnRole NODE_TEMPERATURE =
            named("temperature", Measure.TEMPERATURE, "temperature", "temp", "nt11");
    /** ParaView numbers the axes from 0. */
    public static final List<ColumnRole> COORDINATES = IntStream.range(0, 3)
            .mapToObj(number -> {
                String axis = "xyz".substring(number, number + 1);
                return named(
                        axis,
                        Measure.LENGTH,
                        axis,
                        "% " + axis,
                        axis + " location",
                        axis + " coordinate",
                        "coord " + axis,
                        "points:" + number,
                        "points " + number);
            })
            .toList();

    /** The pattern is for a heading's {@link #words}, with or without what a row of units adds. */
    private static ColumnRole of(String key, Measure measure, String pattern) {
        Pattern names = Pattern.compile(pattern);
        return new ColumnRole(
                key,
                measure,
                heading -> names.matcher(words(heading)).matches()
                        || heading.text().equals(heading.name())
                                && names.matcher(words(heading.name())).matches());
    }

    private static ColumnRole ofLoad(String key, String pattern) {
        return of(key, Measure.STRESS, OF_LOAD + "(?!.*(ratio|/))(?:" + pattern + ")");
    }

    /** For a heading that is one of these names, with or without a unit. */
    public static ColumnRole named(String key, Measure measure, String... names) {
        return new ColumnRole(key, measure, heading -> Stream.of(names).anyMatch(heading::isNamed));
    }

    /** In lower case, with single spaces between them. */
    public static String words(String text) {
        return text.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})", " ")
                .toLowerCase(Locale.ROOT)
                .replace('\u2206', 'δ')
                .replaceAll("[\\s_.,#?:-]+", " ")
                .strip();
    }

    /** The name, with whatever stands in its brackets and is no unit. */
    public static String words(Heading heading) {
        return words(heading.name() + (heading.writtenUnit().isPresent() ? "" : " " + heading.unitText()));
    }

    public boolean suits(Heading heading) {
        return headings.test(heading);
    }
}
