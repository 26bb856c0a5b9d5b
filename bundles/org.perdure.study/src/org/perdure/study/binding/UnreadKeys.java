package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Group;
import org.perdure.model.Mission;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Sequence;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.evaluation.Preparation;

/** What is written for an assessment, but not read by its mechanism. A load must count, or be shown not to matter. */
record UnreadKeys(Assessment assessment, BoundAssessment bound, Catalogue catalogue) {
    private static final List<String> READ_BY_PLATFORM =
            List.of(CommonInputs.TEMPERATURE.key(), CommonInputs.DURATION.key());
    /** In a list's items. A name is there for the reader. */
    private static final List<String> OF_ITEMS = List.of(CommonInputs.TEMPERATURE.key(), "name");

    private static final List<String> OF_CYCLES = List.of("blocks", "counted", "history", "scatter");

    /** The key is dotted for one inside a list's items, and the words name it in a message. */
    private record Unread(Source source, PropertyHolder part, String key, String words) {}

    /** The list has all the assessments of the study, this one among them. */
    List<Diagnostic> diagnostics(List<UnreadKeys> all) {
        List<Diagnostic> found = new ArrayList<>();
        unread().forEach(each -> found.add(judge(each, all)));
        if (takesLoads(any -> true)) {
            Names.studyOf(assessment).getMissions().stream()
                    .filter(UnreadKeys::holdsLoads)
                    .filter(mission -> all.stream()
                            .noneMatch(
                                    other -> mission.equals(other.assessment().getMission())))
                    .forEach(mission -> unnamed(mission, all).ifPresent(found::add));
        }
        return found;
    }

    private Preparation preparation() {
        return bound.model().preparation();
    }

    /** Null if the assessment names no such part. */
    private PropertyHolder part(Source source) {
        return switch (source) {
            case LOCATION ->
                Names.mappedBy(assessment) == null
                        ? assessment.getLocation()
                        : Names.mappedBy(assessment).getEveryNode();
            case DEFECT -> assessment.getDefect();
            case MISSION -> assessment.getMission();
            default -> assessment;
        };
    }

    private Set<Unread> unread() {
        Set<Unread> unread = new LinkedHashSet<>();
        for (Source source : List.of(Source.LOCATION, Source.DEFECT, Source.MISSION, Source.ASSESSMENT)) {
            addUnread(source, part(source), unread);
        }
        if (PointLocations.isPoint(assessment.getLocation())) {
            addUnread(Source.LOCATION, Names.componentOf(assessment).getEveryNode(), unread);
        }
        bound.subject()
                .regionIn(assessment)
                .ifPresent(region -> addUnread(Source.LOCATION, region.getEveryNode(), unread));
        bound.subject()
                .weld()
                .flatMap(name -> Names.componentOf(assessment).getWelds().stream()
                        .filter(own -> name.equals(own.getName()))
                        .findFirst())
                .ifPresent(weld -> Properties.declared(weld).stream()
                        .filter(each -> !reads(Source.ASSESSMENT, each.key())
                                && !reads(Source.LOCATION, each.key())
                                && !READ_BY_PLATFORM.contains(each.key()))
                        .forEach(each -> unread.add(new Unread(
                                Source.LOCATION,
                                weld,
                                each.key(),
                                Keys.pathOf(each.value()).toString()))));
        return unread;
    }

    private void addUnread(Source source, PropertyHolder part, Set<Unread> unread) {
        for (Properties.Written written : part == null ? List.<Properties.Written>of() : Properties.declared(part)) {
            String key = written.key();
            if (source != Source.ASSESSMENT && READ_BY_PLATFORM.contains(key)) {
                continue;
            }
            if (!reads(source, key)) {
                unread.add(new Unread(
                        source, part, key, Keys.pathOf(written.value()).toString()));
            } else if (written.value() instanceof Sequence list) {
                list.getValues().stream()
                        .filter(Group.class::isInstance)
                        .flatMap(item -> Properties.declared((Group) item).stream())
                        .map(Properties.Written::key)
                        .filter(inner -> !reads(source, key + "." + inner) && !OF_ITEMS.contains(inner))
                        .forEach(inner -> unread.add(new Unread(
                                source, part, key + "." + inner, inner + " in " + Keys.pathOf(written.value()))));
            }
        }
    }

