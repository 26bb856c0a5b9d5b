package org.perdure.ui.internal.form;

import org.perdure.model.yaml.Node;

/** Where a control finds its value, and puts a new one. Null is no value. */
interface Slot {
    Node get();

    void set(Node value);

    /** One that a dialog keeps to itself. */
    static Slot holding(Node first, Runnable changed) {
        return new Slot() {
            private Node held = first;

            @Override
            public Node get() {
                return held;
            }

            @Override
            public void set(Node value) {
                held = value;
                changed.run();
            }
        };
    }
}
