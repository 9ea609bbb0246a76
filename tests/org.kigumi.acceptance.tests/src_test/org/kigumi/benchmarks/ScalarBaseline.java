package org.kigumi.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.motion.Motion;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/**
 * The yardstick for speed: a program of one file with the same elements, less their failure, that
 * steps at 2e-4 s in plain loops and records nothing. It runs in a JVM of its own.
 */
record ScalarBaseline(Path mesh, Path motion, double seconds, double frequency) {
  static final Path PROGRAM =
      Path.of(
          System.getenv()
              .getOrDefault(
                  "KIGUMI_BASELINE",
                  Checkout.ROOT.resolveSibling("shared/trial/Explicit.java").toString()));

  /** For a spring that the element does not have. */
  private static final Skeleton NONE = Skeleton.of(1, 1, 2, 0);

  static ScalarBaseline of(SettledHouse house, Motion shaking, Path folder) throws IOException {
    List<String> rows =
        IntStream.rangeClosed(0, (int) (100 * shaking.duration()))
            .mapToObj(
                i ->
                    line(
                        i / 100.0,
                        shaking.acceleration(0, i / 100.0),
                        shaking.acceleration(1, i / 100.0),
                        shaking.acceleration(2, i / 100.0)))
            .toList();
    // It settles for a second first.
    return new ScalarBaseline(
        Files.write(folder.resolve("mesh"), mesh(house.built())),
        Files.write(folder.resolve("motion"), rows),
        1 + shaking.duration(),
        house.dampingFrequency());
  }

  /** Simulated seconds a second; not a number if it did not reach the end. */
  double speed() throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                PROGRAM.toString(),
                mesh.toString(),
                motion.toString(),
                "1",
                "2e-4",
                "" + frequency)
            .redirectErrorStream(true)
            .start();
    Matcher wall =
        Pattern.compile("stands; ([0-9.]+) s wall")
            .matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    return wall.find() ? seconds / Double.parseDouble(wall.group(1)) : Double.NaN;
  }

  private static List<String> mesh(HouseStructure built) {
    List<RestNode> nodes = built.structure().nodes();
    List<String> beams = new ArrayList<>();
    List<String> joints = new ArrayList<>();
    List<String> diagonals = new ArrayList<>();
    for (int element = 0; element < built.parts().size(); element++) {
      Object spec = built.structure().elements().get(element).spec();
      if (spec instanceof Beams.Spec it) {
        Vec3 span = nodes.get(it.end()).position().minus(nodes.get(it.start()).position());
        Vec3 depth = span.cross(it.widthAxis()).unit();
        BeamSection section = it.section();
        beams.add(
            line(
                it.start(),
                it.end(),
                depth.cross(span).unit(),
                depth,
                section.width(),
                section.depth(),
                section.modulus(),
                section.bendingStrength()));
      } else if (spec instanceof Joints.Spec it) {
        joints.add(
            line(
                it.frameNode(),
                it.memberNode(),
                it.axis().unit(),
                it.axis().cross(it.widthAxis()).cross(it.axis()).unit(),
                Math.max(2e7, it.bearing()),
                it.tension().orElse(Skeleton.of(0.1, 2e6, 0.2, 0)),
                it.rotation().orElse(NONE)));
      } else if (spec instanceof Diagonals.Spec it) {
        diagonals.add(
            line(
                it.start(),
                it.end(),
                it.bayWidth(),
                it.action() == Diagonals.Action.COMPRESSION ? 0 : 1,
                it.action() == Diagonals.Action.TENSION ? 0 : 1,
                it.slipShare(),
                it.curve().scaled(1, it.action() == Diagonals.Action.BOTH ? 2 : 1)));
      }
    }
    boolean slides = nodes.stream().anyMatch(node -> node.support() == Support.SLIDING);
    // All in one level, so that it never stops at a collapse.
    return Stream.of(
            List.of(
                line(
                    nodes.size(),
                    beams.size(),
                    joints.size(),
                    diagonals.size(),
                    1,
                    slides ? 0.5 : -1,
                    slides ? 0.4 : -1)),
            nodes.stream()
                .map(
                    node ->
                        line(
                            node.position(),
                            node.mass(),
                            node.support() == Support.FREE ? 0 : 1,
                            0))
                .toList(),
            beams,
            joints,
            diagonals)
        .flatMap(List::stream)
        .toList();
  }

  private static String line(Object... values) {
    return Arrays.stream(values)
        .map(
            value ->
                switch (value) {
                  case Vec3 it -> line(it.x(), it.y(), it.z());
                  case Skeleton it ->
                      it.corners().length
                          + Arrays.stream(it.corners())
                              .mapToObj(at -> " " + line(at, it.force(at)))
                              .collect(Collectors.joining());
                  default -> value.toString();
                })
        .collect(Collectors.joining(" "));
  }
}
