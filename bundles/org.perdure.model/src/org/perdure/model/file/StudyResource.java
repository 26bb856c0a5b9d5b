package org.perdure.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.io.TextFile;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Nodes;
import org.perdure.model.yaml.YamlReader;

/** A study file as an EMF resource. Saving keeps comments, key order, units and encoding as they were. */
public final class StudyResource extends ResourceImpl {

    private static final KeyPath VERSION = KeyPath.TOP.then("perdure");

    private final String name;
    private final List<Problem> problems = new ArrayList<>();
    private TextFile format = TextFile.of("");
    private Node written = new Mapping(List.of());
    private byte[] bytes = new byte[0];
    private List<String> applied = List.of();

    /** Whether the model takes in what the study includes. It is then for running, and not for saving. */
    private boolean expands;

    private Includes includes = Includes.NONE;

    StudyResource(URI uri, String name) {
        super(uri);
        this.name = name;
    }

    /**
     * Opens a study, in YAML or (by its extension) XMI, with {@code PATH=VALUE} settings applied over it.
     *
     * @throws BadInputException if the file cannot be read as a study at all
     */
    public static StudyResource open(Path file, List<String> settings) {
        return open(file, settings, true);
    }

    /** The same for editing and saving, without what it includes. */
    public static StudyResource openAsWritten(Path file, List<String> settings) {
        return open(file, settings, false);
    }

    private static StudyResource open(Path file, List<String> settings, boolean expands) {
        StudyResource resource =
                new StudyResource(URI.createFileURI(file.toAbsolutePath().toString()), file.toString());
        resource.expands = expands;
        resource.bytes = FileAccess.readBytes(file);
        if (isXmi(file)) {
            resource.read(TextFile.of(SourceText.yamlOf(StudyXmi.read(resource.bytes, resource.name))), settings);
        } else {
            resource.read(TextFile.decode(resource.bytes), settings);
        }
        return resource;
    }

    /** A study from text that no file holds yet. */
    public static StudyResource parse(String text, String name, List<String> settings) {
        return parse(TextFile.of(text), name, settings);
    }

    /** The same in an encoding, so that its hash is that of the file once it is saved. */
    public static StudyResource parse(TextFile text, String name, List<String> settings) {
        StudyResource resource = new StudyResource(
                URI.createFileURI(Path.of(name).toAbsolutePath().toString()), name);
        resource.expands = true;
        resource.bytes = text.encode(text.text());
        resource.read(TextFile.decode(resource.bytes), settings);
        return resource;
    }

    /** The YAML of a study file, whatever is wrong with it. */
    public static TextFile readText(Path file) {
        byte[] bytes = FileAccess.readBytes(file);
        return isXmi(file)
                ? TextFile.of(SourceText.yamlOf(StudyXmi.read(bytes, file.toString())))
                : TextFile.decode(bytes);
    }

