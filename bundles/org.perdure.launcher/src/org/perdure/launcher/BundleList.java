package org.perdure.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The bundles to load, as Equinox's simple configurator lists them: the product's own, and those in the folders of plug-ins. */
final class BundleList {
    static final String FILE = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path home;
    private final String own;
    private final List<File> plugins = new ArrayList<>();

    BundleList(Path home, List<Path> folders) throws IOException {
        this.home = home;
        own = Files.readString(home.resolve("configuration").resolve(FILE));
        for (Path folder : folders) {
            File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
            Arrays.sort(files);
            for (File file : files) {
                if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    plugins.add(file);
                }
            }
        }
    }

    boolean hasWorkbench() {
        return own.contains("\norg.perdure.ui,");
    }

    /** It differs whenever the bundles may. No jar is opened for it. */
    String identity() {
        StringBuilder identity = new StringBuilder(own)
                .append(home)
                .append(System.getProperty("java.version"))
                .append(System.getProperty("os.arch"));
        for (File jar : plugins) {
            identity.append('\n')
                    .append(jar)
                    .append(' ')
                    .append(jar.length())
                    .append(' ')
                    .append(jar.lastModified());
        }
        return identity.toString();
    }

    /** A jar that is no bundle, or whose name is taken, is left out; the product reports it. */
    String text() {
        StringBuilder text = new StringBuilder();
        Set<String> names = new HashSet<>();
        for (String line : own.split("\\R")) {
            String[] parts = line.split(",");
            // A package holds only its own system's part of SWT.
            if (line.startsWith("#") || parts.length > 2 && Files.exists(home.resolve(parts[2]))) {
                text.append(line).append('\n');
            }
            names.add(parts[0]);
        }
        for (File jar : plugins) {
            Attributes headers = headersOf(jar);
            String name = Objects.toString(headers.getValue("Bundle-SymbolicName"), "")
                    .split(";", -1)[0]
                    .strip();
            String version = Objects.toString(headers.getValue("Bundle-Version"), "0.0.0")
                    .strip();
            if (name.matches("[\\w.-]+")
                    && version.matches("\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?")
                    && !name.startsWith("org.perdure.")
                    && names.add(name)) {
                text.append(String.join(
                        ",", name, version, jar.toURI().toASCIIString().replace(",", "%2C"), "4", "false\n"));
            }
        }
        return text.toString();
    }

    private static Attributes headersOf(File jar) {
        try (JarFile file = new JarFile(jar)) {
            return Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
        } catch (IOException damaged) {
            return new Attributes();
        }
    }
}
