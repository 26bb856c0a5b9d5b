package org.perdure.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.cluster.JobArray;
import org.perdure.cluster.Part;
import org.perdure.io.BadInputException;
import picocli.CommandLine.Option;

/** The options that spread a run over machines. */
final class PartOptions {
    private static final int USUAL_RETRIES = 2;
    private static final int MOST_RETRIES = 100;

    @Option(
            names = "--part",
            paramLabel = "K/N",
            description = "Compute only part K of N into the folder of --out, for 'perdure merge'.")
    private String part;

    @Option(names = "--slurm", description = "Run the parts as a Slurm job array, wait for them, and merge.")
    private boolean slurm;

    @Option(names = "--parts", paramLabel = "N", description = "With --slurm: the number of parts (default: 16).")
    private Integer parts;

    @Option(names = "--partition", paramLabel = "NAME", description = "With --slurm: the partition.")
    private String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "With --slurm: the account.")
    private String account;

    @Option(names = "--time", paramLabel = "TIME", description = "With --slurm: each part's time limit.")
    private String time;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: any other option of sbatch, as in --sbatch=--mem=8G. May be repeated.")
    private List<String> sbatch = new ArrayList<>();

    @Option(
            names = "--retries",
            paramLabel = "N",
            description = "With --slurm: how often a failed part is submitted again (default: 2).")
    private Integer retries;

    @Option(names = "--detach", description = "With --slurm: submit and leave. The command without it collects.")
    private boolean detach;

    /** The job script gives the hash of the fingerprint that was submitted. */
    @Option(names = "--fingerprint", hidden = true)
    private String fingerprint;

    Optional<Part> part() {
        return Optional.ofNullable(part).map(Part::parse);
    }

    boolean detaches() {
        return detach;
    }

    Optional<String> submittedFingerprint() {
        return Optional.ofNullable(fingerprint);
    }

    /** Empty without --slurm. */
    Optional<JobArray.Settings> slurm() {
        List<String> passed = new ArrayList<>(sbatch);
        Stream.ofNullable(partition).forEach(name -> passed.add("--partition=" + name));
        Stream.ofNullable(account).forEach(name -> passed.add("--account=" + name));
        Stream.ofNullable(time).forEach(limit -> passed.add("--time=" + limit));
        if (!slurm) {
            if (parts != null || retries != null || detach || !passed.isEmpty()) {
                throw new BadInputException(
                        "--slurm",
                        0,
                        "is missing; --parts, --partition, --account, --time, --sbatch, --retries and --detach need it");
            }
            return Optional.empty();
        }
        if (part != null) {
            throw new BadInputException("--part " + part, 0, "--slurm runs every part; give their number as --parts N");
        }
        return Optional.of(new JobArray.Settings(
                parts == null ? 0 : within("--parts", parts, 1, Part.MOST),
                retries == null ? USUAL_RETRIES : within("--retries", retries, 0, MOST_RETRIES),
                passed));
    }

    private static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(option + " " + value, 0, "must be from " + least + " to " + most);
        }
        return value;
    }
}
