package lamella.io.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import lamella.render.style.Sheet;
import lamella.scenario.value.Numbers;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG, in which lines stay lines and text stays text. Fields are embedded at the page's DPI. */
public final class Svg {
    private Svg() {}

    public static void write(OutputStream out, Sheet sheet, Page page) throws IOException {
        try {
            SVGGeneratorContext context =
                    SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .newDocument());
            context.setComment(" Drawn by " + Format.SOFTWARE + " ");
            // With Batik's four decimals, a raster's scale would be off by a visible part of a cell.
            context.setPrecision(6);
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            sheet.painter().paint(g, page.pixelsAcross() / sheet.width());
            Element root = g.getRoot();
            root.setAttribute("width", Numbers.exact(page.width()) + "mm");
            root.setAttribute("height", Numbers.rounded(page.width() * sheet.height() / sheet.width(), 6) + "mm");
            root.setAttribute(
                    "viewBox", "0 0 " + Numbers.rounded(sheet.width(), 6) + " " + Numbers.rounded(sheet.height(), 6));
            Element metadata = root.getOwnerDocument().createElementNS(root.getNamespaceURI(), "metadata");
            metadata.setTextContent(Format.SOFTWARE);
            root.appendChild(metadata);
            nameFallbackFonts(root);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(bytes));
            bytes.writeTo(out);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IOException("Java's XML writer failed", e);
        }
    }

    /** Arial and Helvetica have the widths of our font. */
    private static void nameFallbackFonts(Element root) {
        NodeList texts = root.getElementsByTagName("text");
        for (int k = 0; k < texts.getLength(); k++) {
            ((Element) texts.item(k)).setAttribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
        }
    }
}
