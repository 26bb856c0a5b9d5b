package org.perdure.fe.results;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Function;

/** One step of the results. Where the format allows, its values are read when they are first needed, and given up when memory is short. */
public final class LoadStep {
    private final String name;
    private volatile double time;
    /** Null if the values are held. */
    private final StoredStep stored;

    private final Function<StoredStep, StepValues> reader;
    private final Object reading = new Object();
    /** Null unless the nodal forces are stored apart. */
    private final LoadStep forces;

    private StepValues held;
    private SoftReference<StepValues> recent = new SoftReference<>(null);
    private volatile boolean isPerturbation;
    private volatile LoadStep preload;

    /** Of values that are being read. */
    LoadStep(String name, StepValues held) {
        this.name = name;
        this.held = held;
        time = Double.NaN;
        stored = null;
        reader = null;
        forces = null;
    }

    LoadStep(String name, StoredStep stored, Function<StoredStep, StepValues> reader) {
        this.name = name;
        this.stored = stored;
        this.reader = reader;
        time = stored.time();
        forces = stored.nodalForces()
                .map(content -> new LoadStep(name, new StoredStep(name, time, false, false, content), reader))
                .orElse(null);
    }

    void setTime(double own) {
        time = own;
    }

    /** Reads it now, for good. */
    void hold() {
        synchronized (reading) {
            held = values();
        }
    }

    /** Says that its stresses are only the change from a loaded state, which is null if the results lack it. */
    public void perturbs(LoadStep loaded) {
        isPerturbation = true;
        preload = loaded;
    }

    public boolean isPerturbation() {
        return isPerturbation;
    }

    /** The step that a perturbation adds to. */
    public Optional<LoadStep> preload() {
        return Optional.ofNullable(preload);
    }

    /** In the file's own unit; NaN if the file does not say. */
    public double time() {
        return time;
    }

    public String name() {
        return name;
    }

    /** Without reading it. */
    public boolean hasStresses() {
        return stored == null ? values().hasStresses() : stored.hasStresses();
    }

    /** Likewise. */
    public boolean hasTemperatures() {
        return stored == null ? values().hasTemperatures() : stored.hasTemperatures();
    }

    /** Raises a BadInputException if the file is damaged there, or has changed. */
    public StepValues values() {
        synchronized (reading) {
            StepValues values = held == null ? recent.get() : held;
            if (values == null) {
                values = reader.apply(stored);
                recent = new SoftReference<>(values);
            }
            return values;
        }
    }

    /** The values that hold the forces on its elements, if the file has any. */
    public Optional<StepValues> nodalForces() {
        return Optional.ofNullable(forces == null ? stored == null ? values() : null : forces.values())
                .filter(StepValues::hasNodalForces);
    }
}
