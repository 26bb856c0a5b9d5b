package org.perdure.study.binding;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.perdure.api.CommonInputs;
import org.perdure.api.LoadSources;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.study.evaluation.BoundColumn;
import org.perdure.study.part.Row;
import org.perdure.study.part.Sites;
import org.perdure.study.reading.Operand;

/** Gives a mechanism that reads only a location's stress the worst principal stress of its tensor. */
record PrincipalStress(ColumnBinder binder) {
    /** Empty unless the location has a tensor or principal stresses. */
    Optional<Operand> ofLocation() {
        Map<Integer, BoundColumn> components = new TreeMap<>();
        for (int k = 0; k < LoadInputs.TENSOR.size(); k++) {
            if (binder.scope().written(LoadInputs.TENSOR.get(k)).isPresent()) {
                components.put(k, binder.bind(LoadInputs.TENSOR.get(k), Double.NaN));
            }
        }
        if (components.isEmpty()
                && binder.scope().written(LoadInputs.PRINCIPAL_STRESSES).isPresent()) {
            binder.value(LoadInputs.PRINCIPAL_STRESSES).stream()
                    .flatMap(list -> Literals.elements(list).stream())
                    .limit(3)
                    .forEach(value ->
                            components.put(components.size(), binder.bind(LoadInputs.PRINCIPAL_STRESSES, value)));
        }
        if (components.isEmpty()) {
            return Optional.empty();
        }
        Tensor nominal =
                Tensor.of(k -> components.containsKey(k) ? components.get(k).nominal() : 0);
        binder.preparation().guides().add(any -> new LoadSources.Starts(Sites.principalOf(nominal), true));
        binder.preparation().rules().add("the stress is the worst principal stress of the location's tensor");
        return Optional.of(new Operand.Nodal(
                CommonInputs.STRESS.key(),
                components.entrySet().stream()
                        .map(each -> new Operand.Nodal.Term(
                                Row.WEIGHTS + each.getKey(), each.getValue().index()))
                        .toList(),
                nominal::greatestPrincipal));
    }
}
