package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.numerics.tensor.Vector;

/**
 * Fits a rectangle to a part's section. It is tried square to each surface that can be seen from the place, and the
 * one whose outline agrees best with the true one is taken. So a small fillet or chamfer counts as the corner that it
 * rounds.
 */
final class SectionSurvey {
    private static final int RAYS = 16;
    private static final int MOST_DIRECTIONS = 5;
    /** Directions within 8 degrees, or at right angles within that, give the same rectangle. */
    private static final double ALIKE = Math.cos(Math.toRadians(8));
    /** The slope at which a side is sought from a surface. It gives a round bar a rectangle of the same area. */
    private static final double SLANT = 0.5;
    /** Details below this share of the section's usual size count little. */
    private static final double DETAIL = 0.1;
    /** The nearest surface gives the direction unless another does better by this factor. */
    private static final double BETTER = 0.85;
    /** A plane grazes a surface if their normals' cosine is above this. */
    private static final double GRAZING = 0.5;

    // The factors on a section's narrower side that show a tip: near its end, and in one step away from it.
    private static final double NARROWS = 0.75;
    private static final double WIDENS = 1.5;
    private static final int MOST_STEPS = 12;
    /** Over the model's extent. */
    private static final double LARGEST_TIP = 0.03;
    /** In clearances: a section this narrow is that of the very edge, and shows no shape. */
    private static final double UNRESOLVED = 6;

    private final WholePart part;
    private final Vector place;
    private final Vector normal;
    private final Boundary.Foot foot;
    private final double clearance;
    private final double endless;
    /** Where the rays start: inside the part, and in the plane or one parallel to it. */
    private final Vector origin;

    SectionSurvey(WholePart part, Vector place, Vector normal) {
        this.part = part;
        this.place = place;
        this.normal = normal;
        Mesh mesh = part.boundary().mesh();
        clearance = WholePart.CLEARANCE * mesh.frame().tolerance();
        endless = 10 * mesh.extent();
        foot = part.boundary().footOf(place);
        origin = offSurface(foot.depth() < clearance ? foot.point().plus(clearance, foot.inward()) : place);
    }

    /** A plane that grazes a surface cuts only a chip off the part, so the section is measured further in. */
    private Vector offSurface(Vector inside) {
        double cosine = normal.dot(foot.inward());
        if (Math.abs(cosine) < GRAZING) {
            return inside;
        }
        double wall = foot.depth() + Math.min(part.exit(inside, foot.inward()).distance(), endless);
        double wanted = Math.abs(cosine) * (wall / 4 - foot.depth());
        Vector way = normal.times(Math.signum(cosine));
        return wanted > 0 ? inside.plus(Math.min(wanted, part.exit(inside, way).distance() / 2), way) : inside;
    }

    private SectionSurvey(SectionSurvey other, Vector origin) {
        part = other.part;
        place = other.place;
        normal = other.normal;
        foot = other.foot;
        clearance = other.clearance;
        endless = other.endless;
        this.origin = origin;
    }

