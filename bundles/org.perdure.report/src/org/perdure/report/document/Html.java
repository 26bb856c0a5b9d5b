package org.perdure.report.document;

import java.util.List;
import java.util.stream.Collectors;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.PictureFiles;
import org.perdure.report.picture.Typeface;

/** A document as one page that loads nothing and runs nothing. */
final class Html {
    private static final String STYLE = """
        body { font: 15px/1.45 %s; color: #1a1a1a; max-width: 860px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
        h1 { font-size: 1.7em; margin-bottom: .1em } .byline, figcaption { color: #555; font-size: .9em }
        h2 { border-bottom: 1px solid #999; margin-top: 1.8em } h4 { margin-bottom: .3em } h2, h3, h4 { break-after: avoid }
        .banner { border-left: 8px solid; background: #f4f4f4; padding: .8em 1em; font-size: 1.1em }
        .wide { overflow-x: auto } table { border-collapse: collapse; font-size: .9em; margin: .4em 0; overflow-wrap: break-word }
        th, td { text-align: left; vertical-align: top; padding: .2em .7em; border-bottom: 1px solid #ddd } th { background: #f4f4f4; border: 0 }
        .sign table { width: 100%% } .sign td { height: 3em; vertical-align: bottom; border-color: #555 }
        figure { margin: 1.4em 0; break-inside: avoid } svg { display: block; max-width: 100%%; height: auto; margin: auto }
        pre { font: 12.5px/1.4 'Liberation Mono', Consolas, Menlo, monospace; background: #f7f7f7; padding: .8em; white-space: pre-wrap }
        @media print { body { margin: 0; font-size: 10pt } }
        """.formatted(Typeface.SANS_IN_CSS);

    private final Document document;
    private final StringBuilder html = new StringBuilder();
    private int figures;

    Html(Document document) {
        this.document = document;
    }

    String page() {
        html.append("""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            """);
        element("title", document.title());
        html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", document.title());
        html.append("<p class=\"byline\">").append(escaped(document.byline())).append("</p>\n");
        document.blocks().forEach(this::add);
        return html.append("</body>\n</html>\n").toString();
    }

    private static String escaped(String text) {
        return Lettering.plain(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void element(String name, String text) {
        html.append('<')
                .append(name)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(name)
                .append(">\n");
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            element("h" + (heading.level() + 1), heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", paragraph.text());
        } else if (block instanceof Block.Banner banner) {
            html.append("<p class=\"banner\" style=\"border-color: #%06x\"><strong>%s</strong> %s</p>\n"
                    .formatted(
                            banner.tone().colour().getRGB() & 0xFFFFFF,
                            escaped(banner.lead()),
                            escaped(banner.text())));
        } else if (block instanceof Block.Bullets bullets) {
            html.append("<ul>\n");
            bullets.items().forEach(item -> element("li", item));
            html.append("</ul>\n");
        } else if (block instanceof Block.Table table) {
            add(table, "wide");
        } else if (block instanceof Block.Signatures signatures) {
            add(signatures.table(), "sign");
        } else if (block instanceof Block.Listing listing) {
            html.append(listing.lines().stream()
                    .map(Html::escaped)
                    .collect(Collectors.joining("\n", "<pre>\n", "</pre>\n")));
        } else if (block instanceof Block.Illustrated figure) {
            figures++;
            html.append("<figure>\n")
                    .append(PictureFiles.svg(figure.picture(), "f" + figures + "-"))
                    .append('\n');
            element("figcaption", figure.caption(figures));
            html.append("</figure>\n");
        }
    }

    private void add(Block.Table table, String kind) {
        html.append("<div class=\"").append(kind).append("\"><table>\n");
        int columns = table.columns();
        for (int k = 0; k < table.rows().size(); k++) {
            List<String> row = table.rows().get(k);
            html.append("<tr>");
            for (int column = 0; column < columns; column++) {
                element(k < table.headRows() ? "th" : "td", column < row.size() ? row.get(column) : "");
            }
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
    }
}
