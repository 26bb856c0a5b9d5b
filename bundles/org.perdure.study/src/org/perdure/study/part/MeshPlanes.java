package org.perdure.study.part;

import java.util.LinkedHashMap;
import java.util.Map;
import org.perdure.api.CrackPlane;
import org.perdure.fe.geometry.CrackSection;
import org.perdure.fe.geometry.WholePart;
import org.perdure.numerics.tensor.Vector;

/** The planes through a body's places. It keeps those that were last asked for. Many threads share it. */
final class MeshPlanes {
    /** A few batches' worth. */
    private static final int MOST_KEPT = 1500;

    private final Body body;
    private final WholePart part;
    private final LevelPlane level = new LevelPlane();
    private final Map<Key, MeshPlane> kept = new LinkedHashMap<>(2 * MOST_KEPT, 0.75f, true);

    private record Key(Vector position, Vector normal, Loads.State full) {}

    MeshPlanes(Body body) {
        this.body = body;
        part = new WholePart(body.boundary());
    }

    WholePart part() {
        return part;
    }

    CrackPlane level() {
        return level;
    }

    /** With the state that stands for the full load. */
    MeshPlane through(Vector position, Vector normal, Loads.State full) {
        Key key = new Key(position, normal, full);
        synchronized (kept) {
            MeshPlane known = kept.get(key);
            if (known != null) {
                return known;
            }
        }
        MeshPlane made = new MeshPlane(body, part, CrackSection.through(part, position, normal), full);
        synchronized (kept) {
            kept.put(key, made);
            if (kept.size() > MOST_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return made;
    }
}