    /** A plane through a sharp corner cuts off only its tip, whose loss is no failure. So the section is that further in, where it has stopped widening. */
    CrackSection section() {
        SectionSurvey survey = this;
        CrackSection found = rectangle();
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<SectionSurvey> deeper = survey.beyondTip(found);
            CrackSection wider = deeper.map(SectionSurvey::rectangle).orElse(found);
            if (!(narrowness(wider) > WIDENS * narrowness(found))) {
                break;
            }
            survey = deeper.orElseThrow();
            found = wider;
        }
        return survey.oriented(found);
    }

    private static double narrowness(CrackSection rectangle) {
        return Math.min(rectangle.depthwise().span(), rectangle.lengthwise().span());
    }

    /** Empty unless the part ends just beside the plane, and narrows towards that end. */
    private Optional<SectionSurvey> beyondTip(CrackSection found) {
        double span = narrowness(found);
        if (span < UNRESOLVED * clearance) {
            return Optional.of(
                    new SectionSurvey(this, towards(origin, foot.inward().times(3 * UNRESOLVED * clearance))));
        }
        if (span > LARGEST_TIP * part.boundary().mesh().extent()) {
            return Optional.empty();
        }
        Vector inside = towards(
                origin,
                Stream.of(found.depthwise(), found.lengthwise())
                        .map(axis -> axis.direction()
                                .times((Math.min(axis.ahead(), span) - Math.min(axis.behind(), span)) / 3))
                        .reduce(Vector.ZERO, (sum, more) -> sum.plus(1, more)));
        return Stream.of(normal, normal.times(-1))
                .filter(toTip -> {
                    double toEnd = part.exit(inside, toTip).distance();
                    return toEnd <= 2 * span
                            && narrowness(new SectionSurvey(this, inside.plus(0.8 * toEnd, toTip)).rectangle())
                                    < NARROWS * span;
                })
                .findFirst()
                .flatMap(toTip -> Stream.concat(
                                Stream.of(foot.inward()),
                                IntStream.range(0, 9)
                                        .mapToObj(k -> found.depthwise()
                                                .direction()
                                                .times(k % 3 - 1.0)
                                                .plus(
                                                        Math.floorDiv(k, 3) - 1.0,
                                                        found.lengthwise().direction())
                                                .minus(toTip)
                                                .unit()))
                        .max(Comparator.comparingDouble(way -> -way.dot(toTip)
                                * Math.min(part.exit(inside, way).distance(), 6 * span))))
                .map(way -> new SectionSurvey(this, towards(inside, way.times(3 * span))));
    }

    /** It goes at most halfway to the surface. */
    private Vector towards(Vector from, Vector step) {
        return step.length() > 0
                ? from.plus(Math.min(part.exit(from, step.unit()).distance() / 2 / step.length(), 1), step)
                : from;
    }

    /** Measured from the origin. */
    private CrackSection rectangle() {
        Vector first = inPlane(foot.inward()).orElseGet(normal::perpendicular);
        List<Vector> fan = IntStream.range(0, RAYS)
                .mapToObj(k -> 2 * Math.PI * (k + 0.5) / RAYS)
                .map(angle -> first.times(Math.cos(angle)).plus(Math.sin(angle), normal.cross(first)))
                .toList();
        List<Boundary.Crossing> seen =
                fan.stream().map(ray -> part.exit(origin, ray)).toList();
        CrackSection best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Vector direction : directions(first, seen)) {
            CrackSection tried = squareTo(direction);
            double misfit = misfit(tried, fan, seen);
            if (best == null || misfit < BETTER * least) {
                best = tried;
                least = misfit;
            }
        }
        return Objects.requireNonNull(best);
    }

    private Optional<Vector> inPlane(Vector direction) {
        return Optional.of(direction.plus(-direction.dot(normal), normal))
                .filter(projected -> projected.length() > 0.2)
                .map(Vector::unit);
    }

    private List<Vector> directions(Vector first, List<Boundary.Crossing> seen) {
        List<Vector> all = new ArrayList<>(List.of(first));
        seen.stream()
                .sorted(Comparator.comparingDouble(Boundary.Crossing::distance))
                .flatMap(crossing -> inPlane(crossing.inward()).stream())
                .forEach(other -> {
                    if (all.size() < MOST_DIRECTIONS
                            && all.stream()
                                    .allMatch(known -> Math.max(
                                                    Math.abs(known.dot(other)),
                                                    known.cross(other).length())
                                            < ALIKE)) {
                        all.add(other);
                    }
                });
        return all;
    }

    private CrackSection squareTo(Vector direction) {
        Vector across = normal.cross(direction);
        Vector inward = direction;
        double depth = Double.POSITIVE_INFINITY;
        for (Vector way : List.of(direction, direction.times(-1), across, across.times(-1))) {
            double distance = part.exit(origin, way.times(-1)).distance();
            if (distance < depth - clearance / 2) {
                inward = way;
                depth = distance;
            }
        }
        Vector along = normal.cross(inward);
        CrackSection.Axis sides = new CrackSection.Axis(
                        along,
                        reach(along.times(-1), inward, depth, WholePart.Aim.EXIT),
                        reach(along, inward, depth, WholePart.Aim.EXIT))
                .fromNearerFace();
        double ahead = reach(inward, sides.direction(), sides.behind(), WholePart.Aim.EXIT_OR_CUT);
        return new CrackSection(place, normal, new CrackSection.Axis(inward, depth, ahead), sides);
    }

    /**
     * How far the part goes on in a direction, beside a face that lies at a distance. The way keeps off that face as a
     * growing crack's front does, until it is midway to the opposite one.
     */
    private double reach(Vector direction, Vector fromFace, double distance, WholePart.Aim aim) {
        double level = distance / SLANT;
        double straight = part.cast(origin, direction, aim).distance();
        if (straight <= level) {
            return straight;
        }
        Vector bend = origin.plus(level, direction);
        double stretch = Math.hypot(1, SLANT);
        Boundary.Crossing slanted =
                part.cast(bend, direction.plus(SLANT, fromFace).times(1 / stretch), aim);
        double run = slanted.distance() / stretch;
        if (-slanted.inward().dot(fromFace) <= Math.abs(slanted.inward().dot(direction))) {
            return level + run;
        }
        double toMiddle = Math.max(run - level, 0) / 2;
        Vector middle = bend.plus(toMiddle, direction).plus(SLANT * toMiddle, fromFace);
        return level + toMiddle + part.cast(middle, direction, aim).distance();
    }

    /** The sum over the rays of the logarithm of the ratio between the rectangle's reach and the true one. */
    private double misfit(CrackSection tried, List<Vector> fan, List<Boundary.Crossing> seen) {
        double[] lengths = seen.stream()
                .mapToDouble(crossing -> Math.min(crossing.distance(), endless))
                .filter(distance -> distance > WholePart.CLEARANCE * clearance)
                .sorted()
                .toArray();
        double detail = lengths.length == 0 ? clearance : DETAIL * lengths[lengths.length / 2];
        double sum = 0;
        for (int k = 0; k < RAYS; k++) {
            double own = endless;
            for (CrackSection.Axis axis : List.of(tried.depthwise(), tried.lengthwise())) {
                double cosine = fan.get(k).dot(axis.direction());
                own = Math.min(own, (cosine > 0 ? axis.ahead() : axis.behind()) / (Math.abs(cosine) + 1e-12));
            }
            sum += Math.abs(Math.log((own + detail) / (Math.min(seen.get(k).distance(), endless) + detail)));
        }
        return sum;
    }

    /** Measured from the place itself. No face is taken as farther than the nearest free surface. */
    private CrackSection oriented(CrackSection found) {
        CrackSection.Axis one = fromPlace(found.depthwise());
        CrackSection.Axis other = fromPlace(found.lengthwise());
        boolean swaps = Math.abs(other.behind() - one.behind()) < clearance
                ? other.span() < one.span() - clearance
                : other.behind() < one.behind();
        CrackSection.Axis nearest = swaps ? other : one;
        return new CrackSection(
                place,
                normal,
                new CrackSection.Axis(nearest.direction(), Math.min(nearest.behind(), foot.depth()), nearest.ahead()),
                swaps ? one : other);
    }

    private CrackSection.Axis fromPlace(CrackSection.Axis axis) {
        double shift = origin.minus(place).dot(axis.direction());
        CrackSection.Axis own =
                new CrackSection.Axis(axis.direction(), axis.behind() - shift, axis.ahead() + shift).fromNearerFace();
        return new CrackSection.Axis(
                own.direction(), own.behind() < clearance / 2 ? 0 : own.behind(), Math.max(own.ahead(), clearance));
    }
}
