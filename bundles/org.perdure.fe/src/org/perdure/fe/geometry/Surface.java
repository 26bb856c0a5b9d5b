package org.perdure.fe.geometry;

import java.util.stream.IntStream;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Elements;

/**
 * What can be seen of a model, as triangles between its points: the section of an axisymmetric or plane model, a solid's skin, and the middle of its shells.
 *
 * @param corners three points for each triangle; none if there is no mesh
 */
public record Surface(Frame frame, int[] corners) {
    public static Surface of(Mesh mesh, Elements elements) {
        IntStream.Builder corners = IntStream.builder();
        if (mesh.frame().isAxisymmetric() && mesh.size() > 0) {
            IntStream.range(0, mesh.size())
                    .forEach(cell -> cut(
                            IntStream.of(mesh.points(cell))
                                    .map(mesh.frame().points()::owner)
                                    .toArray(),
                            corners));
        } else {
            Skin.faces(mesh)
                    .forEach(face -> cut(
                            face.nodes().stream().mapToInt(Integer::intValue).toArray(), corners));
            // A flat element of no known kind may only mark the face of a solid.
            IntStream.range(0, elements.count())
                    .filter(element -> elements.kind(element) != Element.Kind.SOLID
                            && (elements.kind(element) != Element.Kind.FLAT || mesh.size() == 0))
                    .forEach(element -> cut(elements.nodes(element), corners));
        }
        return new Surface(mesh.frame(), corners.build().toArray());
    }

    /** A face has three or four corners, and then perhaps as many mid-side nodes. */
    private static void cut(int[] face, IntStream.Builder result) {
        int corners = face.length > 4 ? face.length / 2 : face.length;
        int inner = face.length - corners;
        for (int corner = 0; inner > 0 && corner < corners; corner++) {
            result.add(face[corner]).add(face[corners + corner]).add(face[corners + (corner + corners - 1) % corners]);
        }
        for (int corner = 2; corner < corners; corner++) {
            result.add(face[inner]).add(face[inner + corner - 1]).add(face[inner + corner]);
        }
    }
}
