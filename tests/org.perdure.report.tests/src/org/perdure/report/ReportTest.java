package org.perdure.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.Outcome.textOf;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.Hashes;
import org.perdure.report.document.Block.Paragraph;
import org.perdure.report.document.Block.Signatures;
import org.perdure.report.document.Document;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.xml.sax.SAXException;

class ReportTest {
    private static final String FEW = "--set=assessments.growth.probability={samples: 20000}";

    @TempDir
    private Path folder;

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private Outcome write(Object... arguments) {
        return Outcome.of(Stream.concat(
                        Stream.of(arguments),
                        Stream.of(
                                "--report",
                                folder.resolve("r.html"),
                                "--report",
                                folder.resolve("r.pdf"),
                                "--out",
                                folder))
                .toArray());
    }

    private static void assertInOrder(String text, String... parts) {
        int at = 0;
        for (String part : parts) {
            at = text.indexOf(part, at);
            assertTrue(at >= 0, part);
        }
    }

    @Test
    void bothFormatsHoldEverythingInOrder() throws IOException {
        assertEquals(
                3,
                write("run", Outcome.IMPELLER, FEW, "--set=assessments.growth.max_failure_probability=1%")
                        .status());
        String hash = Hashes.of(Outcome.IMPELLER);
        String[] parts = {
            "Rejected.",
            "does not meet its criterion",
            "6785",
            "Diagnostics",
            "Figure 1. Probability of failure against life",
            "Inputs, as typed",
            "fracture_toughness: 80 ksi*in^0.5",
            "max_failure_probability=1%",
            "Methods",
            "Singh et al. 2004",
            "To repeat the run",
            hash,
            "Approved by"
        };
        assertInOrder(read("r.html"), parts);
        String pdf = textOf(folder.resolve("r.pdf"));
        Stream.of(parts).forEach(part -> assertTrue(pdf.contains(part), part));
        assertFalse(Pattern.compile("<script|<link|\\ssrc=|href=\"(?!data:|#)|url\\((?!#)")
                .matcher(read("r.html"))
                .find());
        assertTrue(pdf.contains("Page 2 of "));
    }

    @ParameterizedTest
    @CsvSource({"0.9, Accepted.", "0.29, Undecided.", ", No verdict."})
    void opensWithTheVerdict(String limit, String lead) throws IOException {
        Outcome.of(
                "run",
                Outcome.IMPELLER,
                FEW,
                limit == null ? FEW : "--set=assessments.growth.max_failure_probability=" + limit,
                "--report",
                folder.resolve("R.HTML"));
        assertTrue(read("R.HTML").contains("<strong>" + lead + "</strong>"));
    }

    @Test
    void theFolderHasEachPlotTwiceAndEachTable() throws IOException {
        Outcome outcome = write("run", Outcome.IMPELLER, FEW, "--json", "-");
        for (String plot : List.of(
                "failure_curve",
                "failure_curve_weibull",
                "crack_growth",
                "histogram_life",
                "histogram_critical_size",
                "tornado",
                "convergence")) {
            assertEquals(
                    1360,
                    ImageIO.read(folder.resolve("growth." + plot + ".png").toFile())
                            .getWidth());
            assertTrue(read("growth." + plot + ".svg").contains("</svg>"));
        }
        assertTrue(read("growth.crack_growth.svg").contains(">Crack size [in]<")
                && read("growth.histogram_stress_intensity.svg").contains("[ksi√in]"));
        List<String> history = read("growth.crack_history.csv").lines().toList();
        assertEquals("life [missions],depth [in],stress_intensity [ksi*in^0.5]", history.get(0));
        outcome.assertClose(
                "growth.nominal.life",
                Double.parseDouble(history.get(history.size() - 1).split(",")[0]),
                1e-10);
    }

