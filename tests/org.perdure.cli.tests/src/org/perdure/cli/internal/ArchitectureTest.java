package org.perdure.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.testing.Outcome;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "launcher numerics io api montecarlo loads damage contract fracture fe fit mechanism model study analysis maps run report cluster cli ui"
                    .split(" "));
    private static final Pattern OURS = Pattern.compile("org\\.perdure\\.(\\w+)");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Outcome.ROOT.resolve("bundles"))) {
            return folders.map(folder -> String.valueOf(folder.getFileName()))
                    .filter(name -> name.startsWith("org.perdure."))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyTheBundlesAboveIt(String bundle) throws IOException {
        Attributes headers;
        try (InputStream stream =
                Files.newInputStream(Outcome.ROOT.resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
            headers = new Manifest(stream).getMainAttributes();
        }
        String needs = headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
        String layer = bundle.split("\\.")[2];
        assertTrue(ORDER.contains(layer), layer);
        for (String used :
                OURS.matcher(needs).results().map(match -> match.group(1)).toList()) {
            assertTrue(ORDER.indexOf(used) < ORDER.indexOf(layer), bundle + " uses " + used);
            assertFalse(
                    "mechanism".equals(used)
                            || "mechanism".equals(layer)
                                    && List.of("model", "montecarlo").contains(used),
                    bundle + " uses " + used);
        }
        assertTrue(
                "ui".equals(layer) || !needs.matches(".*org\\.eclipse\\.(swt|jface|ui|nebula).*"),
                bundle + " uses SWT");
        assertFalse("numerics".equals(layer) && needs.contains("org.eclipse"), "numerics uses Eclipse");
        assertFalse(
                String.valueOf(headers.getValue("Export-Package")).contains(".internal"),
                bundle + " exports an internal package");
    }

    @Test
    void noTwoPackagesUseEachOther() throws IOException {
        JavaClasses classes = classesOf(bundles());
        assertTrue(classes.size() > 1000, classes.size() + " classes");
        // EMF generates an interface and its implementation that name each other.
        SlicesRuleDefinition.slices()
                .matching("org.perdure.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("org.perdure.model"), resideInAPackage("org.perdure.model.impl"))
                .check(classes);
    }

    static JavaClasses classesOf(List<String> bundles) {
        return new ClassFileImporter()
                .importPaths(bundles.stream()
                        .map(bundle -> Outcome.ROOT.resolve("bundles/" + bundle + "/target/classes"))
                        .toList());
    }
}
