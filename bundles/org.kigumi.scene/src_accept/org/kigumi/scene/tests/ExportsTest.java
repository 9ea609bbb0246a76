package org.kigumi.scene.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jcodec.api.FrameGrab;
import org.jcodec.common.model.Picture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.Wall;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.report.chart.DamageMap;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.html.RunReport;
import org.kigumi.result.report.DamageTimeline;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.export.ExportRange;
import org.kigumi.scene.export.RenderJob;
import org.w3c.dom.NodeList;

/** The files that a result is exported to, read back by other means than wrote them. */
class ExportsTest {
  private static final String MARKUP = "<script>alert(1)</script>";
  private static final int WIDTH = 320;
  private static final int HEIGHT = 240;

  @TempDir static Path folder;
  private static Playback run;

  @BeforeAll
  static void shakeAHutWithAwkwardNames() throws Exception {
    House hut = Runs.reference("hut");
    hut.setName(MARKUP);
    hut.setNote("</table>" + MARKUP);
    hut.getLevels().getFirst().setId(MARKUP);
    hut.getElements()
        .forEach(
            element ->
                element.setId(
                    element instanceof Wall ? "=1+" + element.getId() : MARKUP + element.getId()));
    run = Runs.record(hut, BuiltInWave.VERY_RARE.motion().scaled(4).window(3, 9), folder);
  }

  @AfterAll
  static void close() throws IOException {
    run.close();
  }

  private static Path render(String name, double time, ExportRange clip) throws Exception {
    new RenderJob(
            List.of(run),
            SceneStyle.PLAIN,
            Viewpoint.Standard.CORNER.of(run.bounds(), 4.0 / 3),
            WIDTH,
            HEIGHT,
            time,
            clip)
        .write(folder.resolve(name), ProgressMonitor.NONE);
    return folder.resolve(name);
  }

  @Test
  void namesStayTextInTheReport() throws Exception {
    new RunReport(
            run, DamageColours.USUAL, false, Optional.empty(), Optional.empty(), Optional.empty())
        .write(folder.resolve("report.html"));
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains("<h1>&lt;script&gt;alert(1)"));
    assertFalse(page.contains("<script>alert"));
  }

  @Test
  void namesStayTextInEveryTable() throws Exception {
    for (String table :
        List.of(
            DamageTimeline.csv(run.result()),
            LoopCharts.of(run, "=1+W1").getFirst().csv(),
            DamageMap.of(
                    run,
                    HouseLevels.all(run.house()).getFirst(),
                    run.duration(),
                    DamageColours.USUAL)
                .csv())) {
      assertTrue(table.contains("=1+W"));
      assertFalse(Pattern.compile("(?m)(^|,)\"?=").matcher(table).find(), table.substring(0, 200));
    }
  }

  @Test
  void videoShowsWhatThePictureOfThatMomentDoes() throws Exception {
    ExportRange clip = new ExportRange(1, 3, 2, 5);
    Picture decoded = FrameGrab.getFrameFromFile(render("clip.mp4", 0, clip).toFile(), 5);
    assertTrue(lumaError(decoded, ImageIO.read(render("same.png", 3, clip).toFile())) < 2);
    assertTrue(lumaError(decoded, ImageIO.read(render("other.png", 0, clip).toFile())) > 2.5);
  }

  /** The mean, in BT.601's 219 steps. */
  private static double lumaError(Picture decoded, BufferedImage image) {
    return IntStream.range(0, WIDTH * HEIGHT)
        .mapToDouble(
            at -> {
              int rgb = image.getRGB(at % WIDTH, at / WIDTH);
              return Math.abs(
                  decoded.getPlaneData(0)[at]
                      + 128
                      - (16
                          + 219
                              / 255.0
                              * (0.299 * (rgb >> 16 & 255)
                                  + 0.587 * (rgb >> 8 & 255)
                                  + 0.114 * (rgb & 255))));
            })
        .average()
        .orElseThrow();
  }

  @Test
  void gltfMovesItsJointsAsTheNodesMoved() throws Exception {
    ByteBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(render("clip.glb", 0, new ExportRange(0, 1, 1, 10))))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(file.capacity(), file.getInt(8));
    JsonObject root =
        JsonParser.parseString(
                new String(file.array(), 20, file.getInt(12), StandardCharsets.UTF_8))
            .getAsJsonObject();
    JsonObject animation = item(root, "animations", 0);
    float[] nodes = run.nodesAt(1);
    int checked = 0;
    for (JsonElement channel : animation.getAsJsonArray("channels")) {
      if (channel
          .getAsJsonObject()
          .getAsJsonObject("target")
          .get("path")
          .getAsString()
          .equals("translation")) {
        JsonObject output =
            item(
                root,
                "accessors",
                item(animation, "samplers", channel.getAsJsonObject().get("sampler").getAsInt())
                    .get("output")
                    .getAsInt());
        int last =
            28
                + file.getInt(12)
                + item(root, "bufferViews", output.get("bufferView").getAsInt())
                    .get("byteOffset")
                    .getAsInt()
                + 12 * 10;
        assertTrue(
            IntStream.range(0, nodes.length / 3)
                .anyMatch(
                    node ->
                        IntStream.range(0, 3)
                            .allMatch(
                                axis -> nodes[3 * node + axis] == file.getFloat(last + 4 * axis))));
        checked++;
      }
    }
    assertTrue(checked >= 2 * run.house().getElements().size());
  }

  private static JsonObject item(JsonObject parent, String list, int index) {
    return parent.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  @Test
  void vtkHoldsThePointsOfEachFrame() throws Exception {
    NodeList sets =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(render("clip.pvd", 0, new ExportRange(1, 2, 1, 2)).toFile())
            .getElementsByTagName("DataSet");
    assertEquals(3, sets.getLength());
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                folder
                    .resolve(sets.item(2).getAttributes().getNamedItem("file").getTextContent())
                    .toFile())
            .getElementsByTagName("DataArray")
            .item(0)
            .getTextContent();
    // A header of four numbers takes 24 letters.
    byte[] bytes =
        new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text.substring(24))))
            .readAllBytes();
    float[] points = new float[bytes.length / 4];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(points);
    SceneFrame still = run.stillAt(2, SceneStyle.PLAIN);
    assertArrayEquals(Arrays.copyOf(still.corners(), 12 * still.count()), points);
  }

  @Test
  void refusedExportLeavesTheOldFile() throws Exception {
    Path old = Files.writeString(folder.resolve("old.mp4"), "old");
    assertThrows(
        InputException.class, () -> render("old.mp4", 0, new ExportRange(500, 600, 1, 25)));
    assertThrows(InputException.class, () -> render("old.mp4", 0, new ExportRange(0, 6, 0.01, 60)));
    assertEquals("old", Files.readString(old));
  }
}
