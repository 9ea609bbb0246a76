package org.kigumi.report.html;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneSolid;
import org.kigumi.scene.Shading;
import org.kigumi.scene.SolidCategory;
import org.kigumi.scene.Viewpoint;

/**
 * The 3D replay of a report: the scene and its frames, packed for replay.js. It holds no text of
 * the user's.
 */
record ReplaySection(Playback run, DamageColours palette) {
  private static final Messages TEXT = Messages.of(ReplaySection.class);

  /** A node's movement is kept to this, in m. */
  private static final double GRAIN = 0.0005;

  /** The most coordinates in all frames together. A larger run keeps fewer of its frames. */
  private static final double MOST_NUMBERS = 6e6;

  /** That of the canvas in report.css. */
  private static final double ASPECT = 1.6;

  void addTo(HtmlBuilder page) throws IOException, InputException {
    Scene scene = run.scene();
    int stride =
        (int) Math.ceil(scene.rest().length * (double) run.result().frameCount() / MOST_NUMBERS);
    int last = run.result().frameCount() - 1;
    int[] frames =
        IntStream.concat(
                IntStream.iterate(0, frame -> frame < last, frame -> frame + stride),
                IntStream.of(last))
            .toArray();
    page.markup("<section id=\"replay\">")
        .element("h2", TEXT.get("section.replay"))
        .element(
            "p", TEXT.get("replay") + (stride > 2 ? " " + TEXT.get("replay.thinned", stride) : ""))
        .markup("<canvas></canvas>")
        .element("p id=\"plain\" hidden", TEXT.get("replay.plain"))
        .markup("<div class=\"controls\">")
        .element(
            "button id=\"play\" data-pause=\"" + TEXT.get("replay.pause") + "\"",
            TEXT.get("replay.play"))
        .markup(
            "<input id=\"time\" type=\"range\" min=\"0\" step=\"0.01\" value=\"0\" aria-label=\""
                + TEXT.get("replay.time")
                + "\"><output id=\"clock\"></output>");
    select(page, "speed", List.of(1.0, 0.5, 0.25, 0.1));
    select(page, "magnify", List.of(1.0, 2.0, 5.0, 10.0));
    for (SolidCategory category :
        List.of(SolidCategory.WALLS, SolidCategory.FLOORS, SolidCategory.ROOF)) {
      page.markup(
              "<label><input type=\"checkbox\" checked data-category=\""
                  + category.ordinal()
                  + "\">")
          .element("span", category.label())
          .markup("</label>");
    }
    page.markup(
            "</div></section>\n<script type=\"text/plain\" id=\"scene\">"
                + packed(new Gson().toJson(description(frames)).getBytes(StandardCharsets.UTF_8))
                + "</script>\n")
        .markup(
            "<script type=\"text/plain\" id=\"frames\">"
                + packed(movements(frames))
                + "</script>\n<script>"
                + HtmlBuilder.resource("replay.js")
                + "</script>\n");
  }

  private static void select(HtmlBuilder page, String id, List<Double> factors) {
    page.markup("<label>")
        .element("span", TEXT.get("replay." + id))
        .markup("<select id=\"" + id + "\">");
    factors.forEach(
        factor -> page.element("option value=\"" + factor + "\"", "× " + Numbers.brief(factor)));
    page.markup("</select></label>");
  }

  private Map<String, Object> description(int[] frames) throws IOException, InputException {
    Scene scene = run.scene();
    Viewpoint view = Viewpoint.Standard.CORNER.of(run.bounds(), ASPECT);
    Map<String, Object> all =
        new TreeMap<>(
            Map.of(
                "rest",
                scene.rest(),
                "grain",
                GRAIN,
                "tearing",
                SceneSolid.TEARING,
                "ground",
                scene.ground(),
                "centre",
                scene.centre().toArray(),
                "times",
                Arrays.stream(frames)
                    .mapToDouble(frame -> Numbers.rounded(run.result().frameTime(frame), 4))
                    .toArray(),
                "damage",
                DamageColours.states().stream().map(state -> palette.colour(state, 0)).toList(),
                "solids",
                scene.solids().stream().map(this::solid).toList()));
    all.put(
        "view",
        Map.of(
            "target",
            view.target().toArray(),
            "distance",
            view.distance(),
            "bearing",
            view.bearing(),
            "pitch",
            view.pitch(),
            "half",
            Viewpoint.HALF_VIEW));
    all.put(
        "light",
        Map.of(
            "sun",
            Shading.SUN.toArray(),
            "sky",
            Shading.SKY,
            "ground",
            Shading.GROUND,
            "size",
            Shading.SHADOW_SIZE,
            "bias",
            Shading.shadowBias(scene),
            "reach",
            Shading.REACH * scene.radius(),
            "matrix",
            Shading.sunMatrix(scene).get(new float[16]),
            "vertex",
            Shading.shader("scene.vert"),
            "fragment",
            Shading.shader("scene.frag")));
    return all;
  }

  /** Offsets are in tenths of a mm, and a time of −1 is never. */
  private Map<String, Object> solid(SceneSolid solid) {
    return new TreeMap<>(
        Map.of(
            "category",
            solid.category().ordinal(),
            "colour",
            solid.colour(),
            "shownFrom",
            solid.shownFrom().ordinal(),
            "seams",
            solid.seams(),
            "turn",
            List.of(solid.turn().from(), solid.turn().to(), solid.turn().toward()),
            "reached",
            DamageColours.states().stream()
                .mapToDouble(state -> run.timeOf(solid, state))
                .map(time -> Double.isFinite(time) ? Numbers.rounded(time, 4) : -1)
                .toArray(),
            "points",
            solid.points().stream()
                .flatMapToLong(
                    point ->
                        LongStream.concat(
                            LongStream.of(point.node()),
                            Arrays.stream(point.offset().toArray())
                                .mapToLong(value -> Math.round(value * 1e4))))
                .toArray()));
  }

  /** Each coordinate's change from the frame before, as a little-endian int16. */
  private byte[] movements(int[] frames) throws IOException, InputException {
    float[] rest = run.scene().rest();
    int[] reached = new int[rest.length];
    ByteBuffer bytes =
        ByteBuffer.allocate(Short.BYTES * rest.length * frames.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int frame : frames) {
      float[] nodes = run.scene().nodes(run.result().frame(frame));
      for (int i = 0; i < rest.length; i++) {
        int change =
            Math.clamp(
                Math.round((nodes[i] - rest[i]) / GRAIN) - reached[i],
                Short.MIN_VALUE,
                Short.MAX_VALUE);
        reached[i] += change;
        bytes.putShort((short) change);
      }
    }
    return bytes.array();
  }

  private static String packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }
}
