package org.perdure.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Where a user's own files are, by the XDG convention or by that of Windows. */
record Folders(Path home) {
    Path userPlugins() {
        return own("XDG_DATA_HOME", ".local/share", "APPDATA").resolve("plugins");
    }

    Path sharedPlugins() {
        Path named = variable("PERDURE_SHARED_PLUGINS");
        return named == null ? home.resolve("shared-plugins") : named;
    }

    /** Of two plug-ins with one name, that in the earlier folder is loaded. One that is being installed is on trial ahead of all. */
    List<Path> pluginFolders() {
        String trial = System.getProperty("perdure.plugins.trial");
        return trial == null
                ? List.of(userPlugins(), sharedPlugins())
                : List.of(Path.of(trial), userPlugins(), sharedPlugins());
    }

    Path cache() {
        return own("XDG_CACHE_HOME", ".cache", "LOCALAPPDATA").resolve("configurations");
    }

    Path state() {
        return own("XDG_STATE_HOME", ".local/state", "LOCALAPPDATA");
    }

    private static Path own(String variable, String belowHome, String onWindows) {
        Path base = variable(variable);
        base = base == null && File.separatorChar == '\\' ? variable(onWindows) : base;
        Path user = variable("HOME") == null
                ? Path.of(System.getProperty("user.home")).toAbsolutePath()
                : variable("HOME");
        return (base == null ? user.resolve(belowHome) : base).resolve("perdure");
    }

    private static Path variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : Path.of(value).toAbsolutePath();
    }
}
