package org.perdure.fe.results;

/** Gathers the nodal forces of one step. */
public final class ElementForces {
    private final StepValues values;
    private final Points points;
    private final Elements elements;

    ElementForces(StepValues values, MeshCollector mesh) {
        this.values = values;
        points = mesh.points();
        elements = mesh.elements();
    }

    /** What an element exerts on a node, as solvers list it. Those of other elements than the mesh's are passed over. */
    public void onNode(long element, long node, NodalForce force) {
        int own = elements.indexOf(element);
        int place = own < 0 ? -1 : elements.placeOf(own, points.find(node));
        if (place >= 0) {
            // An element that is collapsed names one node several times.
            NodalForce known = values.nodalForce(elements, own, points.find(node));
            values.putNodalForce(
                    place,
                    elements.places(),
                    (Double.isNaN(known.force().x()) ? NodalForce.NONE : known).plus(-1, force));
        }
    }
}
