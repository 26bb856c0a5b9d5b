package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

class BadInputTest {
    @TempDir
    private Path folder;

    private Outcome check(String text) throws IOException {
        return Outcome.of("check", Files.writeString(folder.resolve("study.yaml"), text));
    }

    /** One slip gives one message, at its own line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "fracture_toughness: | fracture_toughnes: | did you mean 'fracture_toughness'?",
                "80 ksi*in^0.5 | 80 ksi | is a stress, but a stress intensity is needed",
                "80 ksi*in^0.5 | 80 | needs a unit, as in '80 ksi*in^0.5'",
                "80 ksi*in^0.5 | -80 ksi*in^0.5 | must be above 0 ksi*in^0.5",
                "80 ksi*in^0.5 | $k | there is no variable 'k'",
                "target_life: 4200 | target_life: 4200 1/2 | write a fraction with decimals",
                "tensile_strength | uts | did you mean 'tensile_strength'?",
                "target_life: 4200 | target_life: 10^4 | as in 2.5e6",
                "seed: 1 | budget: 1e6 | either 'samples' or 'budget'",
                "115 ksi | 150 ksi | above the tensile_strength",
                "tensile_strength | yield_strength | duplicate key 'yield_strength'",
                "tensile_strength | Yield_Strength | duplicate key",
                "growth_threshold: 8 | growth_threshold: 90 | below the fracture_toughness",
                "law: paris | law: parris | did you mean 'paris'?",
                "rate_unit: in | rate_unit: ksi | not a unit of length",
                "distribution: lognormal | distribution: log-normal | did you mean 'lognormal'?",
                "distribution: lognormal | distrbution: lognormal | did you mean 'distribution'?",
                "sd: 2 ksi | sd: -2 ksi | sd must be above zero",
                "sd: 2 ksi | sd: 2 ksi, cv: 0.1 | takes mean, sd; or mean, cv",
                "max: 47 ksi | max: 20 ksi | min must be below max",
                "max: 47 ksi} | max: 47 ksi | is not closed",
                "geometry_factor: 1.1 | geometry_factor: 1,1 | decimal point",
                "material: steel | material: stel | did you mean 'steel'?",
                "material: steel | materal: steel | did you mean 'material'?",
                "impeller/eye | impeller/eyes | did you mean 'impeller/eye'?",
                "impeller/eye | impeller/* | no finite-element results",
                "defect: indication | defect: crack | there is no defect 'crack'",
                "mechanism: lefm | mechanism: lfem | did you mean 'lefm'?",
                "mechanism: lefm | mechanisme: lefm | did you mean 'mechanism'?",
                "target_life: 4200 | target_life: 4200 h | a mission that has a duration",
                "target_life: 4200 | max_failure_probability: 1e-3 | needs a target_life",
                "samples: 1000000 | samples: 0.5 | whole number",
                "seed: 1 | precision: 1% | either 'samples' or 'precision'",
                "units: US | units: imperial | choose from SI, US",
                "perdure: 1 | perdure: 2 | format version 1"
            })
    void namesThePlaceAndTheCause(String right, String wrong, String cause) throws IOException {
        String text = Files.readString(Outcome.IMPELLER);
        int line = text.substring(0, text.indexOf(right) + 1).split("\n").length;
        Outcome outcome = check(text.replace(right, wrong));
        outcome.assertRefused(cause);
        outcome.assertRefused("study.yaml:" + line + ": ");
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }

    @Test
    void reportsEveryProblemAtOnce() throws IOException {
        Outcome outcome = check(Files.readString(Outcome.IMPELLER)
                .replace("140 ksi", "140")
                .replace("shape:", "shap:")
                .replaceFirst("    fracture_toughness: .*\n", "")
                .replace("seed: 1", "seed: x"));
        outcome.assertRefused("'fracture_toughness' is missing");
        assertEquals(4, outcome.err().lines().count(), outcome.err());
    }

    @Test
    void noDamageToALineIsAFaultOfOurs() throws IOException {
        List<String> lines = Files.readAllLines(Outcome.IMPELLER);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<String> damaged = new ArrayList<>(List.of(
                    "",
                    " " + line,
                    "\t" + line,
                    line.strip(),
                    line.replaceFirst("\\S", "- $0"),
                    line.substring(0, line.length() / 2)));
            for (String value : List.of(
                    "",
                    "[]",
                    "{}",
                    "[a, [b]]",
                    "{a: {b: c}}",
                    "\\$x",
                    "*x",
                    "{by_temperature: 1}",
                    "{distribution: []}")) {
                damaged.add(line.replaceFirst(":.*", ": " + value));
            }
            for (String replacement : damaged) {
                List<String> changed = new ArrayList<>(lines);
                changed.set(i, replacement);
                Outcome outcome = check(String.join("\n", changed));
                assertTrue(
                        outcome.status() == 0
                                || outcome.status() == 2 && outcome.err().contains("study.yaml:"),
                        replacement + "\n" + outcome.err());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "defects.indicaton.depth=1 mm | did you mean 'indication'?",
                "defects.indication.dept=1 mm | --set defects.indication.dept: unknown key",
                "defects.indication.depth | write PATH=VALUE",
                "defects.indication.shape.x=1 | is a plain value",
                "assessments.growth.probability.lives[2]=1 | is a list of 2",
                "materials.steel.poisson_ratio=30 | did you mean 30%?",
                "variables={a: $b, b: $a} | refers to itself",
                "variables={a: {distribution: normal, mean: $a, sd: 1}} | needs one fixed value"
            })
    void refusesABadSetting(String setting, String cause) {
        Outcome.run(Outcome.IMPELLER, setting).assertRefused(cause);
    }

    @Test
    void refusesWhatIsNoStudy() throws IOException {
        Outcome.of("run", folder.resolve("absent.yaml")).assertRefused("absent.yaml: cannot be read: no such file");
        Outcome.of("run", folder).assertRefused("it is a folder");
        check("").assertRefused("is not a study");
        check("PK\u0003\u0004").assertRefused("is this a text file?");
        check("a: " + "[".repeat(100_000)).assertRefused("limit of 40 levels");
    }

    @Test
    void refusesBadArguments() {
        Outcome.of("rnu").assertRefused("did you mean 'run'?");
        Outcome.of("run", Outcome.IMPELLER, "--thread", 1).assertRefused("did you mean '--threads'?");
        Outcome.of("run", Outcome.IMPELLER, "--threads", 0).assertRefused("must be from 1");
        Outcome.of("run", Outcome.IMPELLER, "--only", "grwth").assertRefused("did you mean 'growth'?");
        Outcome.of("run", Outcome.IMPELLER, "--json", folder.resolve("no/such.json"))
                .assertRefused("cannot be written");
        Outcome.of("new", "lefn").assertRefused("did you mean 'lefm'?");
    }

    @ParameterizedTest
    @CsvSource({
        "depth.mean, defects.indication.depth.mean",
        "indication.depth, defects.indication.depth",
        "components.impeller.eye.stress, components.impeller.locations.eye.stress"
    })
    void aShortenedPathIsCompleted(String typed, String whole) {
        Outcome.run(Outcome.IMPELLER, typed + "=1").assertRefused("did you mean '" + whole + "'?");
    }
}
