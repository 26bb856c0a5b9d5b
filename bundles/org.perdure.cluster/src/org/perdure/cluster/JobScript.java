package org.perdure.cluster;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.Hashes;
import org.perdure.study.catalogue.Plugins;

/** The script that each task of a job array runs. */
final class JobScript {
    static final String NAME = "job.sh";

    /** Slurm reads #SBATCH lines only before the first command, and no user's text stands there. */
    private static final String TEXT = """
            #!/usr/bin/env bash
            # Computes one part of a run of Perdure, as a task of a job array.
            set -eu
            folder=%1$s
            exec >>"$folder/logs/part-$SLURM_ARRAY_TASK_ID.log" 2>&1
            echo "Job $SLURM_JOB_ID starts on $HOSTNAME."

            # The plug-ins are the copies beside this script, and no others.
            export PERDURE_SHARED_PLUGINS=$folder/plugins XDG_DATA_HOME=$folder
            [[ -n ${JAVA_HOME:-} || ! -x %2$s/bin/java ]] || export JAVA_HOME=%2$s
            threads=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}
            megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * threads))}
            ((megabytes == 0)) || export PERDURE_JAVA_OPTIONS="${PERDURE_JAVA_OPTIONS:-} -Xmx$((megabytes * 3 / 4))m"
            exec %3$s --threads "$threads" --part "$SLURM_ARRAY_TASK_ID/%4$s"
            """;

    private JobScript() {}

    /** Writes it into the run's folder, with a copy of each in-house plug-in. */
    static Path write(RunFolder folder, Order order) {
        Path path = folder.path().toAbsolutePath();
        RunFolder.made(path.resolve("logs"));
        copyPlugins(RunFolder.made(path.resolve("plugins")));
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("perdure.home"), "perdure").toString()));
        words.addAll(order.words());
        words.addAll(List.of("--out=" + folder.out().toAbsolutePath(), "--fingerprint=" + folder.hash()));
        Path script = path.resolve(NAME);
        FileAccess.writeBytes(
                script,
                TEXT.formatted(
                                quoted(path.toString()),
                                quoted(System.getProperty("java.home")),
                                words.stream().map(JobScript::quoted).collect(Collectors.joining(" ")),
                                order.parts())
                        .getBytes(StandardCharsets.UTF_8));
        return script;
    }

    static Path log(RunFolder folder, int part) {
        return folder.path().resolve("logs/part-" + part + ".log");
    }

    private static void copyPlugins(Path target) {
        for (Path jar : Plugins.loadedJars().keySet()) {
            if (target.toString().contains("#")) {
                throw new BadInputException(
                        target.toString(),
                        0,
                        "plug-ins cannot be loaded from a path with a # in it; choose another --out");
            }
            Path copy = target.resolve(String.valueOf(jar.getFileName()));
            // A task may have the copy open.
            if (!Files.exists(copy) || !Hashes.of(copy).equals(Hashes.of(jar))) {
                FileAccess.write(copy, stream -> Files.copy(jar, stream));
            }
        }
    }

    /** For bash. Control characters are escaped, since sbatch refuses a script with a DOS line break. */
    static String quoted(String text) {
        return "'"
                + Pattern.compile("['\\p{Cntrl}]")
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement("'$'\\x"
                                + HexFormat.of()
                                        .toHexDigits((byte) found.group().charAt(0)) + "''"))
                + "'";
    }
}
