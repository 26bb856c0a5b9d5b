package org.perdure.cli.internal.plugins;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.TextFile;
import org.perdure.study.catalogue.PluginJar;

/** Compiles, tests and packs a plug-in's project against the running installation, with Java's own compiler and no network. */
public final class ProjectBuild {

    /** The packages that a plug-in may use. A test holds them to releng/api/packages.txt. */
    public static final List<String> INTERFACE = Stream.of(
                    "api contract damage damage.creep damage.strain fe fracture fracture.growth loads loads.history loads.mission numerics.batch numerics.tensor numerics.text numerics.units"
                            .split(" "))
            .map(name -> "org.perdure." + name)
            .toList();

    private static final Pattern IMPORT =
            Pattern.compile("\\s*import\\s+(?:static\\s+)?(org\\.perdure(?:\\.[a-z]\\w*)*)\\.[A-Z*].*");
    private static final Pattern FOR_TESTS = Pattern.compile(
            "org\\.perdure\\.(api|numerics|loads|contract)|org\\.apache\\.commons\\.(math3|numbers|rng).*|junit-.*|org\\.opentest4j|org\\.apiguardian.*");

    private final Installation installation = Installation.running();
    private final Path project;
    private final Path build;
    private final Path declarations;
    private final PrintWriter out;

    public ProjectBuild(Path project, PrintWriter out) {
        this.project = project;
        this.out = out;
        build = project.resolve("build");
        declarations = project.resolve("plugin.xml");
    }

    /** Gives the jar. No jar of an earlier build outlives a failure. */
    public Path run() throws IOException {
        Path manifestFile = project.resolve(JarFile.MANIFEST_NAME);
        Manifest manifest = read(manifestFile);
        PluginJar identity = PluginJar.of(manifestFile, manifest.getMainAttributes());
        check(manifestFile, manifest, identity);
        for (Path old : Installation.filesIn(build)) {
            if (String.valueOf(old.getFileName()).startsWith(identity.name() + "_")) {
                Files.delete(old);
            }
        }
        Set<String> required = names(manifest, Constants.REQUIRE_BUNDLE);
        required.addAll(
                required.stream().anyMatch(name -> name.startsWith("org.perdure."))
                        ? List.of("org.perdure.api", "org.perdure.numerics")
                        : List.of());
        if (required.contains("org.perdure.damage")) {
            required.add("org.perdure.loads");
        }
        boolean importsPackages = !names(manifest, Constants.IMPORT_PACKAGE).isEmpty();
        List<Path> libraries = names(manifest, Constants.BUNDLE_CLASSPATH).stream()
                .filter(name -> !".".equals(name))
                .map(project::resolve)
                .toList();
        List<Path> path = new ArrayList<>(libraries);
        path.addAll(installation.jars(
                name -> !name.equals(identity.name()) && (importsPackages || required.contains(name))));
        Path classes = compile("src", "classes", path);
        if (Files.exists(declarations)) {
            PluginXml.check(declarations, classes);
        }
        if (Installation.filesIn(project.resolve("test")).isEmpty()) {
            out.println("The project has no tests.");
        } else {
            path.add(0, classes);
            path.addAll(installation.jars(FOR_TESTS.asMatchPredicate()));
            if (!ProjectTests.pass(compile("test", "test-classes", path), path, out)) {
                throw new BadInputException(
                        project.resolve("test").toString(), 0, "the tests do not pass, so no jar was written");
            }
        }
        Path jar = build.resolve(identity.fileName());
        FileAccess.write(jar, stream -> pack(stream, manifest, classes, libraries));
        return jar;
    }

