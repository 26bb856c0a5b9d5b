package org.perdure.loads.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A long list of numbers in pages, so that it never needs room for a second copy of itself. */
final class DoublePages {
    private static final int SHIFT = 14;
    private static final int PAGE = 1 << SHIFT;
    private static final int FIRST_ROOM = 16;

    private final List<double[]> pages = new ArrayList<>();
    private int size;

    void add(double value) {
        int page = size >>> SHIFT;
        if (page == pages.size()) {
            pages.add(new double[page == 0 ? FIRST_ROOM : PAGE]);
        } else if (page == 0 && size == pages.get(0).length) {
            pages.set(0, Arrays.copyOf(pages.get(0), 2 * size));
        }
        set(size++, value);
    }

    void set(int index, double value) {
        pages.get(index >>> SHIFT)[index & PAGE - 1] = value;
    }

    double get(int index) {
        return pages.get(index >>> SHIFT)[index & PAGE - 1];
    }

    int size() {
        return size;
    }

    /** For one who reads the list once, in order. */
    void releaseBefore(int index) {
        if (index >= PAGE) {
            pages.set((index >>> SHIFT) - 1, null);
        }
    }
}
