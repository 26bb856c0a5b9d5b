package org.perdure.cli.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.PluginJar;
import org.perdure.study.catalogue.Plugins;

/** Puts plug-ins into the user's folder or the shared one, and takes them out. */
public record PluginFolder(Plugins.Folder folder) {
    /** The command with which a second process says what is wrong with the plug-in on trial. */
    public static final String TRIAL_COMMAND = "try";

    private static final long TRIAL_SECONDS = 120;

    /** It replaces any version of the same name, and only once it is known to load. Gives what to tell the user. */
    public String install(Path file) throws IOException, InterruptedException {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    Files.isDirectory(file)
                            ? "is a folder; name the jar that 'perdure plugin build' writes"
                            : "cannot be read: no such file");
        }
        PluginJar jar = PluginJar.of(file);
        jar.fault().ifPresent(fault -> {
            throw new BadInputException(file.toString(), 0, fault);
        });
        Path target = folder.path().orElseThrow().resolve(jar.fileName());
        if (target.toString().contains("#")) {
            throw new BadInputException(target.toString(), 0, "no plug-in can be loaded from a path with a # in it");
        }
        Path staging = Files.createTempDirectory("perdure");
        try {
            Path copy = Files.copy(file, staging.resolve(jar.fileName()));
            String gives = tryOut(file, staging);
            String replaced = replaced(jar, copy, gives);
            List<PluginJar> older = named(jar.name()).stream()
                    .filter(old -> !old.file().equals(target))
                    .toList();
            Files.createDirectories(target.resolveSibling(""));
            FileAccess.write(target, stream -> Files.copy(copy, stream));
            for (PluginJar old : older) {
                Files.delete(old.file());
            }
            boolean hidden = folder == Plugins.Folder.SHARED
                    && !new PluginFolder(Plugins.Folder.USER).named(jar.name()).isEmpty();
            return "Installed " + jar.name() + " " + jar.version()
                    + " as " + target + "\n" + gives + replaced
                    + "A workbench that is open sees it after a restart.\n"
                    + (hidden ? "For you it stays hidden by the one in your own folder.\n" : "");
        } finally {
            Installation.remove(staging);
        }
    }

    private String replaced(PluginJar jar, Path copy, String gives) throws IOException {
        StringBuilder words = new StringBuilder();
        for (Plugins.Plugin old : Plugins.installed()) {
            if (old.folder() == folder
                    && old.jar().name().equals(jar.name())
                    && Files.mismatch(old.jar().file(), copy) >= 0) {
                words.append(
                        old.jar().version().equals(jar.version())
                                ? "It replaces another build of the same version; raise Bundle-Version when the method changes.\n"
                                : "It replaces " + (old.jar().isNewerThan(jar) ? "the NEWER " : "") + "version "
                                        + old.jar().version() + ".\n");
                old.gives().stream()
                        .filter(gift -> !gives.contains(gift + ",") && !gives.contains(gift + "."))
                        .forEach(gift -> words.append("The ").append(gift).append(" is gone with it.\n"));
            }
        }
        return words.toString();
    }

    /** A running framework takes no further bundle, so another is started with it. */
    private static String tryOut(Path file, Path staging) throws IOException, InterruptedException {
        Path answer = staging.resolve("answer.txt");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dperdure.plugins.trial=" + staging,
                "-cp",
                System.getProperty("java.class.path"),
                "org.perdure.launcher.Launcher",
                "plugin",
                TRIAL_COMMAND);
        builder.environment().put("XDG_CACHE_HOME", staging.toString());
        Process trial = builder.redirectOutput(answer.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        boolean ended = trial.waitFor(TRIAL_SECONDS, TimeUnit.SECONDS);
        trial.destroyForcibly().waitFor();
        String words = Files.readString(answer);
        if (!ended || trial.exitValue() != 0 || words.isBlank()) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    "is not installed, since it "
                            + (words.isBlank()
                                    ? "stops Perdure from starting"
                                    : String.join("; it ", words.lines().toList())));
        }
        return words;
    }

    /** By the bundle's name or the file's. */
    public List<PluginJar> named(String name) {
        return folder.jars().stream()
                .filter(jar -> jar.name().equals(name)
                        || name.equals(String.valueOf(jar.file().getFileName())))
                .toList();
    }

    /** The name may also be that of a mechanism which it gives. */
    public String remove(String name) throws IOException {
        String bundle = Catalogue.installed()
                .find(name)
                .map(Catalogue.Entry::bundle)
                .filter(any -> named(name).isEmpty())
                .orElse(name);
        List<PluginJar> jars = named(bundle);
        if (jars.isEmpty()) {
            boolean isShared = folder == Plugins.Folder.USER
                    && !new PluginFolder(Plugins.Folder.SHARED).named(bundle).isEmpty();
            throw new BadInputException(
                    name,
                    0,
                    isShared
                            ? "is in the shared folder; add --shared to remove it for everyone"
                            : "there is no such plug-in in the " + folder.word()
                                    + " folder; 'perdure plugin list' shows them");
        }
        StringBuilder words = new StringBuilder();
        for (PluginJar jar : jars) {
            Files.delete(jar.file());
            words.append("Removed ").append(jar.file()).append('\n');
        }
        new PluginFolder(Plugins.Folder.SHARED)
                .named(jars.get(0).name())
                .forEach(left -> words.append("Version ")
                        .append(left.version())
                        .append(" in the shared folder takes its place.\n"));
        return words.toString();
    }
}
