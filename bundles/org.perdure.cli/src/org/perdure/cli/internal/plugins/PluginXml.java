package org.perdure.cli.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.perdure.io.BadInputException;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.catalogue.ExtensionPoint;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks a project's plugin.xml, whose slips the registry would pass over without a word. */
final class PluginXml extends DefaultHandler {
    /** By extension point, its element. */
    private static final Map<String, String> POINTS = new TreeMap<>(
            Stream.of(ExtensionPoint.values()).collect(Collectors.toMap(ExtensionPoint::id, ExtensionPoint::element)));

    private final Path file;
    private final Path classes;
    private Locator locator;
    private String point = "";

    private PluginXml(Path file, Path classes) {
        this.file = file;
        this.classes = classes;
    }

    static void check(Path file, Path classes) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(file.toFile(), new PluginXml(file, classes));
        } catch (SAXParseException fault) {
            throw new BadInputException(file.toString(), fault.getLineNumber(), fault.getMessage());
        } catch (ParserConfigurationException | SAXException fault) {
            throw new IllegalStateException("every Java platform can read XML", fault);
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
        if ("extension".equals(name)) {
            point = String.valueOf(attributes.getValue("point"));
            require(
                    POINTS.containsKey(point)
                            || !point.contains("perdure")
                                    && Spelling.nearest(point, POINTS.keySet()).isEmpty(),
                    "unknown extension point '" + point + "'" + Spelling.suggestion(point, POINTS.keySet()));
        } else if (POINTS.containsKey(point)) {
            String type = String.valueOf(attributes.getValue("class"));
            require(name.equals(POINTS.get(point)), "expected <" + POINTS.get(point) + "> here, not <" + name + ">");
            require(
                    "reader".equals(name)
                            || Objects.toString(attributes.getValue("id"), "").matches("[a-z][a-z0-9-]*"),
                    "the id must be lower-case letters, digits and hyphens, as in fretting-wear");
            require(
                    type.matches("[\\w.$]+") && Files.exists(classes.resolve(type.replace('.', '/') + ".class")),
                    "the project has no class '" + type + "'");
        }
    }

    @Override
    public void endElement(String uri, String local, String name) {
        point = "extension".equals(name) ? "" : point;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(file.toString(), locator == null ? 0 : locator.getLineNumber(), otherwise);
        }
    }
}
