package org.kigumi.motion.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.RecordUnit;

/** Reads a boring log, and slices its layers for analysis. */
public final class BoringLog {
  private static final Messages TEXT = Messages.of(BoringLog.class);
  private static final int MOST_LINES = 5000;
  private static final int MOST_SLICES = 200;

  private static final InputRange DEPTH = new InputRange(0, 300, "m");
  private static final InputRange BLOWS = new InputRange(0, 1000, "");
  private static final InputRange VELOCITY = new InputRange(30, 4000, "m/s");
  private static final InputRange DENSITY = new InputRange(1.01, 3, "t/m³");
  private static final InputRange PLASTICITY = new InputRange(0, 200, "");
  private static final InputRange DAMPING = new InputRange(0, 40, "%");
  private static final InputRange STRAIN = new InputRange(1e-6, 100, "%");
  private static final InputRange MODULUS_RATIO = new InputRange(0.001, 1.1, "");

  private static final double GRAVITY = RecordUnit.G.inSi();
  private static final double WATER_DENSITY = 1000;

  /** The mean effective stress over the vertical, where the earth pressure at rest is a half. */
  private static final double MEAN_STRESS_SHARE = 2 / 3.0;

  /** In Pa. Below it Darendeli's damping would grow without bound. */
  private static final double LEAST_STRESS = 5000;

  /** A shear wave crosses a slice in at most this, in s: a quarter of a cycle at 25 Hz. */
  private static final double SLICE_TIME = 0.01;

  private final Map<String, NavigableMap<Double, TableCurve.Point>> curves = new HashMap<>();
  private final List<SoilLayer> layers = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();
  private OptionalDouble waterDepth = OptionalDouble.empty();
  private double depth;

  /** The whole weight of the soil so far, in Pa. */
  private double overburden;

  private BoringLog() {}

