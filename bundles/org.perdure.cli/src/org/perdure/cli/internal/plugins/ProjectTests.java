package org.perdure.cli.internal.plugins;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** Runs a project's JUnit tests on the running product's own classes, so that they find its crack shapes and growth laws. */
final class ProjectTests extends ClassLoader {
    /** The contract is left to the tests' own loader, which has JUnit. */
    private static final Pattern OF_PRODUCT = Pattern.compile("(org\\.perdure\\.(?!contract)\\w+)\\..*");

    private ProjectTests() {
        super(getPlatformClassLoader());
    }

    @SuppressWarnings("unchecked")
    static boolean pass(Path classes, List<Path> path, PrintWriter out) throws IOException {
        List<URL> places = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (Path each : path) {
            places.add(each.toUri().toURL());
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(places.toArray(URL[]::new), new ProjectTests())) {
            Thread.currentThread().setContextClassLoader(loader);
            return ((BiPredicate<Path, PrintWriter>) loader.loadClass("org.perdure.contract.internal.TestRun")
                            .getConstructor()
                            .newInstance())
                    .test(classes.toAbsolutePath(), out);
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException("the installation lacks the contract tests", fault);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        Matcher own = OF_PRODUCT.matcher(name);
        Bundle bundle = own.matches() ? Platform.getBundle(own.group(1)) : null;
        return bundle == null ? super.findClass(name) : bundle.loadClass(name);
    }
}
