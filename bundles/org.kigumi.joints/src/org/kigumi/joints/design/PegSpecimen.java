package org.kigumi.joints.design;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.TableRow;
import org.kigumi.joints.curve.CurveSample;

/**
 * One test of an 18 mm oak peg in double shear, through larch glulam whose side members lie across
 * the load (HOWTEC 1997, chapter 1, table 1-3).
 *
 * @param thicknesses the report's letter, A to D
 * @param distances the report's digit, 1 to 5
 */
public record PegSpecimen(
    String name, char thicknesses, char distances, CurveSample peak, CurveSample ultimate) {
  private static final double TONNE_FORCE = 1000 * DowelFastener.KILOGRAM_FORCE;

  /** All sixty. */
  public static List<PegSpecimen> tests() {
    try (InputStream table =
        Objects.requireNonNull(PegSpecimen.class.getResourceAsStream("pegs.csv"))) {
      return Csv.rows(new String(table.readAllBytes(), StandardCharsets.UTF_8), ',').stream()
          .map(PegSpecimen::of)
          .toList();
    } catch (IOException | InputException damaged) {
      throw new IllegalStateException(damaged);
    }
  }

  private static PegSpecimen of(TableRow row) {
    String name = row.cell(0);
    return new PegSpecimen(name, name.charAt(3), name.charAt(4), point(row, 1), point(row, 3));
  }

  private static CurveSample point(TableRow row, int first) {
    return new CurveSample(
        Double.parseDouble(row.cell(first + 1)) / 1000,
        Double.parseDouble(row.cell(first)) * TONNE_FORCE);
  }
}
