package org.perdure.testing;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.perdure.montecarlo.JobService;

/** Studies that the tests of several bundles vary. */
public final class StudyVariants {
    public static final Path SHAFT = Outcome.study("shaft");
    public static final Path PARIS = Outcome.study("paris-exponent-two");
    public static final String INSPECTED = """
            perdure: 1
            materials:
              steel:
                yield_strength: 600 MPa
                fracture_toughness: 60 MPa*m^0.5
                crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
            components:
              disc:
                material: steel
                locations:
                  hub: {stress: 300 MPa}
            defects:
              crack: {shape: factor, geometry_factor: 1, depth: {distribution: lognormal, median: 0.5 mm, sd_ln: 0.5}}
            assessments:
              growth: {mechanism: sintap, at: disc/hub, defect: crack, target_life: 20000}
            """;

    private StudyVariants() {}

    public static Outcome weld(String mission, String... settings) {
        return Outcome.run(
                Outcome.study("weld-spectrum"),
                Stream.concat(Stream.of("missions.day=" + mission), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Replaces all of the shaft's study. Each argument holds the keys of one group. */
    public static Outcome assess(String material, String location, String defect, String options) {
        return Outcome.run(
                SHAFT,
                "materials.ck35={" + material + "}",
                "components.shaft.locations.bell={" + location + "}",
                "defects.crack={" + defect + "}",
                "assessments.integrity={mechanism: sintap, at: shaft/bell, defect: crack, " + options + "}");
    }
    /** The critical size is 11.17032 mm. */
    public static JobService jobService() {
        BundleContext context = Objects.requireNonNull(FrameworkUtil.getBundle(JobService.class))
                .getBundleContext();
        return context.getService(context.getServiceReference(JobService.class));
    }
}
