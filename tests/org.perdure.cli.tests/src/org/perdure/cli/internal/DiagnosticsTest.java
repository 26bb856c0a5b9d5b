package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

/** How a diagnostic bears on the verdict, and how an engineer waives one. */
class DiagnosticsTest {
    private static final Path NEAR_YIELD = Outcome.study("defaults-past-yield");
    private static final String WAIVE = "assessments.elastic.waive=";
    private static final String STRESS = "components.part.locations.spot.stress=";
    private static final Pattern CODE = Pattern.compile(
            "(?:Diagnostic\\.(?:note|caution|invalid)|\\binvalid|new Diagnostic|tests\\.warn|\\bwarn)\\(\\s*(?:kind,\\s*)?\"([a-z0-9-]+)\",");

    @TempDir
    private Path folder;

    @Test
    void anInvalidDiagnosticLeavesAPassUndecided() {
        Outcome outcome = Outcome.run(NEAR_YIELD);
        assertEquals(List.of("invalid near-yield"), outcome.diagnostics("elastic"));
        assertEquals("undecided", outcome.at("elastic.verdict"));
        assertEquals(3, outcome.status());
        assertEquals(List.of(outcome.at("elastic.diagnostics[0].message")), outcome.at("elastic.warnings"));
        assertEquals(
                "rejected",
                Outcome.run(NEAR_YIELD, "assessments.elastic.target_life=1e6").at("elastic.verdict"));
    }

    @Test
    void aWaiverLetsItPassAndTheReportPrintsTheReason() throws IOException {
        String waiver = WAIVE + "{Near_Yield: See note <7> on the collapse.}";
        Outcome outcome = Outcome.run(NEAR_YIELD, waiver);
        assertEquals("accepted", outcome.at("elastic.verdict"));
        assertEquals("See note <7> on the collapse.", outcome.at("elastic.diagnostics[0].waived"));
        Path report = folder.resolve("r.html");
        assertEquals(
                0,
                Outcome.of("run", NEAR_YIELD, "--set=" + waiver, "--report", report)
                        .status());
        assertTrue(Files.readString(report).contains("Reason for the waiver: See note &lt;7&gt; on the collapse."));
    }

    @Test
    void aWaiverOfAnotherCodeWaivesNothing() {
        Outcome outcome = Outcome.run(NEAR_YIELD, WAIVE + "{near-yeild: checked}");
        assertEquals(List.of("invalid near-yield", "note unused-waiver"), outcome.diagnostics("elastic"));
        assertEquals("undecided", outcome.at("elastic.verdict"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"near-yield", "[near-yield]", "{near-yield: true}", "{near-yield: ''}"})
    void aWaiverNeedsAReason(String waiver) {
        Outcome.run(NEAR_YIELD, WAIVE + waiver).assertRefused("reason");
    }

    /** The limit is 560 MPa. Only the highest stresses miss the shorter target, and all miss the longer. */
    @ParameterizedTest
    @CsvSource({"12500, invalid, undecided", "100000, caution, rejected"})
    void samplesMakeItInvalidByTheirShareOfTheFailures(int target, String kind, String verdict) {
        Outcome outcome = Outcome.run(
                NEAR_YIELD,
                STRESS + "{distribution: uniform, min: 400 MPa, max: 570 MPa}",
                "assessments.elastic.target_life=" + target,
                "assessments.elastic.max_failure_probability=0.9");
        assertEquals(List.of(kind + " near-yield"), outcome.diagnostics("elastic"));
        assertEquals(verdict, outcome.at("elastic.verdict"));
    }

    @Test
    void theManualListsEveryCodeAndNoOther() throws IOException {
        Set<String> inCode = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Outcome.ROOT.resolve("bundles"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*/src/.*\\.java"))
                    .toList()) {
                CODE.matcher(Files.readString(file)).results().forEach(found -> inCode.add(found.group(1)));
            }
        }
        inCode.addAll(List.of("outside-validity", "no-solution", "unused-waiver"));
        assertEquals(
                inCode,
                Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| [A-Z]")
                        .matcher(Files.readString(Outcome.ROOT.resolve("docs/diagnostics.md"))
                                .split("## The codes")[1])
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void outputsMayGoIntoAFolderThatTheRunMakes() {
        Path json = folder.resolve("new/r.json");
        Outcome.of("run", NEAR_YIELD, "--out", folder.resolve("new"), "--json", json);
        Path csv = folder.resolve("swept/table.csv");
        Outcome.of(
                "sweep", NEAR_YIELD, "--vary=" + STRESS + "1, 2 MPa", "--out", folder.resolve("swept"), "--csv", csv);
        assertTrue(Files.exists(json) && Files.exists(csv));
    }
}