  public static SoilColumn read(Path file) throws InputException {
    String text = TextFile.read(file);
    try {
      return new BoringLog().column(rows(text));
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  /** Titles may come first. */
  private static List<LogRow> rows(String text) throws InputException {
    TextFile.limitLines(text, MOST_LINES);
    List<TableRow> rows =
        Csv.rows(
            text,
            Csv.delimiterAfter("layer|層", text).orElseThrow(() -> TEXT.refusal("log.noLayer")));
    NumberStyle style = NumberStyle.of(rows.stream().flatMap(row -> row.cells().stream()).toList());
    return rows.stream()
        .map(row -> new LogRow(row, style))
        .dropWhile(
            row ->
                !isKnown(row)
                    && row.row().cells().stream().filter(NumberStyle::looksNumeric).count() < 2)
        .toList();
  }

  private static boolean isKnown(LogRow row) {
    return row.kind().matches("layer|water|bedrock|curve");
  }

  private SoilColumn column(List<LogRow> rows) throws InputException {
    List<LinearMedium> bedrocks = new ArrayList<>();
    for (LogRow row : rows) {
      switch (row.kind()) {
        case "water" -> readWater(row);
        case "curve" -> readCurvePoint(row);
        case "bedrock" -> bedrocks.add(bedrock(row));
        case "layer" -> row.requireAtMost(8);
        default -> throw row.refusal("log.unknownRow", TextFile.excerpt(row.text(0)));
      }
    }
    for (LogRow row : rows) {
      if (row.kind().equals("layer")) {
        readLayer(row);
      }
    }
    if (bedrocks.size() != 1 || layers.isEmpty()) {
      throw layers.isEmpty() ? TEXT.refusal("log.noLayer") : TEXT.refusal("log.bedrock");
    }
    return new SoilColumn(List.copyOf(layers), bedrocks.getFirst(), List.copyOf(assumptions));
  }

  private void readWater(LogRow row) throws InputException {
    row.requireAtMost(2);
    if (waterDepth.isPresent()) {
      throw row.refusal("log.waterTwice");
    }
    waterDepth = OptionalDouble.of(row.required(1, "water", DEPTH));
  }

  private void readCurvePoint(LogRow row) throws InputException {
    row.requireAtMost(5);
    double strain = row.required(2, "strain", STRAIN) / 100;
    TableCurve.Point point =
        new TableCurve.Point(
            row.required(3, "modulus", MODULUS_RATIO), row.required(4, "damping", DAMPING) / 100);
    NavigableMap<Double, TableCurve.Point> curve =
        curves.computeIfAbsent(row.text(1), id -> new TreeMap<>());
    if (!curve.isEmpty() && strain <= curve.lastKey()) {
      throw row.refusal("log.strainOrder");
    }
    curve.put(strain, point);
  }

  private static LinearMedium bedrock(LogRow row) throws InputException {
    row.requireAtMost(4);
    return new LinearMedium(
        row.required(1, "velocity", VELOCITY),
        1000 * row.required(2, "density", DENSITY),
        row.optional(3, "damping", DAMPING).orElse(0) / 100);
  }

  private void readLayer(LogRow row) throws InputException {
    double bottom = row.required(1, "bottom", DEPTH);
    if (bottom < depth + 0.01) {
      throw row.refusal("log.depthOrder", bottom, depth);
    }
    double velocity = velocity(row);
    double density = 1000 * valueOrUsual(row, 5, "density", DENSITY, kind -> kind.usualDensity);
    DoubleFunction<SoilCurve> curveAtStress = curve(row);
    int slices = (int) Math.ceil((bottom - depth) / (velocity * SLICE_TIME));
    if (layers.size() + slices > MOST_SLICES) {
      throw row.refusal("log.tooDeep", MOST_SLICES);
    }
    double thickness = (bottom - depth) / slices;
    for (int i = 0; i < slices; i++) {
      double top = depth + i * thickness;
      double submerged = Math.max(0, top + thickness / 2 - waterDepth.orElse(0));
      double vertical =
          overburden + GRAVITY * (density * thickness / 2 - WATER_DENSITY * submerged);
      SoilCurve curve = curveAtStress.apply(Math.max(LEAST_STRESS, MEAN_STRESS_SHARE * vertical));
      layers.add(new SoilLayer(top, thickness, velocity, density, curve));
      overburden += GRAVITY * density * thickness;
    }
    depth = bottom;
  }

  private double velocity(LogRow row) throws InputException {
    OptionalDouble blows = row.optional(3, "blows", BLOWS);
    OptionalDouble measured = row.optional(4, "velocity", VELOCITY);
    if (measured.isPresent()) {
      return measured.getAsDouble();
    }
    SoilKind kind = kind(row);
    if (!(blows.orElse(0) >= 1 && blows.orElse(0) <= kind.mostBlows)) {
      throw row.refusal("log.noVelocity", kind.mostBlows);
    }
    double velocity = kind.velocityAtOneBlow * StrictMath.cbrt(blows.getAsDouble());
    assumptions.add(
        TEXT.get("assumed.velocity", row.row().line(), Math.rint(velocity), blows.getAsDouble()));
    return velocity;
  }

  private DoubleFunction<SoilCurve> curve(LogRow row) throws InputException {
    String id = row.text(7).startsWith("#") ? "" : row.text(7);
    if (!id.isEmpty()) {
      TableCurve own =
          new TableCurve(
              Optional.ofNullable(curves.get(id))
                  .orElseThrow(() -> row.refusal("log.noCurve", TextFile.excerpt(id))));
      return stress -> own;
    }
    if (waterDepth.isEmpty()) {
      throw row.refusal("log.noWater");
    }
    double plasticity =
        valueOrUsual(row, 6, "plasticity", PLASTICITY, kind -> kind.usualPlasticity);
    return stress -> new DarendeliCurve(plasticity, stress);
  }

  private double valueOrUsual(
      LogRow row, int index, String name, InputRange range, ToDoubleFunction<SoilKind> usual)
      throws InputException {
    OptionalDouble given = row.optional(index, name, range);
    if (given.isPresent()) {
      return given.getAsDouble();
    }
    double value = usual.applyAsDouble(kind(row));
    if (value != 0) {
      assumptions.add(TEXT.get("assumed." + name, row.row().line(), value));
    }
    return value;
  }

  private static SoilKind kind(LogRow row) throws InputException {
    return SoilKind.named(row.text(2))
        .orElseThrow(() -> row.refusal("log.unknownSoil", TextFile.excerpt(row.text(2))));
  }
}
