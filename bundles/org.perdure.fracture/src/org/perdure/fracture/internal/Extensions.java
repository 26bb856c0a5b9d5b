package org.perdure.fracture.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.perdure.api.Input;
import org.perdure.api.Inputs;

/** The extensions of one point, by their ids. One that cannot be used is refused with its cause, and the others work. */
public final class Extensions<T> {
    private final Map<String, T> usable = new TreeMap<>();
    private final Map<String, List<Input>> inputs = new TreeMap<>();
    private final Map<String, String> faults = new TreeMap<>();
    private final String first;

    /** The first id is that of starter studies. */
    public Extensions(String point, String first, Class<T> type, Function<T, List<Input>> declared) {
        this.first = first;
        for (IConfigurationElement element : Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
            String id = String.valueOf(element.getAttribute("id"));
            String bundle = element.getContributor().getName();
            if (inputs.put(id, List.of()) != null) {
                faults.put(id, "more than one plug-in has this id, among them " + bundle);
                continue;
            }
            try {
                T extension = type.cast(element.createExecutableExtension("class"));
                inputs.put(id, List.copyOf(declared.apply(extension)));
                usable.put(id, extension);
            } catch (CoreException | RuntimeException | LinkageError fault) {
                faults.put(
                        id,
                        "the plug-in " + bundle + " cannot be loaded: "
                                + (fault.getCause() == null ? fault : fault.getCause()));
            }
        }
    }

    public String[] ids() {
        Set<String> ids = new LinkedHashSet<>(List.of(first));
        ids.addAll(inputs.keySet());
        return ids.toArray(new String[0]);
    }

    /** Those of the first extension, then all others' as advanced inputs. */
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(inputs.get(first));
        for (List<Input> some : inputs.values()) {
            for (Input input : some) {
                all.add(input.advanced());
            }
        }
        return all;
    }

    public List<Input> inputsOf(String id) {
        return inputs.get(id);
    }

    /** The first extension stands in for one that is refused. */
    public T chosen(Inputs study, Input choice) {
        String id = study.choice(choice);
        if (faults.containsKey(id)) {
            study.refuse(choice, faults.get(id));
        }
        return usable.getOrDefault(id, usable.get(first));
    }
}
