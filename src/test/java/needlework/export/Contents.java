package needlework.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.w3c.dom.NodeList;

/** Reads exported files back. */
public final class Contents {
    /** A GIF's frame as a viewer shows it, laid over those before. */
    public record Shown(BufferedImage image, int centiseconds) {}

    private Contents() {}

    public static List<String> svgTexts(byte[] svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(k -> texts.item(k).getTextContent().replace("\u200e", ""))
                .toList();
    }

    /** The text of each page, with all white space as single spaces. */
    public static List<String> pdfPages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    public static BufferedImage image(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    public static List<Shown> gifFrames(byte[] gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
        List<Shown> frames = new ArrayList<>();
        for (int k = 0; k < reader.getNumImages(true); k++) {
            IIOMetadataNode about =
                    (IIOMetadataNode) reader.getImageMetadata(k).getAsTree("javax_imageio_gif_image_1.0");
            BufferedImage screen =
                    new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = screen.createGraphics();
            if (k > 0) {
                graphics.drawImage(frames.get(k - 1).image(), 0, 0, null);
            }
            graphics.drawImage(
                    reader.read(k),
                    number(about, "ImageDescriptor", "imageLeftPosition"),
                    number(about, "ImageDescriptor", "imageTopPosition"),
                    null);
            frames.add(new Shown(screen, number(about, "GraphicControlExtension", "delayTime")));
        }
        return frames;
    }

    public static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static int number(IIOMetadataNode root, String node, String attribute) {
        return Integer.parseInt(
                ((IIOMetadataNode) root.getElementsByTagName(node).item(0)).getAttribute(attribute));
    }
}
