package org.perdure.study.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Diagnostic;
import org.perdure.model.Correlation;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.Variable;
import org.perdure.montecarlo.Copula;
import org.perdure.montecarlo.RandomVector;

/** A study's correlations, checked as a whole. */
public final class Correlations {

    private static final double CLOSE = 0.8;

    /** Between the draws that have these origins. */
    private record Link(Value first, Value second, double coefficient, Correlation written) {}

    private final List<Link> links = new ArrayList<>();
    private final Reading reading;
    private final Operands operands;
    private final Problems problems;

    public Correlations(Study study, Reading reading, Operands operands) {
        this.reading = reading;
        this.operands = operands;
        problems = reading.problems();
        study.getCorrelations().forEach(this::read);
        List<Value> origins = new ArrayList<>();
        links.forEach(link -> origins.addAll(List.of(link.first(), link.second())));
        List<Value> distinct = origins.stream().distinct().toList();
        List<Copula.Pair> pairs = pairs(distinct);
        Copula.contradiction(distinct.size(), pairs).ifPresent(pair -> {
            Correlation written = links.get(pairs.indexOf(pair)).written();
            problems.add(
                    written,
                    "the correlation between " + written.getBetween().get(0).getName() + " and "
                            + written.getBetween().get(1).getName()
                            + " contradicts the others: the matrix is not positive definite (a pair that is not listed has 0)");
            links.clear();
        });
    }

    private void read(Correlation correlation) {
        Optional<Double> coefficient = reading.literals().number(correlation.getCoefficient());
        List<Value> origins = correlation.getBetween().stream()
                .flatMap(variable -> origin(variable, correlation).stream())
                .toList();
        if (correlation.getBetween().size() != 2 || origins.size() < 2 || coefficient.isEmpty()) {
            return;
        }
        if (origins.get(0) == origins.get(1) || Math.abs(coefficient.get()) > 1 - 1e-8) {
            problems.add(
                    correlation,
                    "between " + correlation.getBetween().get(0).getName() + " and "
                            + correlation.getBetween().get(1).getName()
                            + ", a perfect correlation is not positive definite; use one variable in both places");
        } else if (links.stream()
                .anyMatch(link -> Set.of(link.first(), link.second()).containsAll(origins))) {
            problems.add(correlation, "this pair is already correlated; keep one entry");
        } else {
            links.add(new Link(origins.get(0), origins.get(1), coefficient.get(), correlation));
        }
    }

    private Optional<Value> origin(Variable variable, Correlation correlation) {
        return operands.variable(variable).flatMap(operand -> {
            if (operand.source() instanceof Operand.Draw draw) {
                return Optional.of(draw.origin());
            }
            problems.add(correlation, variable.getName() + " is not random, so it cannot be correlated");
            return Optional.empty();
        });
    }

    /** The draws, joined by their copula. */
    public RandomVector vectorOf(List<Operand.Draw> draws) {
        return new RandomVector(
                draws.stream().map(Operand.Draw::distribution).toList(),
                new Copula(
                        draws.size(),
                        pairs(draws.stream().map(Operand.Draw::origin).toList())));
    }

    /** A caution for each close pair of which only one is drawn. Fitted constants scatter far more alone than together. */
    public List<Diagnostic> halved(List<Operand.Draw> draws) {
        List<Value> origins = draws.stream().map(Operand.Draw::origin).toList();
        return links.stream()
                .filter(link -> Math.abs(link.coefficient()) > CLOSE
                        && origins.contains(link.first()) != origins.contains(link.second()))
                .map(link -> Diagnostic.caution(
                        "correlation-halved",
                        "Of the closely correlated "
                                + link.written().getBetween().get(0).getName() + " and "
                                + link.written().getBetween().get(1).getName()
                                + " only one is used, and alone its scatter may mean something else."))
                .toList();
    }

    private List<Copula.Pair> pairs(List<Value> origins) {
        Map<Value, Integer> places = new HashMap<>();
        origins.forEach(origin -> places.put(origin, places.size()));
        return links.stream()
                .filter(link -> places.containsKey(link.first()) && places.containsKey(link.second()))
                .map(link -> new Copula.Pair(places.get(link.first()), places.get(link.second()), link.coefficient()))
                .toList();
    }
}
