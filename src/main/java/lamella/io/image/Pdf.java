package lamella.io.image;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import lamella.render.style.Sheet;
import lamella.render.style.Typeface;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** PDF of one page, the size of the figure, with its font embedded. Fields are embedded at the page's DPI. */
public final class Pdf {

    private Pdf() {}

    public static void write(OutputStream out, Sheet sheet, Page page) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream typeface = Typeface.open();
                EmbeddedText text = new EmbeddedText(PDType0Font.load(document, typeface))) {
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, (float) sheet.width(), (float) sheet.height());
            g.setFontTextDrawer(text);
            sheet.painter().paint(g, page.pixelsAcross() / sheet.width());
            g.dispose();

            float scale = (float) (page.width() * Page.POINTS_PER_MM / sheet.width());
            PDPage pdfPage = new PDPage(new PDRectangle(scale * (float) sheet.width(), scale * (float) sheet.height()));
            document.addPage(pdfPage);
            try (PDPageContentStream content = new PDPageContentStream(document, pdfPage)) {
                content.transform(Matrix.getScaleInstance(scale, scale));
                content.drawForm(g.getXFormObject());
            }
            document.getDocumentInformation().setCreator(Format.SOFTWARE);
            document.save(out);
        }
    }

    /** Text in our font stays text. A title in a script that it lacks is drawn as outlines. */
    private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;

        EmbeddedText(PDFont embedded) {
            this.embedded = embedded;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return Typeface.isOurs(font) ? embedded : null;
        }
    }
}
