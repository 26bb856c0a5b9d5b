package org.perdure.study.catalogue;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.perdure.api.registry.Extensions;
import org.perdure.fe.ResultReader;
import org.perdure.io.Hashes;

/** The in-house plug-ins: the jars in the folders that the launcher names, and what became of each. */
public final class Plugins {
    /** In the order in which the launcher looks. */
    public enum Folder {
        /** Holds the one that is being installed. */
        TRIAL,
        USER,
        SHARED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Optional<Path> path() {
            return Optional.ofNullable(System.getProperty("perdure.plugins." + word()))
                    .map(Path::of);
        }

        public List<PluginJar> jars() {
            return path().map(folder -> folder.toFile().listFiles()).stream()
                    .flatMap(Stream::of)
                    .sorted()
                    .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")
                            || new File(file, "META-INF").exists())
                    .map(file -> PluginJar.of(file.toPath()))
                    .toList();
        }
    }

    /**
     * One jar.
     *
     * @param hiddenBy the jar of the same name that is loaded in its place
     * @param faults each goes on from "the plug-in NAME"
     * @param hash its SHA-256 at the start; empty if it is not loaded
     */
    public record Plugin(
            PluginJar jar,
            Folder folder,
            Optional<Path> hiddenBy,
            List<String> gives,
            List<String> faults,
            String hash) {}

    /** The framework's bundles stay the same for as long as it runs. */
    private static final class Found {
        static final List<Plugin> ALL = find();
    }

    private Plugins() {}

    /** Loads every extension of every one of them. */
    public static List<Plugin> installed() {
        return Found.ALL;
    }

    private static List<Plugin> find() {
        List<Plugin> all = new ArrayList<>();
        Map<String, Extensions<?>> points = new LinkedHashMap<>();
        for (Folder folder : Folder.values()) {
            for (PluginJar jar : folder.jars()) {
                if (points.isEmpty()) {
                    Stream.of(ExtensionPoint.values()).forEach(point -> points.put(point.element(), point.installed()));
                }
                Optional<Plugin> earlier = all.stream()
                        .filter(other -> other.jar().fault().isEmpty()
                                && other.jar().name().equals(jar.name()))
                        .findFirst();
                all.add(earlier.map(other -> new Plugin(
                                jar,
                                folder,
                                Optional.of(other.jar().file()),
                                List.of(),
                                whyHidingMatters(jar, folder, other).stream().toList(),
                                ""))
                        .orElseGet(() -> examine(jar, folder, points)));
            }
        }
        return List.copyOf(all);
    }

    /** A draft of one's own must not outlive the department's later releases unseen. */
    private static Optional<String> whyHidingMatters(PluginJar jar, Folder folder, Plugin used) {
        if (used.folder() == folder) {
            return Optional.of("stands twice in " + jar.file().getParent() + ", and "
                    + used.jar().file().getFileName() + " is the one in use");
        }
        return Optional.of("has version " + jar.version() + " in the " + folder.word() + " folder, but the older "
                        + used.jar().version() + " in the " + used.folder().word() + " folder is the one in use")
                .filter(any -> jar.isNewerThan(used.jar()));
    }

    private static Plugin examine(PluginJar jar, Folder folder, Map<String, Extensions<?>> points) {
        Optional<String> unloaded = jar.fault().or(() -> whyUnresolved(jar));
        List<String> gives = new ArrayList<>();
        List<String> faults = new ArrayList<>(unloaded.stream().toList());
        if (unloaded.isEmpty()) {
            points.forEach((kind, point) -> {
                point.all().stream()
                        .filter(each -> each.bundle().equals(jar.name()))
                        .forEach(each -> gives.add(kind + " "
                                + (each.instance() instanceof ResultReader reader
                                        ? "of " + reader.format()
                                        : each.id())));
                point.faults().stream()
                        .filter(fault -> fault.bundle().equals(jar.name()))
                        .forEach(fault -> faults.add(fault.cause()));
            });
            boolean declares =
                    bundleOf(jar).map(bundle -> bundle.getEntry("plugin.xml")).isPresent();
            if (declares && gives.isEmpty() && faults.isEmpty()) {
                faults.add(
                        "gives nothing; its plugin.xml must be well-formed and name one of Perdure's extension points, and its Bundle-SymbolicName must end in ;singleton:=true");
            }
        }
        return new Plugin(
                jar, folder, Optional.empty(), gives, faults, unloaded.isEmpty() ? Hashes.of(jar.file()) : "");
    }

    /** Each names a plug-in that is not wholly in use, and the cause. */
    public static List<String> faults() {
        Stream<String> unreachable = Folder.SHARED
                .path()
                .filter(folder -> !Objects.toString(System.getenv("PERDURE_SHARED_PLUGINS"), "")
                                .isEmpty()
                        && folder.toFile().list() == null)
                .map(folder -> "the shared folder of plug-ins, " + folder + ", cannot be read")
                .stream();
        return Stream.concat(
                        unreachable,
                        installed().stream()
                                .flatMap(plugin -> plugin.faults().stream()
                                        .map(fault ->
                                                "the plug-in " + plugin.jar().name() + " " + fault)))
                .toList();
    }

    /** With the SHA-256 of each. */
    public static Map<Path, String> loadedJars() {
        return installed().stream()
                .filter(plugin -> !plugin.hash().isEmpty())
                .collect(Collectors.toMap(plugin -> plugin.jar().file(), Plugin::hash));
    }

    /** By its file's name, the SHA-256 of each of these that is in-house, since a version number can be forgotten. */
    public static Map<String, String> hashes(Set<String> names) {
        return installed().stream()
                .filter(plugin -> plugin.hiddenBy().isEmpty()
                        && plugin.jar().fault().isEmpty()
                        && names.contains(plugin.jar().name()))
                .collect(Collectors.toMap(plugin -> plugin.jar().fileName(), Plugin::hash));
    }

    /** By name, the version of each that may shape a result without being its mechanism. */
    public static Map<String, String> helpers() {
        return installed().stream()
                .filter(plugin -> plugin.hiddenBy().isEmpty())
                .filter(plugin -> plugin.gives().isEmpty() && plugin.faults().isEmpty()
                        || !plugin.gives().stream().allMatch(gift -> gift.startsWith("mechanism ")))
                .collect(Collectors.toMap(
                        plugin -> plugin.jar().name(), plugin -> plugin.jar().version()));
    }

    private static BundleContext framework() {
        return FrameworkUtil.getBundle(Platform.class)
                .getBundleContext()
                .getBundle(0)
                .getBundleContext();
    }

    private static Stream<Bundle> inHouse() {
        return Stream.of(framework().getBundles())
                .filter(bundle ->
                        bundle.getBundleId() > 0 && !bundle.getLocation().matches(".*file:plugins/[^/]*"));
    }

    private static Optional<Bundle> bundleOf(PluginJar jar) {
        return inHouse()
                .filter(bundle -> jar.name().equals(bundle.getSymbolicName()))
                .findFirst();
    }

    private static Optional<String> whyUnresolved(PluginJar jar) {
        if (jar.file().toString().contains("#")) {
            return Optional.of("cannot be loaded from a path with a # in it: " + jar.file());
        }
        Bundle bundle = bundleOf(jar).orElse(null);
        if (bundle == null) {
            return Optional.of(
                    Platform.getBundle(jar.name()) == null
                            ? "has a manifest that OSGi refuses"
                            : "has the name of a bundle that the product holds already");
        }
        if (bundle.getState() != Bundle.INSTALLED) {
            return Optional.empty();
        }
        FrameworkWiring wiring = framework().getBundle().adapt(FrameworkWiring.class);
        String needs = bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(need -> !Set.of("optional", "dynamic")
                        .contains(need.getDirectives().getOrDefault("resolution", "")))
                .filter(need -> wiring.findProviders(need).stream()
                        .allMatch(offer -> offer.getRevision().getWiring() == null))
                .map(Plugins::words)
                .collect(Collectors.joining(", and "));
        return Optional.of("does not resolve" + (needs.isEmpty() ? "" : ": it needs " + needs));
    }

    /** From a filter such as (&(osgi.wiring.bundle=a.b)(bundle-version>=2.0.0)). */
    private static String words(BundleRequirement need) {
        return need.getDirectives()
                .getOrDefault("filter", need.getNamespace())
                .replaceAll("\\(!\\([\\w-]+>=([^)]*)\\)\\)", " below $1")
                .replaceAll("\\([\\w-]+>=([^)]*)\\)", " from $1")
                .replaceAll("\\(osgi\\.wiring\\.(\\w+)=([^)]*)\\)", "the $1 $2")
                .replaceAll("\\(osgi\\.ee=JavaSE\\)\\(version=([^)]*)\\)", "Java $1")
                .replaceAll("\\(&|\\)", "");
    }

    /** The in-house plug-in whose code lies nearest to where a fault was thrown. */
    static Optional<String> culprit(Throwable fault) {
        List<Bundle> suspects = inHouse().toList();
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .flatMap(each -> Stream.of(each.getStackTrace()))
                .flatMap(frame -> suspects.stream()
                        .filter(bundle -> bundle.getEntry(frame.getClassName().replace('.', '/') + ".class") != null))
                .map(Bundle::getSymbolicName)
                .findFirst();
    }
}
