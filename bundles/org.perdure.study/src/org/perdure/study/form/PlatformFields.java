package org.perdure.study.form;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.model.file.Keys;
import org.perdure.montecarlo.Method;
import org.perdure.numerics.units.Measure;
import org.perdure.study.form.Field.Kind;

/** The keys that the platform reads itself, whichever mechanisms are installed. */
final class PlatformFields {
    static final List<Field> STUDY = List.of(
            Field.of("title", Kind.TEXT, "heads the results and the report").usual(true),
            choice("units", "of the results; inputs may be in any unit", "SI", "US")
                    .byDefault("SI")
                    .usual(true),
            Field.of("include", Kind.VALUES, "files of materials, or the product's own")
                    .like("library")
                    .usual(true),
            Field.of("correlations", Kind.ROWS, "dependence between random variables")
                    .with(
                            Field.of("between", Kind.VALUES, "the names of two variables")
                                    .usual(true),
                            number("coefficient", "of their normal scores, from -1 to 1")
                                    .usual(true)));

    static final List<Field> VARIABLE =
            List.of(Field.of("", Kind.QUANTITY, "every input that uses this variable takes the same draw")
                    .like("250 MPa")
                    .usual(true));

    static final Field CAUTION =
            Field.of(Keys.CAUTION, Kind.TEXT, "every result that rests on this curve repeats it as a caution");

    static final Field POPULATION = Field.of(
                    "population", Kind.TABLE, "anomalies all over a component, in place of one size")
            .with(
                    constant("area", Measure.AREA, "size").usual(true),
                    constant("depth", Measure.LENGTH, "size, in place of the area"),
                    constant("reflector_size", Measure.LENGTH, "size, in place of the area"),
                    Field.of(
                                    "anomalies",
                                    Kind.CONSTANT,
                                    "of that size or larger in a unit of mass or volume, as in 0.01 1/t")
                            .usual(true));

    static final List<Field> INSPECTION = List.of(
            life("every", "the interval, in missions or as a time").like("2500").usual(true),
            Field.of("at", Kind.VALUES, "the lives at which it is made, in place of an interval")
                    .like("1000, 3000")
                    .usual(true),
            choice(
                            "reach",
                            "volume if it finds buried cracks too, as ultrasound does; by default it does not",
                            "surface",
                            "volume")
                    .usual(true),
            life("first", "the first life of the interval's series; by default one interval"),
            life("until", "the end of the series; by default the target life"),
            Field.of(
                            "detection",
                            Kind.QUANTITY,
                            "the depth or area that is just found; a distribution gives the chance of finding a size")
                    .like("2 mm")
                    .usual(true),
            Field.of(
                            "detection.a50",
                            Kind.CONSTANT,
                            "size that is found half of the time; with a90, in place of the above")
                    .like("1 mm")
                    .usual(true),
            Field.of("detection.a90", Kind.CONSTANT, "size that is found nine times in ten")
                    .like("2 mm")
                    .usual(true),
            Field.of("detection", Kind.TABLE, "the chance of finding each size, in place of the value above")
                    .with(
                            constant("depth", Measure.LENGTH, "crack size a").usual(true),
                            constant("area", Measure.AREA, "in place of the depth"),
                            number("probability", "chance of detection").usual(true))
                    .usual(true));

    static final List<Field> REQUEST = List.of(
            number("max_failure_probability", "gives a random study a verdict")
                    .like("1e-4")
                    .usual(true),
            Field.of(
                    "waive",
                    Kind.NAMED,
                    "the codes of diagnostics that you take responsibility for, each with your reason"),
            Field.of("nodes", Kind.VALUES, "limits a map to these nodes").like("12, 497"),
            choice(
                            "equivalent_stress",
                            "on a map of fatigue or creep, von-mises counts shear too",
                            "normal",
                            "von-mises")
                    .byDefault("normal"),
            Field.of("extrapolate.along", Kind.VALUES, "on a map of a weld's toe, the direction away from the weld")
                    .like("1, 0, 0"),
            Field.of("extrapolate.distances", Kind.VALUES, "from the toe, at which the stress is read")
                    .like("0.4t, 1.0t"),
            Field.of("partial_factors", Kind.NAMED_ROWS, "sets of design values; rows with one name make one set")
                    .with(
                            Field.of("set", Kind.TEXT, "its name").usual(true),
                            Field.of("input", Kind.TEXT, "a path such as defects.crack.depth, or a $variable")
                                    .usual(true),
                            number("quantile", "its characteristic value, as in 95%")
                                    .usual(true),
                            Field.of("value", Kind.CONSTANT, "in place of the quantile"),
                            number("multiply_by", "the factor on a load").usual(true),
                            number("divide_by", "the factor on a resistance").usual(true)),
            Field.of("probability.method", Kind.CHOICE, "how it is estimated")
                    .among(Stream.of(Method.values()).map(Method::word).toList())
                    .byDefault("auto")
                    .usual(true),
            number("probability.precision", "coefficient of variation of the estimate; 10% on a map")
                    .byDefault("2%")
                    .usual(true),
            number("probability.samples", "a fixed number, in place of the precision")
                    .like("1000000")
                    .usual(true),
            number("probability.budget", "the most samples to spend").like("1e8"),
            number("probability.seed", "the same seed gives the same result").byDefault("1"),
            Field.of("probability.lives", Kind.VALUES, "points of the failure curve")
                    .like("1000, 20000"),
            Field.of(
                            "probability.reliabilities",
                            Kind.VALUES,
                            "for each, the life that is reached with that probability")
                    .like("99%, 99.9%"),
            life("probability.survived", "the life reached so far"),
            life("probability.next", "the further life to run"),
            Field.of("probability.sensitivity", Kind.FLAG, "adds Sobol indices and the table of moved means")
                    .byDefault("false"),
            number("probability.floor", "on a map, a node below this probability is only marked")
                    .like("1e-9"));

