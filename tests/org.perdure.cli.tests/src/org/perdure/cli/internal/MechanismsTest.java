package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.contract.MechanismContract;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.testing.Outcome;

/** What holds for every installed mechanism. */
class MechanismsTest {
    static List<String> ids() {
        return Catalogue.installed().entries().stream().map(Catalogue.Entry::id).toList();
    }

    @Test
    void everyMechanismBundleIsUnderTest() throws IOException {
        assertEquals(List.of(), Catalogue.installed().faults());
        assertEquals(
                ArchitectureTest.bundles().stream()
                        .filter(name -> name.startsWith("org.perdure.mechanism."))
                        .toList(),
                Catalogue.installed().entries().stream()
                        .map(Catalogue.Entry::bundle)
                        .sorted()
                        .toList());
    }

    @TestFactory
    List<DynamicContainer> keepsTheContract() {
        return Catalogue.installed().entries().stream()
                .map(entry -> DynamicContainer.dynamicContainer(entry.id(), MechanismContract.tests(entry.mechanism())))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void itsStarterRunsWithAndWithoutTheOptionalLines(String id, @TempDir Path folder) throws IOException {
        String starter = Outcome.of("new", id).out();
        assertEquals(
                id,
                Outcome.run(Files.writeString(folder.resolve("a.yaml"), starter))
                        .at("main.mechanism"));
        assertEquals(
                id,
                Outcome.run(Files.writeString(folder.resolve("b.yaml"), starter.replaceAll("(?m)^( +)# ", "$1")))
                        .at("main.mechanism"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void describeNamesEveryInputAndOutput(String id) {
        String text = Outcome.of("describe", id).out();
        Catalogue.Entry entry = Catalogue.installed().find(id).orElseThrow();
        entry.declaration().inputs().forEach(input -> assertTrue(text.contains(input.key()), input.key()));
        entry.declaration().outputs().forEach(output -> assertTrue(text.contains(output.key()), output.key()));
    }
}
