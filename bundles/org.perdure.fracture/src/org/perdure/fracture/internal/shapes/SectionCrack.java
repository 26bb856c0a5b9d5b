package org.perdure.fracture.internal.shapes;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.SampleMemory;
import org.perdure.fracture.internal.section.Section;

/**
 * One stage of a crack in a rectangular section: one of its forms, after some merges with its neighbours.
 *
 * @param forms those that it may pass through, in their order
 * @param step the place of its own form among them
 */
public record SectionCrack(Sections section, Indications indications, List<CrackForm> forms, int step, int merges)
        implements Geometry {
    /**
     * In a plate the life ends where the crack breaks through, or spans the width. Elsewhere it goes on in every form.
     */
    static Geometry first(Inputs inputs, Sections section, Indications indications) {
        CrackForm first = section.first();
        List<CrackForm> forms = first == CrackForm.BURIED ? List.of(first, CrackForm.SURFACE) : List.of(first);
        if (section.kind() != Sections.Kind.PLATE && first.isElliptical()) {
            boolean leaks = section.kind() == Sections.Kind.BORE || inputs.flag(Sections.FAILS_AT_BREAK_THROUGH);
            inputs.rule("a crack that reaches a face goes on as a larger one"
                    + (leaks ? ", until it breaks through" : ", and at last as a through crack"));
            forms = Stream.of(CrackForm.values())
                    .filter(form -> form.reach(0).compareTo(first.reach(0)) >= 0
                            && form.reach(1).compareTo(first.reach(1)) >= 0
                            && (form.isElliptical() || !leaks))
                    .toList();
        }
        if (section.kind() == Sections.Kind.MESH) {
            inputs.rule("K from influence coefficients, under the stress over the whole crack");
            if (indications.neighbours() > 0) {
                inputs.warn(
                        Diagnostic.caution(
                                "neighbours-at-point",
                                "The crack and its neighbours are all assessed with their centre at the place; choose the one that has the highest stress, or lies nearest to an edge."));
            }
        }
        return new SectionCrack(section, indications, forms, 0, 0);
    }

    CrackForm form() {
        return forms.get(step);
    }

    /** Whether it takes the stresses of the results all over its plane. */
    public boolean isInMesh() {
        return section.kind() == Sections.Kind.MESH;
    }

    Section[] sections(Batch batch) {
        return SampleMemory.of(
                batch, List.of(section, merges), whole -> section.in(whole, indications.centre(whole, merges)));
    }

    /** Null where the influence coefficients serve alone. */
    HandbookSolution handbook(Batch batch) {
        if (section.kind() != Sections.Kind.PLATE) {
            return null;
        }
        return form() == CrackForm.SURFACE
                ? new NewmanRaju(batch, section.plate())
                : form() == CrackForm.EDGE ? new TadaStrip(batch, section.plate()) : null;
    }

    @Override
    public Front front(Batch batch) {
        return new SectionFront(batch, this);
    }

    /** Bending has a meaning only with a thickness. */
    @Override
    public Set<Term> terms() {
        Set<Term> terms = EnumSet.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC);
        if (section.kind() == Sections.Kind.HOLE) {
            terms.add(Term.REMOTE);
        } else if (section.plate().thickness().isGiven()) {
            terms.add(Term.BENDING);
        }
        return terms;
    }

    @Override
    public boolean hasLength() {
        return form().isElliptical();
    }

    /** A straight front is as long as the section is wide. */
    @Override
    public boolean hasArea() {
        return section.first().isElliptical()
                || isInMesh()
                || section.plate().width().isGiven();
    }

    @Override
    public boolean hasFrontLength() {
        return hasArea();
    }

    @Override
    public boolean knowsItsSection() {
        return true;
    }

    @Override
    public boolean isBuried() {
        return form() == CrackForm.BURIED;
    }

    @Override
    public String ending() {
        return isBuried() ? "break-out" : "break-through";
    }

    @Override
    public String passageTo(Geometry later) {
        SectionCrack next = (SectionCrack) later;
        return next.merges > merges
                ? "merging"
                : next.form().isElliptical() == form().isElliptical() ? "break-out" : "break-through";
    }

    @Override
    public Optional<Geometry> next() {
        if (step + 1 < forms.size()) {
            return Optional.of(new SectionCrack(section, indications, forms, step + 1, merges));
        }
        return merges < indications.neighbours()
                ? Optional.of(new SectionCrack(section, indications, forms, 0, merges + 1))
                : Optional.empty();
    }

    @Override
    public Yielding yielding(Inputs inputs) {
        return new SectionYielding(this);
    }
}
