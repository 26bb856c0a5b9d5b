package org.perdure.fracture.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.registry.Extensions;

/** The crack shapes or the growth laws, among which a study chooses. One that cannot be used is refused with its cause. */
public final class Alternatives<T> {
    private final Extensions<T> extensions;
    private final Map<String, List<Input>> inputs = new TreeMap<>();
    private final String first;

    /** The first id is that of starter studies. */
    public Alternatives(String point, String first, Class<T> type, Function<T, List<Input>> declared) {
        this.first = first;
        extensions = new Extensions<>(point, type, each -> declared.apply(each).forEach(Objects::requireNonNull));
        extensions
                .ids()
                .forEach(id -> inputs.put(
                        id,
                        extensions
                                .find(id)
                                .map(found -> List.copyOf(declared.apply(found.instance())))
                                .orElse(List.of())));
    }

    public String[] ids() {
        return Stream.concat(Stream.of(first), inputs.keySet().stream())
                .distinct()
                .toArray(String[]::new);
    }

    /** Those of the first, then the product's others and then the plug-ins' as advanced inputs. */
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(inputs.get(first));
        inputs.keySet().stream()
                .sorted(Comparator.comparing(id -> pluginOf(id).isPresent()))
                .forEach(id -> inputs.get(id).forEach(input -> all.add(input.advanced())));
        return all;
    }

    public List<Input> inputsOf(String id) {
        return inputs.get(id);
    }

    /** Empty for one of the product's own. */
    public Optional<String> pluginOf(String id) {
        return extensions.find(id).map(Extensions.Loaded::bundle).filter(bundle -> !Extensions.isBuiltIn(bundle));
    }

    /** The first stands in for one that is refused. */
    public T chosen(Inputs study, Input choice) {
        String id = study.choice(choice);
        if (extensions.find(id).isEmpty()) {
            study.refuse(choice, extensions.explain(id).orElseThrow());
        }
        pluginOf(id).ifPresent(bundle -> study.rule("'" + id + "' is from the plug-in " + bundle));
        return extensions
                .find(id)
                .or(() -> extensions.find(first))
                .orElseThrow()
                .instance();
    }
}
