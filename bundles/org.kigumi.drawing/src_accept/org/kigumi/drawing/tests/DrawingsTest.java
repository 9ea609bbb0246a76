package org.kigumi.drawing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Drafter;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.w3c.dom.NodeList;

class DrawingsTest {
  @TempDir Path folder;

  private static List<String> captions(Drawing drawing) {
    return drawing.marks().stream()
        .filter(DrawingMark.Caption.class::isInstance)
        .map(mark -> ((DrawingMark.Caption) mark).text())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-storey", "modern-house", "stone-base", "temple-hall", "pagoda"})
  void everyElementIsDrawnOnSomePlanAndEverySheetCanBeDrawn(String name) throws Exception {
    House house = Drafter.example(name + ".kigumi").house();
    Set<Item> drawn =
        DrawingSheet.datums(house).stream()
            .map(datum -> Drawing.of(house, datum))
            .filter(drawing -> drawing.sheet() instanceof FramingPlan)
            .flatMap(drawing -> drawing.items().stream())
            .filter(item -> !item.marks().isEmpty())
            .map(ItemMarks::item)
            .collect(Collectors.toSet());
    assertTrue(drawn.containsAll(house.getElements()));
  }

  @Test
  void planHasItsGridNamesAndDimensions() throws Exception {
    Drafter box = Drafter.box();
    List<String> captions = captions(Drawing.of(box.house(), box.datum("1F")));
    assertTrue(
        captions.containsAll(List.of("X1", "X11", "Y9", "9,100", "7,280", "Structural plywood")),
        captions.toString());
    assertEquals(18, captions.stream().filter("910"::equals).count());
  }

  @Test
  void storeyBelowIsShownButCannotBePicked() throws Exception {
    Drafter box = Drafter.box();
    Drawing upper = Drawing.of(box.house(), box.datum("2F"));
    assertEquals(
        2 * box.members(Role.COLUMN).size(), upper.over().size(), "a cross for each column");
    assertTrue(upper.items().stream().noneMatch(item -> item.item() instanceof Wall));
  }

  @Test
  void elevationShowsItsOwnLineAndCutsTheBeamsThatMeetIt() throws Exception {
    Drafter box = Drafter.box();
    assertEquals(
        5 + 8 + 2 + 4, box.on("Y1").size(), "columns, panels, sill and beam, and four cut timbers");
  }

  @Test
  void svgIsToScaleAndKeepsNamesAsText() throws Exception {
    Drafter box = Drafter.box();
    box.house().setName("<script>山田 & 邸");
    assertEquals(
        50,
        DrawingFiles.write(box.house(), box.datum("1F"), List.of(), folder.resolve("plan.SVG")));
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("plan.SVG").toFile())
            .getElementsByTagName("text");
    Map<String, Double> across = new HashMap<>();
    IntStream.range(0, texts.getLength())
        .mapToObj(texts::item)
        .forEach(
            text ->
                across.put(
                    text.getTextContent(),
                    Double.valueOf(
                        text.getAttributes()
                            .getNamedItem("transform")
                            .getNodeValue()
                            .split("[(,]")[1])));
    assertEquals(9100.0 / 50, across.get("X11") - across.get("X1"), 0.01);
    assertTrue(across.keySet().stream().anyMatch(text -> text.startsWith("<script>山田 & 邸")));
  }

  @Test
  void pdfIsOneA3PageWithItsText() throws Exception {
    Drafter box = Drafter.box();
    DrawingFiles.write(box.house(), box.datum("Y1"), List.of(), folder.resolve("elevation.pdf"));
    try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("elevation.pdf")))) {
      assertEquals(1, pdf.getNumberOfPages());
      assertEquals(420, pdf.getPageSize(1).getWidth() * 25.4 / 72, 0.1);
      assertTrue(new PdfTextExtractor(pdf).getTextFromPage(1).contains("2,850"));
    }
    assertThrows(
        InputException.class,
        () ->
            DrawingFiles.write(
                box.house(), box.datum("Y1"), List.of(), folder.resolve("elevation.dxf")));
  }
}