    private void check(Path file, Manifest manifest, PluginJar identity) {
        boolean extendsPerdure = Files.exists(declarations);
        Map<String, Boolean> faults = new LinkedHashMap<>();
        identity.fault().ifPresent(fault -> faults.put("the plug-in " + fault, true));
        faults.put(
                "needs a line such as 'Bundle-Version: 1.0.0'",
                names(manifest, Constants.BUNDLE_VERSION).isEmpty());
        faults.put(
                "the Bundle-SymbolicName must end in ;singleton:=true",
                extendsPerdure
                        && !String.valueOf(manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                                .matches(".*;\\s*singleton:=\"?true.*"));
        faults.put(
                "needs a line such as 'Require-Bundle: org.perdure.api'",
                extendsPerdure
                        && Stream.of(Constants.REQUIRE_BUNDLE, Constants.IMPORT_PACKAGE)
                                .flatMap(header -> names(manifest, header).stream())
                                .noneMatch(name -> name.startsWith("org.perdure.")));
        faults.values().removeIf(found -> !found);
        if (!faults.isEmpty()) {
            throw new BadInputException(
                    file.toString(), 0, faults.keySet().iterator().next());
        }
    }

    /** Java's reader drops a last line that has no end. */
    private static Manifest read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file.toString(), 0, "is missing; 'perdure plugin new NAME' writes a project");
        }
        try {
            String text = TextFile.decode(FileAccess.readBytes(file)).text().stripTrailing() + "\n";
            Manifest manifest = new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
            return manifest;
        } catch (IOException fault) {
            throw new BadInputException(file.toString(), 0, fault.getMessage());
        }
    }

    private static Set<String> names(Manifest manifest, String header) {
        return Stream.of(Objects.toString(manifest.getMainAttributes().getValue(header), "")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(","))
                .map(clause -> clause.split(";", -1)[0].strip())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Other files among the sources are copied beside the classes. */
    private Path compile(String from, String to, List<Path> path) throws IOException {
        Path sources = project.resolve(from);
        Path classes = build.resolve(to);
        Installation.remove(classes);
        Files.createDirectories(classes);
        List<String> arguments = new ArrayList<>(List.of(
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-g",
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        for (Path file : Installation.filesIn(sources)) {
            if (file.toString().endsWith(".java")) {
                checkImports(file, path);
                arguments.add(file.toString());
            } else {
                Path copy = classes.resolve(sources.relativize(file));
                Files.createDirectories(copy.resolveSibling(""));
                Files.copy(file, copy);
            }
        }
        ToolProvider compiler = ToolProvider.findFirst("javac")
                .orElseThrow(() -> new BadInputException(
                        System.getProperty("java.home"), 0, "has no compiler; set JAVA_HOME to a JDK"));
        if (compiler.run(out, out, arguments.toArray(String[]::new)) != 0) {
            throw new BadInputException(sources.toString(), 0, "does not compile");
        }
        return classes;
    }

    /** The compiler would let an internal package pass, and a later release would break it. */
    private static void checkImports(Path source, List<Path> path) {
        List<String> lines =
                TextFile.decode(FileAccess.readBytes(source)).text().lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            Matcher found = IMPORT.matcher(lines.get(k));
            if (!found.matches()) {
                continue;
            }
            if (!INTERFACE.contains(found.group(1))) {
                throw new BadInputException(
                        source.toString(),
                        k + 1,
                        found.group(1) + " is no part of the interface for plug-ins, and may change");
            }
            String bundle = "org.perdure." + found.group(1).split("\\.")[2];
            if (path.stream().noneMatch(jar -> String.valueOf(jar.getFileName()).startsWith(bundle + "_"))) {
                throw new BadInputException(
                        source.toString(), k + 1, "add " + bundle + " to Require-Bundle in META-INF/MANIFEST.MF");
            }
        }
    }

    private void pack(OutputStream stream, Manifest manifest, Path classes, List<Path> libraries) throws IOException {
        Map<Path, Path> entries = new TreeMap<>();
        Installation.filesIn(classes).forEach(file -> entries.put(classes.relativize(file), file));
        Stream.concat(libraries.stream(), Stream.of(declarations))
                .filter(Files::isRegularFile)
                .forEach(file -> entries.put(project.relativize(file), file));
        try (JarOutputStream jar = new JarOutputStream(stream, manifest)) {
            for (Map.Entry<Path, Path> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey().toString().replace(File.separatorChar, '/')));
                Files.copy(entry.getValue(), jar);
            }
        }
    }
}
