package org.perdure.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.perdure.api.Declaration;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.numerics.text.Spelling;

/** The mechanisms that are installed, in the order of their ids. Each is loaded when it is first asked for, and one that cannot be leaves the others working. */
public final class Catalogue {
    private static final String EXTENSION_POINT = "org.perdure.api.mechanisms";

    /** A working mechanism, and the bundle that it came from. */
    public record Entry(String id, Mechanism mechanism, Declaration declaration, String bundle, String version) {}

    private final Map<String, List<IConfigurationElement>> unloaded = new TreeMap<>();
    private final Map<String, Entry> entries = new TreeMap<>();
    private final Map<String, String> faults = new TreeMap<>();

    private Catalogue() {}

    public static Catalogue installed() {
        Catalogue catalogue = new Catalogue();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            catalogue
                    .unloaded
                    .computeIfAbsent(String.valueOf(element.getAttribute("id")), id -> new ArrayList<>())
                    .add(element);
        }
        return catalogue;
    }

    private void loadAll() {
        List.copyOf(unloaded.keySet()).forEach(this::load);
    }

    private void load(String id) {
        for (IConfigurationElement element : unloaded.getOrDefault(id, List.of())) {
            String bundle = element.getContributor().getName();
            try {
                Mechanism mechanism = (Mechanism) element.createExecutableExtension("class");
                add(new Entry(
                        id,
                        mechanism,
                        mechanism.declaration(),
                        bundle,
                        Platform.getBundle(bundle).getVersion().toString()));
            } catch (CoreException | RuntimeException | LinkageError fault) {
                faults.put(
                        id,
                        "the plug-in " + bundle + " cannot be loaded: "
                                + (fault.getCause() == null ? fault : fault.getCause()));
            }
        }
        unloaded.remove(id);
    }

    /** A catalogue of mechanisms that no extension registers. */
    public static Catalogue of(Map<String, Mechanism> mechanisms) {
        Catalogue catalogue = new Catalogue();
        mechanisms.forEach((id, mechanism) -> catalogue.add(new Entry(
                id, mechanism, mechanism.declaration(), mechanism.getClass().getName(), "0")));
        return catalogue;
    }

    public static String productVersion() {
        return FrameworkUtil.getBundle(Catalogue.class).getVersion().toString();
    }

    private void add(Entry entry) {
        List<Output> outputs = entry.declaration().outputs();
        Set<String> keys = new HashSet<>();
        Entry rival = entries.remove(entry.id());
        if (rival != null || faults.containsKey(entry.id())) {
            faults.put(
                    entry.id(),
                    "more than one plug-in has this id: " + entry.bundle()
                            + (rival == null ? "" : " and " + rival.bundle()));
        } else if (outputs.stream()
                .noneMatch(output -> output.isLife() || output.limit().isPresent())) {
            faults.put(
                    entry.id(),
                    "the plug-in " + entry.bundle() + " declares neither a life nor an output with a limit");
        } else if (!outputs.stream().allMatch(output -> keys.add(output.key()))) {
            faults.put(entry.id(), "the plug-in " + entry.bundle() + " declares an output twice");
        } else {
            entries.put(entry.id(), entry);
        }
    }

    public Collection<Entry> entries() {
        synchronized (unloaded) {
            loadAll();
            return List.copyOf(entries.values());
        }
    }

    /** For each id that cannot be used, the cause. */
    public Map<String, String> faults() {
        synchronized (unloaded) {
            loadAll();
            return new TreeMap<>(faults);
        }
    }

    public Optional<Entry> find(String id) {
        synchronized (unloaded) {
            unloaded.keySet().stream().filter(id::equalsIgnoreCase).toList().forEach(this::load);
            return Spelling.match(id, entries.keySet()).map(entries::get);
        }
    }

    /** Why {@link #find} gave nothing. */
    public String explainMissing(String id) {
        synchronized (unloaded) {
            loadAll();
            return faults.getOrDefault(
                    id, "unknown mechanism '" + id + "'" + Spelling.suggestion(id, entries.keySet()));
        }
    }
}
