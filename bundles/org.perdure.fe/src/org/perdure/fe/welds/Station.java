package org.perdure.fe.welds;

import org.perdure.fe.geometry.Face;
import org.perdure.numerics.tensor.Vector;

/**
 * A node of a weld on one of its plates, with the axes there.
 *
 * @param edge the weld's, on which it lies
 * @param distance along the seam
 * @param away from the weld, in the plate
 * @param outward the plate's normal: out of a solid, and on a shell to the same side all along
 * @param roundsEnd whether it looks past the end or the corner of the weld
 */
record Station(int node, Face face, Edge edge, double distance, Vector away, Vector outward, boolean roundsEnd) {
    Vector along() {
        return outward.cross(away);
    }

    /** Turned in the plate, towards a direction along the weld. */
    Station turned(double angle, Vector onward) {
        Vector side = along().times(Math.signum(along().dot(onward)));
        return new Station(
                node, face, edge, distance, away.times(Math.cos(angle)).plus(Math.sin(angle), side), outward, true);
    }
}
