package org.perdure.maps;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.perdure.montecarlo.Site;

/** Sites that are made a few at a time, when one of them is first asked for. Whichever thread comes first makes them. */
final class LazySites extends AbstractList<Site> implements RandomAccess {
    private final int size;
    private final int atOnce;
    private final List<Block> blocks;

    /** Makes the sites from one place up to before another. */
    interface Maker {
        List<Site> make(int from, int to);
    }

    LazySites(int size, int atOnce, Maker maker) {
        this.size = size;
        this.atOnce = atOnce;
        blocks = IntStream.rangeClosed(0, size / atOnce)
                .mapToObj(k -> new Block(() -> maker.make(k * atOnce, Math.min((k + 1) * atOnce, size))))
                .toList();
    }

    @Override
    public Site get(int place) {
        return blocks.get(place / atOnce).get(place % atOnce);
    }

    @Override
    public int size() {
        return size;
    }

    private static final class Block {
        private final Supplier<List<Site>> maker;
        private List<Site> found;

        Block(Supplier<List<Site>> maker) {
            this.maker = maker;
        }

        synchronized Site get(int place) {
            found = found == null ? maker.get() : found;
            return found.get(place);
        }
    }
}
