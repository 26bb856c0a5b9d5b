package org.perdure.report.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.perdure.numerics.units.Figures;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A picture as SVG and as PNG. */
public final class PictureFiles {
    private static final String SVG_NAMES = "http://www.w3.org/2000/svg";
    private static final int PNG_SCALE = 2;

    private PictureFiles() {}

    /** As a whole SVG file, or else as PNG. */
    public static void write(Picture picture, boolean asSvg, OutputStream stream) throws IOException {
        if (asSvg) {
            stream.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg(picture, "") + "\n")
                    .getBytes(StandardCharsets.UTF_8));
        } else {
            writePng(picture, stream);
        }
    }

    /** The density is the pixels of the image to one of a picture. */
    public static Graphics2D graphicsOf(BufferedImage image, double density) {
        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    private static void writePng(Picture picture, OutputStream stream) throws IOException {
        BufferedImage image =
                new BufferedImage(PNG_SCALE * Picture.WIDTH, PNG_SCALE * picture.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = graphicsOf(image, PNG_SCALE);
        picture.draw(graphics, new Rectangle2D.Double(0, 0, Picture.WIDTH, picture.height()));
        graphics.dispose();
        stream.write(png(image));
    }

    private static byte[] png(RenderedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    /** One svg element. The prefix keeps its ids apart from those of other pictures in a page. */
    public static String svg(Picture picture, String prefix) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(SVG_NAMES, "svg", null);
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new Ids(prefix));
            context.setImageHandler(new Images());
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            picture.draw(graphics, new Rectangle2D.Double(0, 0, Picture.WIDTH, picture.height()));
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + Picture.WIDTH + " " + picture.height());
            root.setAttribute("width", Integer.toString(Picture.WIDTH));
            root.setAttribute("height", Integer.toString(picture.height()));
            root.setAttribute("role", "img");
            root.insertBefore(document.createElementNS(SVG_NAMES, "title"), root.getFirstChild())
                    .setTextContent(Lettering.plain(picture.title()));
            tidy(root, Typeface.REGULAR, 12);
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(root), new StreamResult(text));
            return text.toString();
        } catch (ParserConfigurationException | TransformerException fault) {
            throw new IllegalStateException("every Java platform can write XML", fault);
        }
    }

    /** Names fonts that a reader has, and drops the empty labels of ticks and the ids that a page would repeat. */
    private static void tidy(Element element, Typeface inherited, float inheritedSize) {
        Typeface face = "bold".equals(element.getAttribute("font-weight")) ? Typeface.BOLD : inherited;
        float size = element.hasAttribute("font-size")
                ? Float.parseFloat(element.getAttribute("font-size").replace("px", ""))
                : inheritedSize;
        if ("text".equals(element.getNodeName())) {
            keepWidth(element, face.at(size));
        }
        if (element.hasAttribute("font-family")) {

            element.setAttribute("font-family", Typeface.SANS_IN_CSS);
        }
        if ("defs".equals(element.getNodeName())) {
            element.removeAttribute("id");
        }
        Node child = element.getFirstChild();
        while (child != null) {
            Node next = child.getNextSibling();
            if ("text".equals(child.getNodeName()) && child.getTextContent().isEmpty()) {
                element.removeChild(child);
            } else if (child instanceof Element inner) {
                tidy(inner, face, size);
            }
            child = next;
        }
    }

    /** A reader with only a wider font then still gets the same layout. */
    private static void keepWidth(Element text, Font font) {
        if (font.canDisplayUpTo(text.getTextContent()) < 0) {
            text.setAttribute(
                    "textLength",
                    Figures.of(
                            font.getStringBounds(text.getTextContent(), new FontRenderContext(null, true, true))
                                    .getWidth(),
                            4));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
    }

    private static final class Ids extends SVGIDGenerator {
        private final String prefix;

        Ids(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public String generateID(String kind) {
            return prefix + super.generateID(kind);
        }
    }

    /** Batik's own encoder needs its codecs. */
    private static final class Images extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream stream) throws SVGGraphics2DIOException {
            try {
                stream.write(png(image));
            } catch (IOException fault) {
                throw new SVGGraphics2DIOException(fault);
            }
        }
    }
}