    @Test
    void usersTextStaysText() throws IOException, SAXException, ParserConfigurationException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
            perdure: 1
            title: "</title><script>alert(1)</script> Ω 中 \\x01"
            variables:
              "=cmd|<b>&": {distribution: normal, mean: 300 MPa, cv: 0.1}
            materials: {m: {yield_strength: {distribution: normal, mean: 500 MPa, cv: 0.05}}}
            components: {c: {material: m, locations: {l: {stress: "$=cmd|<b>&"}}}} # </pre><img src=x>
            assessments:
              "=1+1/../<i>": {mechanism: static, at: c/l}
            """);
        assertEquals(0, write("run", study).status());
        assertFalse(
                Pattern.compile("<(script|b|i|img)\\b").matcher(read("r.html")).find());
        assertTrue(textOf(folder.resolve("r.pdf")).contains("<script>alert(1)</script> Ω [U+4E2D]"));
        assertTrue(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("_1_1_____i_.tornado.svg").toFile())
                .getDocumentElement()
                .getTextContent()
                .contains("variables.=cmd|<b>&"));
        assertTrue(read("_1_1_____i_.result.csv").contains("\r\n'=1+1/../<i>,static"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "components.impeller.locations.eye.stress=1 ksi",
                "components.impeller.locations.eye.stress=-5 ksi",
                "defects.indication.depth=9 in",
                "assessments.growth.target_life=1"
            })
    void drawsEndlessLivesAndNone(String setting) throws IOException {
        Outcome outcome = write(
                "run",
                Outcome.IMPELLER,
                "--set=assessments.growth.probability={method: monte-carlo, samples: 20000}",
                "--set=" + setting);
        assertEquals(setting.contains("depth") ? 3 : 0, outcome.status(), outcome.err());
        assertFalse(read("r.html").matches("(?s).*(NaN|∞|Infinity).*"));
    }

    @Test
    void plotsASweep() throws IOException {
        write(
                "sweep",
                Outcome.IMPELLER,
                FEW,
                "--vary",
                "defects.indication.depth=0.1..0.3 in:3",
                "--vary",
                "components.impeller.locations.eye.stress=30 ksi,40 ksi");
        assertInOrder(
                read("growth.sweep_failure.svg"),
                ">stress 30 ksi<",
                ">stress 40 ksi<",
                ">defects.indication.depth [in]<");
        assertEquals(7, read("sweep.csv").lines().count());
        assertTrue(read("r.html").contains("run at 6 values"));
    }

    /** The stress rises with x, so the life's map must darken to the right. */
    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void aMapIsDarkestAtItsHotSpot(int height) throws IOException {
        MapStudy study = MapStudy.in(folder);
        Block.of(100, 40, height, 4).write(study.model(), 0, at -> new double[] {0, 100 + 3 * at[0], 0, 0, 0, 0});
        Outcome outcome = study.run();
        assertTrue(read("map.map_life.svg").contains(">" + outcome.at("map.map.worst.node") + "<"));
        BufferedImage image = ImageIO.read(folder.resolve("map.map_life.png").toFile());
        int[] greens = IntStream.range(0, image.getWidth())
                .mapToObj(x -> new Color(image.getRGB(x, image.getHeight() * 2 / 5)))
                .filter(colour -> colour.getRed() > colour.getBlue() + 40)
                .mapToInt(Color::getGreen)
                .toArray();
        assertTrue(Math.abs(greens[10] - greens[greens.length - 10]) > 100);
        assertTrue(height > 0 || greens[10] > greens[greens.length - 10]);
    }

    @Test
    void theVerdictTellsOfNodesLeftOutAndOfInspections() throws IOException {
        write(
                "run",
                Outcome.study("ring-map"),
                "--set=assessments.map.nodes=[1, 2]",
                "--set=assessments.map.max_failure_probability=0.5");
        assertInOrder(read("r.html"), "Accepted as far as it is judged.", "only 2 of 1,033 nodes", "Diagnostics");
        write("run", Outcome.study("inspection"));
        assertInOrder(
                read("r.html"),
                "That counts on the inspections",
                "Diagnostics",
                ">Inspections<",
                "Scatter of the life, with no inspection");
    }

    @Test
    void refusesBadOutputsBeforeTheRun() throws IOException {
        Outcome.of("run", Outcome.IMPELLER, "--report", folder.resolve("r.docx"))
                .assertRefused("end its name in .html or .pdf");
        Outcome.of("run", Outcome.IMPELLER, "--report", folder.resolve("none/r.pdf"))
                .assertRefused("no such file or folder");
        Outcome.of("run", Outcome.IMPELLER, "--out", Files.writeString(folder.resolve("file"), ""))
                .assertRefused("is a file");
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path data = Files.writeString(folder.resolve("growth.quantiles.csv"), "depth [in]\n0.2\n0.3\n");
        Path study = Files.copy(Outcome.IMPELLER, folder.resolve("study.yaml"));
        Outcome outcome = write(
                "run",
                study,
                FEW,
                "--set=defects.indication.depth={distribution: empirical, file: growth.quantiles.csv}");
        assertTrue(outcome.status() == 2 && outcome.err().contains("is the input itself"), outcome.err());
        assertEquals("depth [in]\n0.2\n0.3\n", Files.readString(data));
        assertTrue(Files.exists(folder.resolve("growth.convergence.csv")));
    }

    /** The lines move the end of the report over a page's break. */
    @Test
    void theSignaturesShareAPageWithWhatTheyAreFor() throws IOException {
        for (int lines = 30; lines < 60; lines++) {
            List<org.perdure.report.document.Block> blocks =
                    new ArrayList<>(Collections.nCopies(lines, new Paragraph("A line.")));
            blocks.addAll(
                    List.of(new Paragraph("Those who sign."), new Signatures(List.of("Prepared by", "Approved by"))));
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            new Document("Title", "Today", blocks).writePdf(pdf);
            try (PdfReader reader = new PdfReader(pdf.toByteArray())) {
                String last = new PdfTextExtractor(reader).getTextFromPage(reader.getNumberOfPages());
                assertTrue(last.contains("Those who sign.") && last.contains("Prepared by"), lines + " lines");
            }
        }
    }

    /** Ten years of 24-hour missions are 3,652.5. */
    @Test
    void aTargetInYearsPutsThemOnPlotsAndTables() throws IOException {
        Outcome outcome = write(
                "run",
                Outcome.ROOT.resolve("examples/rotor-inspection.yaml"),
                "--set=missions.cold-start.duration=24 h",
                "--set=inspections.bore-scan.every=2 years",
                "--set=assessments.bore={mechanism: lefm, at: rotor/bore, defect: flaw, mission: cold-start,"
                        + " inspections: [bore-scan], target_life: 10 years, probability: {method: monte-carlo, samples: 2000}}");
        assertTrue(Pattern.compile("bore-scan +1461 +4 ").matcher(outcome.out()).find(), outcome.out());
        assertInOrder(read("bore.crack_growth.svg"), "Life [years]", "Life [missions]");
    }
}
