package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Outcome;

/** What the inspect command shows of a file. The readers have their own tests. */
class InspectTest {
    private static Outcome inspect(Object... arguments) {
        return Outcome.of(Stream.concat(Stream.of("inspect", "--json", "-"), Stream.of(arguments))
                .toArray());
    }

    /** CalculiX wrote the file from pulled.inp, which pulls at 100 MPa and 300 degrees. */
    @Test
    void aSolversFileIsSummedUp() {
        Outcome outcome = inspect(Outcome.ROOT.resolve("tests/results/pulled.frd"));
        assertEquals(35, outcome.atTop("nodes"));
        assertEquals(1, outcome.atTop("elements.brick_20"));
        Map.of("components.zz.min", 100, "max_von_mises", 100, "max_principal", 100, "temperature.max", 300)
                .forEach((key, value) -> assertEquals(
                        value, ((Number) outcome.atTop("steps[0]." + key)).doubleValue(), 1e-4 * value, key));
        assertEquals("vibration", outcome.atTop("modes[0].kind"));
    }

    @Test
    void aTablesUnitsAreShownAndItsFaultsRefused(@TempDir Path folder) throws IOException {
        String text = "node,x [mm],y [mm],sxx [MPa],syy [MPa],sxy [MPa],hot [degC]\n4,1,2,100,0,0,20\n";
        Outcome outcome = inspect(Files.writeString(folder.resolve("nodes.csv"), text), "--temperature", "hot");
        assertEquals(List.of("mm", "MPa", "degC"), outcome.atTop("units"));
        assertEquals(4, outcome.atTop("steps[0].max_principal_node"));
        assertEquals(2, ((Number) outcome.atTop("extent.y.max")).doubleValue());
        inspect(Files.writeString(folder.resolve("mixed.csv"), text.replace("syy [MPa]", "syy [ksi]")))
                .assertRefused("in MPa and others in ksi");
    }

    @Test
    void aDeckAddsItsSetsAndItsSymmetry() {
        Path results = Outcome.ROOT.resolve("examples/bladed-disc.frd");
        Outcome outcome = inspect(results, results.resolveSibling("bladed-disc.inp"));
        assertEquals(24, outcome.atTop("sectors.count"));
        assertEquals(1, ((Number) outcome.atTop("symmetry_planes[0].normal[2]")).doubleValue());
        assertEquals(List.of("STEEL", "TITANIUM"), outcome.atTop("materials"));
        assertTrue(Outcome.of("inspect", results, results.resolveSibling("bladed-disc.inp"))
                .out()
                .matches("(?s).*BLADE +16 elements.*"));
        inspect(results, "--steps", "2").assertRefused("--steps 2: the last step or mode is 1");
    }
}