    private boolean reads(Source source, String key) {
        return preparation().asked().contains(source + key);
    }

    private Diagnostic judge(Unread unread, List<UnreadKeys> all) {
        String reason = preparation().disregarded().get(unread.source() + unread.key());
        if (reason != null) {
            return disregarded(unread.words(), reason);
        }
        if (!takesLoads(any -> true) || !isLoad(unread)) {
            // A location describes the place for all its assessments, and each reads its own share.
            Diagnostic idle = Diagnostic.caution("unread-key", unread.words() + " has no effect on this result.");
            return unread.source() == Source.LOCATION ? idle.atMost(Diagnostic.Kind.NOTE) : idle;
        }
        return all.stream()
                .filter(other -> isLeftTo(other, unread) && other.counts(unread, bound.subject()))
                .findFirst()
                .map(other -> Diagnostic.caution(
                        "counted-elsewhere",
                        unread.words() + " does not count here, but in the assessment "
                                + other.bound().name() + "; the two damages are not added."))
                .orElseGet(() -> uncounted(unread.words(), bound.mechanism().id()));
    }

    static Diagnostic disregarded(String what, String reason) {
        return Diagnostic.note("disregarded", what + " has no effect on this result, because " + reason + ".");
    }

    static Diagnostic uncounted(String what, String mechanism) {
        return Diagnostic.invalid(
                "uncounted-load",
                what + " may shorten the life or lessen the margin, but " + mechanism
                        + " does not count it here; write it in a form that is read, assess it with another mechanism, or remove it.");
    }

    /** A load from which this mechanism could find a life is not settled by a check of strength. */
    private boolean isLeftTo(UnreadKeys other, Unread unread) {
        return preparation().leftToOthers().contains(unread.source() + unread.key())
                && (other.bound().mechanism().declaration().outputs().stream().anyMatch(Output::isLife)
                        || bound.mechanism().declaration().inputs().stream()
                                .noneMatch(input -> input.source() == unread.source()
                                        && input.key().equals(unread.key())));
    }

    private boolean counts(Unread unread, AssessedParts subject) {
        return unread.part().equals(part(unread.source()))
                && reads(unread.source(), unread.key())
                && bound.subject().location().equals(subject.location())
                && bound.subject().defect().equals(subject.defect());
    }

    private boolean takesLoads(Predicate<Source> from) {
        return bound.mechanism().declaration().inputs().stream()
                .anyMatch(input -> input.isLoad() && from.test(input.source()));
    }

    private boolean isLoad(Unread unread) {
        return Stream.concat(Stream.of(bound.mechanism()), Stream.of(catalogue).flatMap(all -> all.entries().stream()))
                .flatMap(entry -> entry.declaration().inputs().stream())
                .anyMatch(input -> input.isLoad()
                        && input.source() == unread.source()
                        && (input.key() + ".").startsWith(unread.key() + "."));
    }

    private static boolean holdsLoads(Mission mission) {
        return mission.isSetChannels()
                || Properties.declared(mission).stream().anyMatch(written -> !READ_BY_PLATFORM.contains(written.key()));
    }

    /** A mission that no assessment names was forgotten, unless it is an alternative to the one that is named. */
    private Optional<Diagnostic> unnamed(Mission mission, List<UnreadKeys> all) {
        if (!takesLoads(Source.MISSION::equals)
                && all.stream().anyMatch(other -> other.takesLoads(Source.MISSION::equals))) {
            return Optional.empty();
        }
        Diagnostic forgotten = Diagnostic.invalid(
                "unused-mission",
                "No assessment names the mission " + mission.getName()
                        + ", so its loads do not count; name it in an assessment, or remove it.");
        return Optional.of(
                assessment.getMission() == null || addsEvents(mission)
                        ? forgotten
                        : forgotten.atMost(Diagnostic.Kind.CAUTION));
    }

    /** Whether it has a kind of load beside its cycles that the named mission lacks, such as an overspeed. */
    private boolean addsEvents(Mission other) {
        return Properties.declared(other).stream()
                .map(Properties.Written::key)
                .anyMatch(key -> !READ_BY_PLATFORM.contains(key)
                        && !OF_CYCLES.contains(key)
                        && Properties.find(assessment.getMission(), key).isEmpty());
    }
}
