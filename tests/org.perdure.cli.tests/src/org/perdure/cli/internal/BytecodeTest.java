package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The Eclipse compiler can write a class that the JVM refuses, as for a switch with a lambda in a concatenation. */
class BytecodeTest {
    @Test
    void everyClassLinks() {
        Bundle host = Objects.requireNonNull(FrameworkUtil.getBundle(BytecodeTest.class));
        int linked = 0;
        for (Bundle bundle : host.getBundleContext().getBundles()) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (wiring == null || !bundle.getSymbolicName().startsWith("org.perdure.")) {
                continue;
            }
            int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
            for (String file : wiring.listResources("org/perdure", "*.class", options)) {
                String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
                // Asking for the methods links the class, and linking verifies it.
                assertDoesNotThrow(() -> bundle.loadClass(name).getDeclaredMethods(), name);
                linked++;
            }
        }
        assertTrue(linked > 500, linked + " classes");
    }
}
