package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

/** The packages that are handed out. */
@Timeout(600)
@Tag("installed")
class PackageTest {
    private static Desk desk;

    @BeforeAll
    static void pack(@TempDir Path folder) throws IOException {
        desk = new Desk(folder.resolve("nowhere"), folder);
        desk.succeed("'" + Outcome.ROOT + "/releng/package' packages; chmod a+rx .");
    }

    /** As root, whom no permission binds, the script is run by nobody. The installation is read-only. */
    private static Outcome asOrdinaryUser(String archive, String script) throws IOException {
        Path folder = Files.createTempDirectory(desk.folder(), "user");
        Files.writeString(folder.resolve("script"), script);
        return desk.succeed("""
                cd '%s'; mkdir 'Program Files' home; chmod a+rx .; chmod a+rwx home
                tar -xzf ../packages/%s -C 'Program Files' --strip-components 1; chmod -R a-w 'Program Files'
                trap "chmod -R u+w '$PWD/Program Files'" EXIT
                ((EUID)) || drop='setpriv --reuid 65534 --regid 65534 --clear-groups'
                cd home; $drop env -i PERDURE_VECTOR=off PERDURE_JAVA_OPTIONS="$PERDURE_JAVA_OPTIONS" PATH="$PATH" JAVA_HOME="$JAVA_HOME" HOME="$PWD" product="${PWD%%/*}/Program Files" bash -e ../script
                """.formatted(folder, archive));
    }

    @Test
    void theLinuxArchiveRunsExamplesAndInstallsAPlugIn() throws IOException {
        Outcome outcome = asOrdinaryUser("perdure-headless-*-linux.tar.gz", """
                ln -s "$product/perdure" perdure
                for study in impeller fan-weld; do ./perdure run "$product/examples/$study.yaml" >/dev/null; done
                { ./perdure plugin new wear; ./perdure plugin build wear; ./perdure plugin install wear/build/*.jar; } >/dev/null
                ./perdure run wear/example.yaml --json - --report wear.pdf
                """);
        outcome.assertClose("pad.nominal.life", 50_000, 1e-9);
    }

    @Test
    void theImageNeedsNoOtherJavaEvenToBuildAPlugIn() throws IOException {
        Outcome outcome = asOrdinaryUser("perdure-*-with-java.tar.gz", """
                export JAVA_HOME=/nowhere PATH=$product/bin:$PATH
                { perdure plugin new wear; perdure plugin build wear; perdure plugin install wear/build/*.jar; } >/dev/null
                perdure-workbench --help | grep -q 'desktop application'
                perdure run wear/example.yaml --json - --report wear.pdf
                """);
        outcome.assertClose("pad.nominal.life", 50_000, 1e-9);
    }

    @Test
    void theImageOpensItsWindow() throws IOException {
        desk.succeed("""
                mkdir image; tar -xzf packages/perdure-*-with-java.tar.gz -C image --strip-components 1
                # The workbench's tests have the other screen.
                xvfb-run --auto-servernum --server-num=200 --server-args='-nolisten tcp' bash -e <<'END'
                XDG_STATE_HOME=$PWD/state image/bin/perdure-workbench image/lib/app/examples/impeller.yaml >&2 &
                trap "kill $!" EXIT
                until xdotool search --name '^impeller.yaml - Perdure'; do kill -0 $!; ((SECONDS < 120)); sleep 0.5; done
                END
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "linux.tar.gz, gtk.linux.aarch64 gtk.linux.x86_64, perdure",
        "macos.tar.gz, cocoa.macosx.aarch64 cocoa.macosx.x86_64, perdure",
        "windows.zip, win32.win32.x86_64, perdure.cmd"
    })
    void eachWorkbenchHasItsOwnSystemsPartsAndANoticeForEveryLibrary(String system, String swt, String script)
            throws IOException {
        List<String> files = desk.succeed((system.endsWith("zip") ? "unzip -Z1" : "tar -tzf")
                        + " packages/perdure-workbench-*-" + system + " | cut -d/ -f2- | sort")
                .out()
                .lines()
                .toList();
        assertTrue(
                files.containsAll(List.of(script, "NOTICES.md", "docs/api/org/perdure/api/Mechanism.html")),
                files.toString());
        List<String> jars = files.stream()
                .filter(file -> file.matches("plugins/.*jar"))
                .map(file -> file.substring("plugins/".length()))
                .toList();
        assertEquals(
                swt,
                jars.stream()
                        .filter(jar -> jar.startsWith("org.eclipse.swt."))
                        .map(jar -> jar.replaceAll("org.eclipse.swt.|[-_]3\\..*", ""))
                        .collect(Collectors.joining(" ")));
        List<String> noticed = Pattern.compile("(?m)^\\| `(.*)\\*`")
                .matcher(Files.readString(Desk.BUILT.resolve("NOTICES.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertEquals(
                List.of(),
                jars.stream()
                        .filter(jar -> !jar.startsWith("org.perdure.")
                                && noticed.stream().noneMatch(jar::startsWith))
                        .toList());
    }

    @Test
    void theRepositoryHoldsEveryBundleOfTheProduct() throws IOException {
        assertEquals(
                "",
                desk.succeed("unzip -Z1 packages/perdure-p2-*.zip >listed; grep -q content listed; for jar in $(ls '"
                                + Desk.BUILT + "/plugins'); do grep -qF $jar listed || echo $jar; done")
                        .out());
    }
}
