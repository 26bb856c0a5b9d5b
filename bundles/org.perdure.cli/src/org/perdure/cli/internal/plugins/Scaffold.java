package org.perdure.cli.internal.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.perdure.io.BadInputException;
import org.perdure.study.catalogue.Catalogue;

/**
 * Writes a new plug-in's project, from the template in the installation.
 *
 * @param name the mechanism's id
 * @param prefix of its Java package and its bundle's name
 * @param repository the p2 repository for Eclipse; with none, the installation serves
 */
public record Scaffold(String name, String prefix, Optional<String> repository) {
    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <projectDescription>
              <name>org.example.samplename</name>
              <buildSpec>
                <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
                <buildCommand><name>org.eclipse.pde.ManifestBuilder</name></buildCommand>
                <buildCommand><name>org.eclipse.pde.SchemaBuilder</name></buildCommand>
              </buildSpec>
              <natures>
                <nature>org.eclipse.pde.PluginNature</nature>
                <nature>org.eclipse.jdt.core.javanature</nature>
              </natures>
            </projectDescription>
            """;
    private static final String CLASS_PATH = """
            <?xml version="1.0" encoding="UTF-8"?>
            <classpath>
              <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-17"/>
              <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>
              <classpathentry kind="src" path="src"/>
              <classpathentry kind="src" path="test" output="bin/test">
                <attributes><attribute name="test" value="true"/></attributes>
              </classpathentry>
              <classpathentry kind="output" path="bin/main"/>
            </classpath>
            """;
    private static final String TARGET = """
            <?xml version="1.0" encoding="UTF-8"?>
            <?pde version="3.8"?>
            <target name="Perdure">
              <locations>
                %s
              </locations>
            </target>
            """;
    private static final String FROM_REPOSITORY = """
            <location type="InstallableUnit" includeMode="planner" includeAllPlatforms="false" includeSource="false">
                  <repository location="%s"/>
                  <unit id="org.perdure.platform.feature.feature.group" version="0.0.0"/>
                  <unit id="org.perdure.sdk.feature.feature.group" version="0.0.0"/>
                </location>""";

    /** The folder must be new or empty. */
    public void write(Path folder) throws IOException {
        check(folder);
        Installation installation = Installation.running();
        Map<String, String> files =
                new TreeMap<>(Map.of(".project", PROJECT, ".classpath", CLASS_PATH, ".gitignore", "/bin/\n/build/\n"));
        files.put(
                ".settings/org.eclipse.core.resources.prefs",
                "eclipse.preferences.version=1\nencoding/<project>=UTF-8\n");
        for (Path file : Installation.filesIn(installation.template())) {
            files.put(
                    installation.template().relativize(file).toString().replace(File.separatorChar, '/'),
                    Files.readString(file));
        }
        if (!files.containsKey("plugin.xml")) {
            throw new BadInputException(installation.template().toString(), 0, "is missing from the installation");
        }
        for (Map.Entry<String, String> each : files.entrySet()) {
            Path file = folder.resolve(filled(each.getKey()));
            Files.createDirectories(file.resolveSibling(""));
            // A manifest's lines hold 72 bytes, and go on after a space.
            Files.writeString(
                    file,
                    each.getKey().endsWith(".MF")
                            ? filled(each.getValue()).replaceAll("(?m)^(.{71})(?=.)", "$1\n ")
                            : filled(each.getValue()));
        }
        Files.writeString(
                folder.resolve("perdure.target"),
                TARGET.formatted(repository
                        .map(place -> FROM_REPOSITORY.formatted(escaped(
                                place.matches("\\w{2,}:.*")
                                        ? place
                                        : Path.of(place)
                                                .toAbsolutePath()
                                                .normalize()
                                                .toUri()
                                                .toString())))
                        .orElse("<location type=\"Directory\" path=\""
                                + escaped(installation.home().resolve("plugins").toString()) + "\"/>")));
    }

    private void check(Path folder) throws IOException {
        if (!name.matches("[a-z][a-z0-9]{0,29}(-[a-z0-9]{1,30}){0,5}")
                || !SourceVersion.isName(name.replace("-", ""))
                || name.length() > 40) {
            throw new BadInputException(
                    name,
                    0,
                    "a mechanism's name is up to 40 lower-case letters, digits and hyphens, as in fretting-wear, and no keyword of Java");
        }
        if (!prefix.matches("[a-z][a-z0-9_.]{0,50}")
                || !SourceVersion.isName(prefix)
                || (prefix + ".").matches("(org\\.perdure|java)\\..*")) {
            throw new BadInputException(
                    "--package " + prefix, 0, "must be a Java package of your own, as in com.example");
        }
        Catalogue.installed().find(name).ifPresent(taken -> {
            throw new BadInputException(
                    name, 0, "the plug-in " + taken.bundle() + " has a mechanism of this name; choose another");
        });
        if (Files.isRegularFile(folder) || !Installation.filesIn(folder).isEmpty()) {
            throw new BadInputException(folder.toString(), 0, "exists and is not an empty folder");
        }
    }

    private String filled(String text) {
        String bundle = prefix + "." + name.replace("-", "");
        String type = Stream.of(name.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return text.replace("org.example.samplename", bundle)
                .replace("org/example/samplename", bundle.replace('.', '/'))
                .replace("SampleName", type)
                .replace("sample-name", name);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
