package org.perdure.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts Equinox on a configuration in the user's cache, so that the installation is never written to. It is on the class
 * path, and no part of the framework. Each launch script calls it.
 */
public final class Launcher {
    private static final int FAULT = 1;

    private Launcher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, URISyntaxException {
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path home = jar.resolveSibling("..").normalize();
        int status;
        try {
            status = run(home, new ArrayList<>(List.of(arguments)));
        } catch (IOException fault) {
            System.err.println(
                    "perdure: cannot start: " + (fault.getClass() == IOException.class ? fault.getMessage() : fault));
            status = FAULT;
        }
        System.exit(status);
    }

    private static int run(Path home, List<String> arguments) throws IOException, ReflectiveOperationException {
        if (home.toString().contains("#")) {
            throw new IOException("Equinox cannot run from a path with a # in it; move " + home);
        }
        Folders folders = new Folders(home);
        BundleList bundles = new BundleList(home, folders.pluginFolders());
        System.setProperty("perdure.home", home.toString());
        System.setProperty("perdure.plugins.user", folders.userPlugins().toString());
        System.setProperty("perdure.plugins.shared", folders.sharedPlugins().toString());
        System.setProperty("osgi.instance.area", "@none");
        if (Boolean.getBoolean("perdure.window")) {
            arguments.add(0, "workbench");
        }
        if (arguments.indexOf("workbench") == 0
                && !arguments.contains("-h")
                && !arguments.contains("--help")
                && bundles.hasWorkbench()) {
            arguments.remove(0);
            System.setProperty("eclipse.product", "org.perdure.ui.product");
            System.setProperty("eclipse.application", "org.perdure.ui.application");
            System.setProperty("osgi.instance.area", folders.state().toString());
            System.setProperty("persistState", "false");
            System.setProperty("clearPersistedState", "true");
        }
        try (Configuration configuration = Configuration.of(home, bundles, folders.cache())) {
            System.setProperty("osgi.configuration.area", configuration.folder().toString());
            System.setProperty("osgi.configuration.area.readOnly", Boolean.toString(configuration.isShared()));
            System.setProperty("osgi.configuration.cascaded", "false");
            System.setProperty("osgi.frameworkParentClassloader", "app");
            System.setProperty("osgi.user.area", "@none");
            arguments.add(0, "-nosplash");
            Class<?> equinox = Class.forName("org.eclipse.equinox.launcher.Main");
            return (Integer) equinox.getMethod("run", String[].class)
                    .invoke(equinox.getConstructor().newInstance(), (Object) arguments.toArray(new String[0]));
        }
    }
}