    private PlatformFields() {}

    static Field targetLife(boolean countsTime) {
        return life("target_life", "a shorter life is a failure" + (countsTime ? "" : "; in missions, or a time"))
                .like(countsTime ? "100000 h" : "10000")
                .usual(true);
    }

    /** The inputs are the paths that could be solved for. */
    static List<Field> solve(List<String> inputs, boolean inspected) {
        return List.of(
                Field.of(
                                "solve.for",
                                Kind.UNIT,
                                "the input whose limiting value is wanted"
                                        + (inspected ? "; an inspection's 'every' gives the longest interval" : ""))
                        .among(inputs)
                        .usual(inspected),
                Field.of("solve.between", Kind.VALUES, "two values that bracket it")
                        .like(inspected ? "1000, 20000" : "0.1 mm, 20 mm")
                        .usual(inspected),
                choice("solve.by", "how the criterion is judged", "nominal", "partial-factors", "probability"));
    }

    /** Under a component's {@code results}. */
    static List<Field> results() {
        Field[] plane = {
            constant("x", Measure.LENGTH, "where it cuts that axis").usual(true),
            constant("y", Measure.LENGTH, "where it cuts that axis").usual(true),
            constant("z", Measure.LENGTH, "where it cuts that axis").usual(true),
            Field.of("normal", Kind.VALUES, "of an oblique plane, as in 0, 1, 1"),
            Field.of("through", Kind.VALUES, "a point of an oblique plane")
        };
        return List.of(
                Field.of("file", Kind.FILE, "finite-element results").usual(true),
                unit("length_unit", Measure.LENGTH).usual(true),
                unit("stress_unit", Measure.STRESS).usual(true),
                unit("temperature_unit", Measure.TEMPERATURE).usual(true),
                choice("axisymmetric_about", "for a plane section or a thin wedge", "x", "y", "z")
                        .usual(true),
                number("stress", "the step with the mechanical stress at full load; by default every step counts")
                        .usual(true),
                number("thermal_stress", "the step with the thermal stress alone, which is added to the stress")
                        .usual(true),
                number("residual_stress", "the step with the residual stress"),
                number("temperature", "the step with the temperatures"),
                scatter("scatter", "mechanical").usual(true),
                scatter("thermal_scatter", "thermal"),
                scatter("residual_scatter", "residual"),
                Field.of("steps", Kind.ROWS, "loads on the way to the full load")
                        .with(
                                Field.of("name", Kind.TEXT, "its name in results")
                                        .usual(true),
                                number("stress", "the step with its own mechanical stress"),
                                number("stress_factor", "share of the full load")
                                        .usual(true),
                                number("thermal_stress", "the step with its thermal stress")
                                        .usual(true),
                                number("temperature", "the step with its temperatures")),
                Field.of(
                                "symmetry_planes",
                                Kind.ROWS,
                                "where the part goes on as its mirror image; fill one cell of each row")
                        .with(plane)
                        .usual(true),
                Field.of("cut_planes", Kind.ROWS, "other cuts, which are no free surface")
                        .with(plane),
                number("copies", "how many such models make the part"),
                constant("profile_depth", Measure.LENGTH, "how far from a crack's centre its stress profile is fitted"),
                Field.of(
                        "regions",
                        Kind.NAMED,
                        "boxes whose shares of the risk are wanted, as in {x: [300 mm, 320 mm]}"),
                Field.of("stress_field", Kind.TEXT, "the field of the file that is the stress"),
                Field.of("temperature_field", Kind.TEXT, "the field or column that is the temperature"),
                Field.of("sheet", Kind.TEXT, "of a workbook"),
                choice("decimal", "where a table does not show it", "point", "comma"));
    }

    private static Field scatter(String key, String stress) {
        return Field.of(key, Kind.QUANTITY, "factor on the " + stress + " stress; one draw serves all nodes")
                .measuring(Measure.NUMBER)
                .byDefault("1");
    }

    private static Field unit(String key, Measure measure) {
        return Field.of(key, Kind.UNIT, "of the file, unless it states one").among(Field.unitsOf(measure));
    }

    private static Field choice(String key, String help, String... words) {
        return Field.of(key, Kind.CHOICE, help).among(List.of(words));
    }

    private static Field life(String key, String help) {
        return Field.of(key, Kind.CONSTANT, help);
    }

    private static Field number(String key, String help) {
        return constant(key, Measure.NUMBER, help);
    }

    private static Field constant(String key, Measure measure, String help) {
        return Field.of(key, Kind.CONSTANT, help).measuring(measure);
    }
}
