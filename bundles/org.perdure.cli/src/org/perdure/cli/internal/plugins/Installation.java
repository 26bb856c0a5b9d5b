package org.perdure.cli.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perdure.study.catalogue.PluginJar;
import org.perdure.study.catalogue.Plugins;

/** The folder that the product runs from. */
record Installation(Path home) {
    static Installation running() {
        return new Installation(Path.of(System.getProperty("perdure.home", "")));
    }

    Path template() {
        return home.resolve("template");
    }

    /** The jars of the bundles whose names match, the product's own and those of installed plug-ins. */
    List<Path> jars(Predicate<String> wanted) {
        Stream<PluginJar> own = Stream.ofNullable(
                        home.resolve("plugins").toFile().listFiles())
                .flatMap(Stream::of)
                .sorted()
                .map(file -> PluginJar.of(file.toPath()));
        return Stream.concat(own, Stream.of(Plugins.Folder.values()).flatMap(folder -> folder.jars().stream()))
                .filter(jar -> wanted.test(jar.name()))
                .map(PluginJar::file)
                .toList();
    }

    /** The files below a folder; none if there is no such folder. */
    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void remove(Path folder) throws IOException {
        try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }
}
