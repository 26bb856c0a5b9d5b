package org.perdure.study.catalogue;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.osgi.framework.FrameworkUtil;
import org.perdure.api.Declaration;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.registry.Extensions;
import org.perdure.numerics.text.Spelling;

/** The mechanisms that are installed, in the order of their ids. Each is loaded when it is first asked for. */
public final class Catalogue {
    /** A working mechanism, and the bundle that it came from. */
    public record Entry(String id, Mechanism mechanism, Declaration declaration, String bundle, String version) {}

    private final Optional<Extensions<Mechanism>> extensions;
    private final Map<String, Entry> entries = new ConcurrentSkipListMap<>();

    private Catalogue(Optional<Extensions<Mechanism>> extensions) {
        this.extensions = extensions;
    }

    public static Catalogue installed() {
        return new Catalogue(Optional.of(mechanisms()));
    }

    static Extensions<Mechanism> mechanisms() {
        return new Extensions<>(ExtensionPoint.MECHANISM.id(), Mechanism.class, Catalogue::check);
    }

    /** A catalogue of mechanisms that no extension registers. */
    public static Catalogue of(Map<String, Mechanism> mechanisms) {
        Catalogue catalogue = new Catalogue(Optional.empty());
        mechanisms.forEach((id, mechanism) -> catalogue.entries.put(
                id,
                new Entry(
                        id,
                        mechanism,
                        mechanism.declaration(),
                        mechanism.getClass().getName(),
                        "0")));
        return catalogue;
    }

    public static String productVersion() {
        return FrameworkUtil.getBundle(Catalogue.class).getVersion().toString();
    }

    private static void check(Mechanism mechanism) {
        List<Output> outputs = mechanism.declaration().outputs();
        if (outputs.stream()
                .noneMatch(output -> output.isLife() || output.limit().isPresent())) {
            throw new IllegalArgumentException("it declares neither a life nor an output with a limit");
        }
        if (outputs.stream().map(Output::key).distinct().count() < outputs.size()) {
            throw new IllegalArgumentException("it declares an output twice");
        }
    }

    public Collection<Entry> entries() {
        extensions.ifPresent(all -> all.ids().forEach(this::find));
        return List.copyOf(entries.values());
    }

    /** Each names a plug-in whose mechanism is not used, and the cause. */
    public List<String> faults() {
        return extensions.stream()
                .flatMap(all -> all.faults().stream())
                .map(Extensions.Fault::toString)
                .toList();
    }

    public Optional<Entry> find(String id) {
        extensions
                .flatMap(all -> all.find(id))
                .ifPresent(found -> entries.computeIfAbsent(
                        found.id(),
                        key -> new Entry(
                                key,
                                found.instance(),
                                found.instance().declaration(),
                                found.bundle(),
                                found.version())));
        return Optional.ofNullable(entries.get(id.toLowerCase(Locale.ROOT)));
    }

    /** Why {@link #find} gave nothing. */
    public String explainMissing(String id) {
        return extensions
                .flatMap(all -> all.explain(id))
                .orElseGet(() -> "unknown mechanism '" + id + "'"
                        + Spelling.suggestion(
                                id, entries().stream().map(Entry::id).toList()));
    }
}
