package org.perdure.study.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.perdure.api.registry.Extensions;

/**
 * A jar as its manifest describes it.
 *
 * @param name the file's, if the manifest gives none
 * @param fault why it can be no plug-in
 */
public record PluginJar(Path file, String name, String version, Optional<String> fault) {
    public static PluginJar of(Path file) {
        if (Files.isDirectory(file)) {
            return new PluginJar(
                    file, String.valueOf(file.getFileName()), "", Optional.of("is a folder, and only jars are loaded"));
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            return of(
                    file,
                    Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                            .getMainAttributes());
        } catch (IOException fault) {
            return new PluginJar(
                    file,
                    String.valueOf(file.getFileName()),
                    "",
                    Optional.of("cannot be read as a jar: " + fault.getMessage()));
        }
    }

    public static PluginJar of(Path file, Attributes headers) {
        String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                .split(";", -1)[0]
                .strip();
        if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
            return new PluginJar(
                    file,
                    String.valueOf(file.getFileName()),
                    "",
                    Optional.of("is no OSGi bundle: its manifest needs a Bundle-SymbolicName"));
        }
        try {
            return new PluginJar(
                    file,
                    name,
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                            .toString(),
                    Optional.of("has a name that is kept for the product's own bundles")
                            .filter(any -> Extensions.isBuiltIn(name)));
        } catch (IllegalArgumentException malformed) {
            return new PluginJar(file, name, "", Optional.of("needs a Bundle-Version such as 1.0.0"));
        }
    }

    public boolean isNewerThan(PluginJar other) {
        return fault.isEmpty()
                && other.fault.isEmpty()
                && Version.parseVersion(version).compareTo(Version.parseVersion(other.version)) > 0;
    }

    /** The name that it is installed under. */
    public String fileName() {
        return name + "_" + version + ".jar";
    }
}
