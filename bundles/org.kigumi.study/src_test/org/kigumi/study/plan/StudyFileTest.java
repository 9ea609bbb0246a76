package org.kigumi.study.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.Shock;

class StudyFileTest {
  private static final String HEAD = "kigumi-study,1\nhouse,a.csv\nmotion,rare\n";

  @TempDir Path folder;

  @BeforeEach
  void writeHouses() throws Exception {
    for (String name : List.of("a.csv", "b.csv", "~$b.csv")) {
      Files.writeString(folder.resolve(name), "kigumi-house,1\n");
    }
  }

  private Study read(String text) throws Exception {
    return StudyFile.read(Files.writeString(folder.resolve("study.csv"), text));
  }

  private static List<List<String>> cases(StudySeries series) {
    return IntStream.range(0, (int) series.caseCount())
        .mapToObj(i -> series.caseAt(i).levels())
        .toList();
  }

  @Test
  void everyCombinationComesOnceAndRangesAreExact() throws Exception {
    StudySeries series =
        read("kigumi-study,1\nhouse,*.csv\nmotion,rare\nbearing,0,90\nvary,curve,mud,force,x0.1 to 0.3 by 0.1\nscale,0.7 to 0.9 by 0.1,2")
            .series()
            .getFirst();
    assertEquals(List.of("house", "motion", "bearing", "curve mud force"), series.titles());
    assertEquals(12, Set.copyOf(cases(series)).size());
    assertEquals(List.of("b.csv", "rare", "90", "x0.3"), cases(series).getLast());
    assertEquals(List.of(0.7, 0.8, 0.9, 2.0), series.scales());
  }

  @Test
  void seriesTakeTheSharedRowsUnlessTheyHaveTheirOwn() throws Exception {
    Study study =
        read(
            HEAD
                + "scale,2\nseries,one\nseries,two\nmotion,very-rare,window=1:9\nthen,x=rare,scale=0.8\nfind,margin,up-to=4,thorough");
    assertEquals(List.of(2.0), study.series().getFirst().scales());
    StudySeries two = study.series().getLast();
    assertEquals(Optional.of(new MarginOptions(4, true)), two.search());
    assertEquals(List.of(List.of("a.csv", "very-rare window=1:9 → x=rare scale=0.8")), cases(two));
    List<Shock> shocks = two.motions().getFirst().shake().getShocks();
    assertEquals(
        List.of(9.0, 0.8), List.of(shocks.getFirst().getTo(), shocks.getLast().getScale()));
  }

  @Test
  void decimalCommasAndFullWidthLettersGiveTheSameStudy() throws Exception {
    String rows = HEAD + "vary,curve,mud,force,x0.6 to 1 by 0.2\nscale,0.5,1.25\n";
    StudySeries clean = read(rows).series().getFirst();
    for (String saved :
        List.of(
            rows.replace(',', ';').replaceAll("(\\d)\\.", "$1,"),
            rows.replace(',', ';').replace("0.5;1.25", "0,5;1,25"),
            rows.replace("x0.6", "×０.６").replace("scale", "ＳＣＡＬＥ"))) {
      assertEquals(cases(clean), cases(read(saved).series().getFirst()));
      assertEquals(clean.scales(), read(saved).series().getFirst().scales());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scales,1                          | line 4: there is no row of the kind "scales"
          scale,0,5                         | line 4: scale is "0"
          scale,1,1.0                       | is given twice
          scale,1 to 2 by 0.3               | is not a range
          house,c.csv                       | there is no house "c.csv"
          motion,rare,very-rare             | Each motion needs a row of its own
          motion,rare                       | "rare" is given twice
          motion,rare,scael=2               | no option "scael"
          vary,house,base,fixed             | vary,house,,base
          scatter,strength,15               | from 0 to 0.5
          scatter,strength,0.1              | samples row go together
          samples,10                        | samples row go together
          find,margin;scale,2               | Remove the scale row or the find row
          motion,x=rare;bearing,30          | a bearing cannot turn them
          choice,A,one;choice,a,two         | line 4: the factor "A" has only one
          set,wall,W1,k,1;set,wall,W1,k,2   | line 5: "wall W1 k" is given twice
          scale,1 2                         | a cell of its own
          kigumi-study,2                    | Update Kigumi
          """)
  void faultIsToldWithItsFileAndRemedy(String rows, String words) {
    String message =
        assertThrows(InputException.class, () -> read(HEAD + rows.replace(';', '\n'))).getMessage();
    assertTrue(
        message.startsWith(folder.resolve("study.csv") + ": ") && message.contains(words), message);
  }

  @Test
  void studyPastTheLimitIsRefusedBeforeAnyHouseIsRead() throws Exception {
    String wide =
        IntStream.range(0, 30)
            .mapToObj(i -> "vary,wall,W" + i + ",strengthFactor,1 to 9 by 1\n")
            .collect(Collectors.joining());
    Study study = read(HEAD + wide);
    assertTrue(
        assertThrows(
                InputException.class,
                () -> study.check(new InputCache(), new ElementTypes(List.of())))
            .getMessage()
            .contains("100000"));
  }

  @Test
  void mangledFileIsReadOrRefusedAndNeverCrashes() throws Exception {
    String whole =
        HEAD
            + "then,rare,window=0:5\nseries,s\nset,house,,base,fixed\nchoice,f,a,feet,*,kineticFriction,x0.5\nchoice,f,b\nvary,joint,j,k1 k2,x1 to 2 by 0.5\n"
            + "scatter,weight,0.1,0.05\nsamples,5\nseed,3\nfind,margin,up-to=3\nbearing,0,45\n";
    Random random = new Random(4);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edit = 0; edit < 2; edit++) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            List.of("", ",", "\n", "=", "*", "/", "x", "-", "9", "\"", " ", "#")
                .get(random.nextInt(12)));
      }
      try {
        assertTrue(read(text.toString()).expectedRuns() >= 1);
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertTrue(refused > 300 && refused < 600, "refused: " + refused);
  }
}
