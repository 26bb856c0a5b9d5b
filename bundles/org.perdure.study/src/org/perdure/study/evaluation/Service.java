package org.perdure.study.evaluation;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Output;
import org.perdure.montecarlo.Evidence;

/**
 * What the platform adds to a mechanism's life: where it starts, how much of it has passed, and the inspections.
 *
 * @param age the life that the part is known to have reached under its normal loads; 0 for a new one
 * @param earlier the assessment at the end of whose life this one begins
 * @param pastService where the mechanism gives the life that remains from the age on
 */
public record Service(
        double age,
        List<Proof> proofs,
        Inspections inspections,
        Optional<Earlier> earlier,
        Optional<PastService> pastService) {
    /** An overspeed that the part passed at a life. */
    public record Proof(double life, double overspeed) {}

    /** @param factor turns its life into the measure of this one's */
    public record Earlier(BoundModel model, double factor) {}

    /** @param used the output that gives the share of the life that it has taken */
    public record PastService(double end, Output used) {}

    Optional<Evidence> evidence() {
        return Optional.of(new Evidence(age, inspections.measurements().size()))
                .filter(any -> age > 0 || !proofs.isEmpty() || inspections.hasRecords());
    }

    Service withAge(double other) {
        return new Service(other, proofs, inspections, earlier, pastService);
    }

    Service with(Inspections others) {
        return new Service(age, proofs, others, earlier, pastService);
    }

    /** Of a part of which nothing is known. */
    Service fromNew() {
        return new Service(0, List.of(), Inspections.NONE, earlier, pastService);
    }
}
