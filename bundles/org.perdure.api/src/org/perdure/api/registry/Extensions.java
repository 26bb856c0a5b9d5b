package org.perdure.api.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * What the plug-ins contribute to one extension point. Each is made when it is first asked for, and one that cannot be
 * leaves the others working. An id belongs to the product if that has it; of two other plug-ins, neither gets it.
 *
 * @param <T> the point's interface
 */
public final class Extensions<T> {
    private final Class<T> type;
    private final Consumer<T> check;
    private final Map<String, List<IConfigurationElement>> unloaded = new LinkedHashMap<>();
    private final Map<String, Loaded<T>> loaded = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> ids;

    /** A working extension. */
    public record Loaded<T>(String id, T instance, String bundle, String version, UnaryOperator<String> attributes) {}

    /** Why a plug-in's extension is not used. */
    public record Fault(String id, String bundle, String cause) {
        @Override
        public String toString() {
            return "the plug-in " + bundle + " " + cause;
        }
    }

    /** The check throws if an extension is not fit for use. An extension with no id goes by its class. */
    public Extensions(String point, Class<T> type, Consumer<T> check) {
        this.type = type;
        this.check = check;
        for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(point)) {
            String id = String.valueOf(element.getAttribute(element.getAttribute("id") == null ? "class" : "id"));
            unloaded.computeIfAbsent(id.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(element);
        }
        ids = List.copyOf(unloaded.keySet());
    }

    /** No other plug-in may have such a name. */
    public static boolean isBuiltIn(String bundle) {
        return bundle.startsWith("org.perdure.");
    }

    /** In lower case and in the order of their declaration, with those that cannot be used. */
    public List<String> ids() {
        return ids;
    }

    public synchronized Optional<Loaded<T>> find(String id) {
        String key = id.toLowerCase(Locale.ROOT);
        List<IConfigurationElement> rivals = Objects.requireNonNullElse(unloaded.remove(key), List.of());
        for (IConfigurationElement element : rivals) {
            List<String> others = rivals.stream()
                    .filter(other -> other != element)
                    .map(Extensions::bundleOf)
                    .toList();
            if (others.isEmpty() || isBuiltIn(bundleOf(element))) {
                load(key, element);
            } else {
                faults.add(new Fault(
                        key, bundleOf(element), "repeats the id '" + key + "' of " + String.join(" and ", others)));
            }
        }
        return Optional.ofNullable(loaded.get(key));
    }

    private static String bundleOf(IConfigurationElement element) {
        return element.getContributor().getName();
    }

    private void load(String id, IConfigurationElement element) {
        String bundle = bundleOf(element);
        try {
            Object made = element.createExecutableExtension("class");
            if (!type.isInstance(made)) {
                throw new IllegalArgumentException(made.getClass().getName() + " is no " + type.getSimpleName());
            }
            check.accept(type.cast(made));
            loaded.put(
                    id,
                    new Loaded<>(
                            id,
                            type.cast(made),
                            bundle,
                            Platform.getBundle(bundle).getVersion().toString(),
                            element::getAttribute));
        } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            faults.add(new Fault(id, bundle, "cannot give '" + id + "': " + rootOf(fault)));
        }
    }

    private static String rootOf(Throwable fault) {
        Throwable root = Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .reduce(fault, (outer, inner) -> inner);
        return root.getClass() == IllegalArgumentException.class && root.getMessage() != null
                ? root.getMessage()
                : root.toString();
    }

    public List<Loaded<T>> all() {
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }

    public synchronized List<Fault> faults() {
        ids.forEach(this::find);
        return List.copyOf(faults);
    }

    /** Why {@link #find} gives nothing for an id that is declared. */
    public Optional<String> explain(String id) {
        return Optional.of(faults().stream()
                        .filter(fault -> fault.id().equalsIgnoreCase(id))
                        .map(Fault::toString)
                        .collect(Collectors.joining("; ")))
                .filter(words -> !words.isEmpty());
    }
}
