package org.perdure.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleListTest {
    private static final String PRESENT = "org.perdure.cli,1.0.0,plugins/cli.jar,4,false\n";

    @TempDir
    private Path home;

    private Path user;
    private Path shared;

    @BeforeEach
    void install() throws IOException {
        user = Files.createDirectory(home.resolve("user"));
        shared = Files.createDirectory(home.resolve("shared"));
        Files.createFile(Files.createDirectory(home.resolve("plugins")).resolve("cli.jar"));
        Files.createDirectories(
                home.resolve("configuration").resolve(BundleList.FILE).resolveSibling(""));
        Files.writeString(
                home.resolve("configuration").resolve(BundleList.FILE),
                PRESENT + "org.perdure.mechanism.hcf,1.0.0,plugins/removed.jar,4,false\n");
        Files.writeString(home.resolve("configuration/config.ini"), "");
    }

    private static void jar(Path file, String name, String version) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", name + ";singleton:=true");
        manifest.getMainAttributes().putValue("Bundle-Version", version);
        new JarOutputStream(Files.newOutputStream(file), manifest).close();
    }

    private BundleList bundles() throws IOException {
        return new BundleList(home, List.of(user, shared));
    }

    @Test
    void aUsersPlugInHidesTheSharedOneOfItsName() throws IOException {
        jar(user.resolve("a,b.jar"), "org.example.wear", "1.0.0");
        jar(shared.resolve("wear.jar"), "org.example.wear", "2.0.0");
        assertEquals(
                PRESENT + "org.example.wear,1.0.0,file:" + user + "/a%2Cb.jar,4,false\n",
                bundles().text());
    }

    @Test
    void aJarThatCouldStopTheStartIsLeftOut() throws IOException {
        Files.writeString(user.resolve("damaged.jar"), "no jar");
        jar(user.resolve("posing.jar"), "org.perdure.api", "9.0.0");
        jar(user.resolve("version.jar"), "org.example.wear", "one");
        assertEquals(PRESENT, bundles().text());
    }

    @Test
    void aFinishedConfigurationIsUsedAgainUntilThePlugInsChange() throws IOException {
        Path cache = home.resolve("cache");
        try (Configuration first = Configuration.of(home, bundles(), cache)) {
            assertFalse(first.isShared());
            // What Equinox leaves after a start.
            Files.createFile(Files.createDirectory(first.folder().resolve("org.eclipse.osgi"))
                    .resolve("framework.info.1"));
            Files.createFile(Files.createDirectory(first.folder().resolve("org.eclipse.core.runtime"))
                    .resolve(".table.1"));
        }
        try (Configuration second = Configuration.of(home, bundles(), cache)) {
            assertTrue(second.isShared());
        }
        jar(user.resolve("wear.jar"), "org.example.wear", "1.0.0");
        try (Configuration third = Configuration.of(home, bundles(), cache)) {
            assertFalse(third.isShared());
        }
    }
}
