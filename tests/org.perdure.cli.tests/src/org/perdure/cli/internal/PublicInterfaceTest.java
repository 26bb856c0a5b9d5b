package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.perdure.cli.internal.plugins.ProjectBuild;
import org.perdure.testing.Outcome;

/** The packages that a plug-in may use. */
class PublicInterfaceTest {
    private static boolean isRefused(JavaClass type) {
        return type.getPackageName().startsWith("org.perdure.")
                && !ProjectBuild.INTERFACE.contains(type.getPackageName());
    }

    @Test
    void areTheSameInTheRecordTheManifestsAndThePlugInBuild() throws IOException {
        assertEquals(
                ProjectBuild.INTERFACE,
                Files.readAllLines(Outcome.ROOT.resolve("releng/api/packages.txt")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
        for (String name : ProjectBuild.INTERFACE) {
            try (InputStream stream = Files.newInputStream(
                    Outcome.ROOT.resolve("bundles/org.perdure." + name.split("\\.")[2] + "/META-INF/MANIFEST.MF"))) {
                assertTrue(
                        new Manifest(stream)
                                .getMainAttributes()
                                .getValue("Export-Package")
                                .contains(name + ";version="),
                        name);
            }
        }
    }

    @Test
    void areAllThatABuiltInMechanismUses() throws IOException {
        for (String bundle : ArchitectureTest.bundles()) {
            if (bundle.startsWith("org.perdure.mechanism.")) {
                JavaClasses classes = ArchitectureTest.classesOf(List.of(bundle));
                assertFalse(classes.isEmpty(), bundle);
                assertEquals(
                        List.of(),
                        classes.stream()
                                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                                .filter(use -> isRefused(use.getTargetClass())
                                        && !use.getTargetClass()
                                                .getPackageName()
                                                .startsWith(bundle + "."))
                                .toList());
            }
        }
    }

    @Test
    void showNoOtherPackageInTheirSignatures() throws IOException {
        assertEquals(
                List.of(),
                ArchitectureTest.classesOf(ArchitectureTest.bundles()).stream()
                        .filter(type -> !isRefused(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(PublicInterfaceTest::isRefused))
                        .map(JavaMember::getFullName)
                        .toList());
    }
}