    /** Writes YAML as it stands, or by the file's extension as XMI, which needs text with no fault. */
    public static void writeText(Path file, TextFile text) {
        if (!isXmi(file)) {
            FileAccess.writeBytes(file, text.encode(text.text()));
            return;
        }
        StudyText state = StudyText.of(text.text());
        if (state.fault().isPresent()) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    "XMI cannot hold a source that is not valid YAML; mend it, or save it as .yaml");
        }
        Study study = state.study();
        study.setSourceText(text.text());
        FileAccess.writeBytes(file, StudyXmi.write(study));
    }

    private static boolean isXmi(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xmi");
    }

    private void read(TextFile file, List<String> settings) {
        problems.clear();
        if (!(YamlReader.read(file.text(), name, problems) instanceof Mapping root)) {
            throw new BadInputException(
                    name,
                    1,
                    "is not a study, which starts with the line 'perdure: 1'; 'perdure new MECHANISM' writes one");
        }
        format = file;
        Map<Boolean, List<String>> isInclude = settings.stream()
                .collect(Collectors.partitioningBy(
                        setting -> expands && setting.matches("(?is)\\s*" + Includes.KEY + "\\s*[=\\[].*")));
        Mapping own = root;
        for (String setting : isInclude.get(true)) {
            own = Setting.apply(own, setting);
        }
        applied = isInclude.get(true);
        includes = expands ? Includes.of(own, name) : Includes.NONE;
        build(includes.isEmpty() ? own : includes.merged(), isInclude.get(false));
        study().setSourceText(file.text());
    }

    private void build(Mapping root, List<String> settings) {
        Mapping changed = root;
        for (String setting : settings) {
            changed = Setting.apply(changed, setting);
        }
        applied = Stream.concat(applied.stream(), settings.stream()).toList();
        written = changed;
        if (expands
                && Nodes.at(changed, VERSION.steps()).orElse(null) instanceof Node.Scalar version
                && !"1".equals(version.text())) {
            // The rest may follow other rules.
            throw new BadInputException(
                    List.of(problemAt(VERSION, "this release reads format version 1, not '" + version.text() + "'")));
        }
        getContents().add(ModelBuilder.build(includes.pruned(changed)));
    }

    public Study study() {
        return (Study) getContents().get(0);
    }

    /** The file's name as the user gave it. */
    public String name() {
        return name;
    }

    /** The file's content when it was read. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** A file that the study names, relative to the study. */
    public Path resolve(String relative) {
        return Path.of(name).resolveSibling(relative);
    }

    /** Faults of the YAML itself that did not stop the reading: duplicate keys. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** A problem at the line of a path. */
    public Problem problemAt(KeyPath path, String message) {
        int line = Nodes.lineOf(path, written);
        String text = path.steps().isEmpty() ? message : path + ": " + message;
        Problem problem = line == 0
                ? new Problem(name, 0, "--set " + text)
                : includes.placeOf(path)
                        .map(place -> new Problem(place, line, text))
                        .orElse(new Problem(name, isXmi(Path.of(name)) ? 0 : line, text));
        return problem.about(path, message);
    }

    /** A copy as it was read, with further settings. It is for running, not for saving. */
    public StudyResource with(List<String> settings) {
        StudyResource copy = new StudyResource(getURI(), name);
        copy.expands = expands;
        copy.bytes = bytes;
        copy.problems.addAll(problems);
        copy.applied = applied;
        copy.includes = includes;
        copy.format = format;
        copy.build((Mapping) written, settings);
        return copy;
    }

    /** By file: the study as it was typed, and what it takes from those that it includes. */
    public Map<String, String> texts() {
        Map<String, String> texts =
                new LinkedHashMap<>(Map.of(String.valueOf(Path.of(name).getFileName()), format.text()));
        texts.putAll(includes.texts(includes.pruned((Mapping) written)));
        return texts;
    }

    /** As a study that was opened as written names them. */
    public List<String> includedNames() {
        return Includes.names((Mapping) written);
    }

    /** Whether or not a component has them. */
    public List<String> includedMaterials() {
        return Nodes.at(written, List.of("materials")).orElse(null) instanceof Mapping all
                ? all.names().stream()
                        .filter(each -> originOf(each).isPresent())
                        .toList()
                : List.of();
    }

    /** Where a material comes from, if from included files. */
    public Optional<Origin> originOf(String material) {
        return includes.originOf(material);
    }

    /**
     * How an included material was put together.
     *
     * @param own the keys that the study writes itself
     * @param replacesCurve whether one of those replaces a group of keys
     */
    public record Origin(List<String> files, List<String> own, List<String> inherited, boolean replacesCurve) {}

    /** The SHA-256 of each included file. */
    public Map<String, String> includedHashes() {
        return includes.hashes();
    }

    private void checkSavable() {
        if (!includes.isEmpty()) {
            throw new IllegalStateException("a study that includes files must be opened as written, to be saved");
        }
    }

    /** The settings that were applied over the file. */
    public List<String> settings() {
        return applied;
    }

    /** The value that some YAML stands for, outside any study. */
    public static Value value(String yaml) {
        Node.Entry entry = new Node.Entry(new Node.Scalar("default"), YamlReader.read(yaml, yaml, new ArrayList<>()));
        return ModelBuilder.build(new Mapping(List.of(entry)))
                .getProperties()
                .get(0)
                .getValue();
    }

    /** Writes the study as YAML or, by the file's extension, as XMI. The files that it names stay the same ones. */
    public void saveAs(Path file) {
        checkSavable();
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        Path from = resolve(".").toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().resolveSibling("").normalize();
        if (!from.equals(to)) {
            Relocation.move(study(), from, to);
        }
        FileAccess.writeBytes(file, isXmi(file) ? StudyXmi.write(study()) : format.encode(SourceText.yamlOf(study())));
    }

    @Override
    protected void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
        try {
            bytes = FileAccess.readBytes(stream, name);
            read(TextFile.decode(bytes), List.of());
        } catch (BadInputException fault) {
            throw new IOException(fault.getMessage(), fault);
        }
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        // EMF would empty the file before it knows whether the new content can be made.
        saveOnlyIfChangedWithMemoryBuffer(options);
    }

    @Override
    protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
        checkSavable();
        String text = SourceText.yamlOf(study());
        stream.write(format.encode(text));
        study().setSourceText(text);
        written = YamlReader.read(text, name, new ArrayList<>());
    }
}
