package org.kigumi.cad.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.framing.HouseFramer;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.model.House;
import org.kigumi.solver.Vec3;

/**
 * Reads IFC files of 50 MB, against the time that it takes to split the same file into lines and
 * words.
 */
final class ImportBenchmark {
  private static final int SIZE = 50 << 20;

  private ImportBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path file = Path.of(arguments[0], arguments[2] + ".ifc");
    if (arguments[1].equals("write")) {
      IfcText ifc = new IfcText(arguments[2].equals("meshes"), 0, Vec3.ZERO);
      House house = Runs.reference("two-storey");
      for (int copy = 0; ifc.length() < SIZE; copy++) {
        ifc.add(
            new Precut(house, copy, true), new Vec3(10_920 * (copy % 12), 9_100 * (copy / 12), 0));
      }
      Files.writeString(file, ifc.text());
      return;
    }
    long start = System.nanoTime();
    CadModel survey = CadFiles.read(file, BeamHeight.AUTO);
    double read = (System.nanoTime() - start) / 1e9;
    ImportResult imported = HouseFramer.run(survey, ImportOptions.USUAL);
    double framed = (System.nanoTime() - start) / 1e9;
    try (Stream<String> lines = Files.lines(file)) {
      Pattern marks = Pattern.compile("[(),=]");
      long words = lines.mapToLong(line -> marks.split(line).length).sum();
      double split = (System.nanoTime() - start) / 1e9 - framed;
      System.out.printf(
          Locale.ROOT,
          "%s: %d MB, %d words, %d pieces to %d elements; read in %.1f s and framed by %.1f s, %.1f and %.1f times the splitting; heap limit %d MB%n",
          arguments[2],
          Files.size(file) >> 20,
          words,
          survey.pieces().size(),
          imported.house().getElements().size(),
          read,
          framed,
          read / split,
          framed / split,
          Runtime.getRuntime().maxMemory() >> 20);
    }
  }
}
