package org.perdure.damage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** Manson and Halford's damage D = r^((N/N₁)^0.4) on each level, with N₁ the shortest life, and the way of the first mission. */
final class DamagePlot {
    private static final int MOST_CURVES = 4;
    private static final int MOST_STEPS = 12;
    private static final int POINTS_IN_STEP = 30;
    private static final double VISIBLE = 0.02;

    private final List<Level> levels = new ArrayList<>();

    private record Level(double count, double life) {}

    void add(double count, double damage) {
        if (count > 0 && damage > 1e-30 && Double.isFinite(damage)) {
            levels.add(new Level(count, 1 / damage));
        }
    }

    /** Nothing if all levels have one life. */
    void draw(Batch batch) {
        double[] lives =
                levels.stream().mapToDouble(Level::life).sorted().distinct().toArray();
        if (lives.length < 2) {
            return;
        }
        Plot plot = Plot.of(
                "damage_curves",
                "Damage curves",
                Axis.of("Share of a level's life that is used", Measure.NUMBER, Scale.LINEAR)
                        .within(0, 1),
                Axis.of("Damage", Measure.NUMBER, Scale.LINEAR).within(0, 1));
        int curves = Math.min(lives.length, MOST_CURVES);
        for (int k = 0; k < curves; k++) {
            double ratio = lives[k * (lives.length - 1) / (curves - 1)] / lives[0];
            plot = plot.curve(
                    k == 0 ? "Severest level" : "Level with " + Figures.of(ratio, 3) + " times its life",
                    Style.LINE,
                    0,
                    1,
                    share -> Math.pow(share, Math.pow(ratio, DamageCurve.EXPONENT)));
        }
        batch.plot(
                (levels.size() > MOST_STEPS ? plot : withFirstMission(plot, lives[0]))
                        .captioned(
                                "A change of level keeps the damage, so a severe load uses up more of a mild one's life than its own share."));
    }

    private Plot withFirstMission(Plot plot, double shortest) {
        DoubleStream.Builder shares = DoubleStream.builder();
        DoubleStream.Builder damages = DoubleStream.builder();
        double damage = 0;

        for (Level level : levels) {
            double power = Math.pow(level.life() / shortest, DamageCurve.EXPONENT);
            double start = Math.pow(damage, 1 / power);
            for (int k = 0; k <= POINTS_IN_STEP; k++) {
                double share = Math.min(start + level.count() / level.life() * k / POINTS_IN_STEP, 1);
                damage = Math.pow(share, power);

                shares.add(share);
                damages.add(damage);
            }
        }
        return damage < VISIBLE
                ? plot
                : plot.with(
                        "First mission",
                        Style.GUIDE,
                        shares.build().toArray(),
                        damages.build().toArray());
    }
}
