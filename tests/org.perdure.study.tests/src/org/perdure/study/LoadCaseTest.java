package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The figures come from a separate program: option 1 with ρ, bisection in each case, and Paris's closed form. */
class LoadCaseTest {
    private static final String NOMINAL = "burst.nominal.";
    private static final String STUDY = """
            perdure: 1
            materials:
              steel:
                yield_strength: {by_temperature: {20 degC: 700 MPa, 420 degC: 550 MPa}}
                tensile_strength: {by_temperature: {20 degC: 850 MPa, 420 degC: 700 MPa}}
                elastic_modulus: {by_temperature: {20 degC: 210 GPa, 420 degC: 180 GPa}}
                fracture_toughness: {by_temperature: {20 degC: 60 MPa*m^0.5, 420 degC: 140 MPa*m^0.5}}
                crack_growth:
                  law: paris
                  coefficient: {by_temperature: {20 degC: 1e-11, 420 degC: 2e-11}}
                  exponent: 3
                  rate_unit: m
                  k_unit: MPa*m^0.5
            components:
              disc:
                material: steel
                locations:
                  hub: {stress: 300 MPa, thermal_stress: 50 MPa, temperature: 420 degC}
            defects:
              crack: {shape: factor, geometry_factor: 1, depth: 1 mm}
            missions:
              start:
                blocks: [{cycles: 1, min_factor: 0, max_factor: 1}]
                overspeed: 1.2
                count_startup: false
                startup:
                  - {name: cold, stress_factor: 0.3, thermal_stress: 200 MPa, temperature: 20 degC}
                  - {name: warm, stress: 280 MPa, thermal_factor: 3, temperature: 220 degC}
            assessments:
              burst: {mechanism: sintap, at: disc/hub, defect: crack, mission: start, target_life: 3000}
            """;

    private Path study;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        study = Files.writeString(folder.resolve("study.yaml"), STUDY);
    }

    @Test
    void eachCaseHasItsOwnLoadAndTemperature() {
        List<String> names = List.of("greatest load", "overspeed", "cold", "warm");
        List<String> columns = List.of("toughness", "lr", "kr", "line", "reserve_factor", "critical_size");
        double[][] rows = {
            {140, 300 / 550.0, 0.1581156, 0.9274028, 2.072690, 42.12030},
            {140, 300 * 1.44 / 550, 0.2109627, 0.8289489, 1.439368, 17.66074},
            {60, 90 / 700.0, 0.3112188, 0.9958918, 6.729463, 12.44204},
            {100, 280 / 625.0, 0.2767084, 0.9516289, 2.340489, 14.44251}
        };
        Outcome outcome = Outcome.run(study);
        for (int row = 0; row < rows.length; row++) {
            String path = "burst.tables.load_cases[" + row + "].";
            assertEquals(names.get(row), outcome.at(path + "name"));
            for (int column = 0; column < columns.size(); column++) {
                outcome.assertClose(path + columns.get(column), rows[row][column], 1e-5);
            }
        }
    }

    /** The cold step ends the life, unless the overspeed is high. Neither adds growth. */
    @ParameterizedTest
    @CsvSource({
        "overspeed=1.2,  12.44204, 9490.450, 1.671355, 1.439368, 1.394999, 43.06832",
        "overspeed=1.38, 3.997105, 6620.393, 1.671355, 1.088369, 1.054820, 90.52940",
        "scatter=1.1,    10.20501, 6836.399, 2.049350, 1.307333, 1.251334, 55.75726"
    })
    void theWorstCaseDecides(
            String setting,
            double critical,
            double life,
            double sizeThen,
            double reserve,
            double reserveThen,
            double required) {
        Outcome outcome = Outcome.run(study, "missions.start." + setting);
        outcome.assertClose(NOMINAL + "critical_size", critical, 1e-5);
        outcome.assertClose(NOMINAL + "life", life, 1e-5);
        outcome.assertClose(NOMINAL + "size_at_target", sizeThen, 1e-5);
        outcome.assertClose(NOMINAL + "reserve_factor", reserve, 1e-5);
        outcome.assertClose(NOMINAL + "reserve_at_target", reserveThen, 1e-5);
        outcome.assertClose(NOMINAL + "required_toughness", required, 1e-5);
    }

    @Test
    void theResidualStressIsInEveryCaseAndDoesNotScatter() {
        Outcome outcome = Outcome.run(
                study, "missions.start.scatter=1.1", "components.disc.locations.hub.residual_stress=60 MPa");
        outcome.assertClose(NOMINAL + "critical_size", 7.111728, 1e-5);
        outcome.assertClose(NOMINAL + "life", 6219.913, 1e-5);
    }

    /** The load presses the crack shut, so the residual stress alone is the worse. Then Lr = 0 and f = 1. */
    @Test
    void theLeastLoadMayBeTheWorst() {
        StudyVariants.assess(
                        "yield_strength: 600 MPa, fracture_toughness: 60 MPa*m^0.5",
                        "stress: -100 MPa, residual_stress: 400 MPa",
                        "shape: factor, geometry_factor: 1, depth: 5 mm",
                        "secondary_stress_rule: add")
                .assertClose("integrity.nominal.critical_size", 1000 * Math.pow(60 / 400.0, 2) / Math.PI, 1e-6);
    }

    /** One draw serves all temperatures, so the probability is Weibull's in the worst step, after the target life. */
    @Test
    void aColdStepGovernsOnTheMasterCurve() {
        Outcome.run(
                        study,
                        "materials.steel={yield_strength: 600 MPa, transition_temperature: 0 degC,"
                                + " fracture_toughness: 150 MPa*m^0.5, crack_growth: {law: paris, coefficient: 1e-11,"
                                + " exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}}",
                        "components.disc.locations.hub={stress: 200 MPa, temperature: 300 degC, front_length: 100 mm}",
                        "defects.crack.depth=2 mm",
                        "missions.start.startup=[{temperature: 20 degC}, {temperature: -20 degC, stress_factor: 0.9}]",
                        "assessments.burst.target_life=20000")
                .assertClose("burst.probability.failure", 2.61697e-10, 0.08);
    }

    @ParameterizedTest
    @CsvSource({
        "overspeed=0.9,                   must be at least 1",
        "startup[0].stress=100 MPa,       give either stress_factor or stress",
        "startup[0].thermal_factor=2,     give either thermal_factor or thermal_stress",
        "startup[0].temperature=-30 degC, the table covers 20 degC to 420 degC"
    })
    void refusesABadCase(String setting, String words) {
        Outcome.run(study, "missions.start." + setting).assertRefused(words);
    }
}
