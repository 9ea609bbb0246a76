package org.kigumi.joints.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedTestsTest {
  @Test
  void sixtyPegsStandInTwentyGeometriesOfThree() {
    List<PegSpecimen> pegs = PegSpecimen.tests();
    assertEquals(
        Collections.nCopies(20, 3L),
        List.copyOf(
            pegs.stream()
                .collect(
                    Collectors.groupingBy(
                        peg -> "" + peg.thicknesses() + peg.distances(), Collectors.counting()))
                .values()));
    PegSpecimen strongest =
        Collections.max(pegs, Comparator.comparingDouble(peg -> peg.peak().force()));
    assertEquals("K18B5-1", strongest.name());
    assertEquals(2.636 * 9806.65, strongest.peak().force(), 1e-6);
    assertEquals(0.0254, strongest.ultimate().deformation(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"64, 265", "88, 295.5", "112, 318", "160, 308"})
  void splittingLoadIsTheLeastOfTheTable(double spacing, double load) {
    assertEquals(
        1000 * load,
        new SplittingStrength(0.016, spacing / 1000, 0.064).loads().orElseThrow().least(),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"16, 63, 100", "16, 161, 100", "16, 100, 63", "20, 140, 140"})
  void noSplittingLoadIsGivenOutsideTheTests(double diameter, double spacing, double edge) {
    assertEquals(
        Optional.empty(),
        new SplittingStrength(diameter / 1000, spacing / 1000, edge / 1000).loads());
  }
}
