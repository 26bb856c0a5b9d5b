package org.perdure.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.io.FileAccess;
import org.perdure.numerics.units.Figures;
import org.perdure.report.data.Sheet;
import org.perdure.report.document.Block;
import org.perdure.report.document.Document;
import org.perdure.report.picture.Picture;
import org.perdure.report.picture.PictureFiles;
import org.perdure.report.plots.Exhibit;
import org.perdure.report.text.Page;
import org.perdure.study.catalogue.Catalogue;

/** A report under construction, with the files that go with it. */
final class Draft implements Page {
    private static final int LONGEST_LISTING = 4000;

    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, FileAccess.Content> files = new LinkedHashMap<>();
    private final FileNames names = new FileNames();

    Draft add(Block block) {
        blocks.add(block);
        return this;
    }

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    Draft heading(int level, String text) {
        return add(new Block.Heading(level, text));
    }

    @Override
    public void section(String title) {
        heading(3, title);
    }

    @Override
    public void table(int headRows, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            add(new Block.Table(headRows, rows));
        }
    }

    @Override
    public void paragraph(String text) {
        add(new Block.Paragraph(text));
    }

    void diagnostics(List<String> diagnostics) {
        heading(1, "Diagnostics")
                .add(diagnostics.isEmpty() ? new Block.Paragraph("There are none.") : new Block.Bullets(diagnostics));
    }

    void listing(String text) {
        long lines = text.lines().count();
        add(new Block.Listing(text.lines().limit(LONGEST_LISTING).collect(Collectors.joining("\n"))));
        if (lines > LONGEST_LISTING) {
            paragraph(Figures.count(lines - LONGEST_LISTING)
                    + " further lines are left out; the file is identified by its SHA-256.");
        }
    }

    /** The stem begins the names of its files. */
    void exhibit(String stem, Exhibit exhibit) {
        Picture picture = exhibit.picture();
        if (exhibit.inReport()) {
            add(new Block.Illustrated(picture));
        }
        String name = names.unique(stem + "." + FileNames.plain(picture.key()), ".svg");
        files.put(name + ".svg", stream -> PictureFiles.write(picture, true, stream));
        files.put(name + ".png", stream -> PictureFiles.write(picture, false, stream));
    }

    void sheet(String stem, Sheet sheet) {
        text(names.unique(stem + "." + FileNames.plain(sheet.key()), ".csv") + ".csv", sheet::csv);
    }

    void text(String name, Supplier<String> text) {
        file(name, stream -> stream.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }

    void file(String name, FileAccess.Content content) {
        files.put(name, content);
    }

    /** Ends with what is needed to repeat the run, and with the signatures. */
    Report finish(String title, Occasion occasion, Map<String, String> plugins, Map<String, String> hashes) {
        heading(1, "To repeat the run").add(new Block.Listing(occasion.command()));
        List<List<String>> versions = new ArrayList<>(List.of(List.of("Perdure", Catalogue.productVersion())));
        plugins.forEach((bundle, version) -> versions.add(List.of(bundle, version)));
        versions.add(List.of("Java", Runtime.version() + " on " + System.getProperty("os.name")));
        table(0, versions);
        table(
                1,
                Stream.concat(
                                Stream.of(List.of("File", "SHA-256")),
                                hashes.entrySet().stream().map(each -> List.of(each.getKey(), each.getValue())))
                        .toList());
        heading(1, "Signatures")
                .paragraph(
                        "Perdure is an engineering aid, and is not certified against any standard. Those who sign answer for the inputs and for the choice of methods.");
        add(new Block.Signatures(List.of("Prepared by", "Checked by", "Approved by")));
        return new Report(
                new Document(
                        title,
                        "Made with Perdure " + Catalogue.productVersion() + " on " + occasion.date(),
                        List.copyOf(blocks)),
                files);
    }
}
