package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Crossing;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.solver.Vec3;

/** Files from five other programs. */
class IfcSamplesTest {
  private static final Pattern MEMBER = Pattern.compile("#\\d+(?= ?= ?IFC(COLUMN|BEAM|MEMBER)\\()");

  private static Path sample(String name) {
    return Checkout.thirdParty("ifc/" + name + ".ifc");
  }

  /** Four members of the wall have no shape, and seven posts of the frame stand on a proxy. */
  @ParameterizedTest
  @CsvSource({
    "AC20-FZK-Haus,46,46,Dachgeschoss",
    "Building-Structural,6,6,RF",
    "Ifc4_WallElementedCase,6,2,RF",
    "ac16_sjis,8,8,屋根",
    "cadwork_post_beam,2,2,RF",
    "revit2013_unicode,8,8,屋根",
    "revit_frame_example,85,78,Level 2"
  })
  void everyMemberIsPlacedOrListedWithAReason(String name, int members, int placed, String topLevel)
      throws Exception {
    List<String> numbers =
        MEMBER
            .matcher(Files.readString(sample(name), StandardCharsets.ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .toList();
    ImportResult imported =
        Imports.of(
            sample(name),
            Imports.with(Imports.rules("timber,*,sugi", "wall,*,gypsum", "floor,*,joist-floor")));
    List<ImportLog.Account> accounts =
        imported.importLog().accounts().stream()
            .filter(account -> numbers.contains(account.source().place()))
            .toList();
    Set<String> ids =
        imported.house().getElements().stream().map(Item::getId).collect(Collectors.toSet());
    assertEquals(members, numbers.size());
    assertEquals(members, accounts.size());
    assertEquals(
        placed,
        accounts.stream()
            .filter(account -> account.isPlaced() && ids.containsAll(account.elements()))
            .count());
    accounts.stream()
        .filter(account -> !account.isPlaced())
        .forEach(
            account ->
                assertTrue(
                    account
                        .remarks()
                        .toString()
                        .matches(".*(no solid shape|ties it to the ground).*")));
    assertEquals(topLevel, imported.house().getLevels().getLast().getId());
    // Two posts, or one wall, have no plan to be weighed by.
    assertEquals(
        List.of(),
        Imports.errorsOfFrame(imported).stream()
            .filter(problem -> !problem.message().contains("its weight is"))
            .toList());
  }

  /** The box around each solid, in mm, as web-ifc 0.0.81 gives it. */
  @ParameterizedTest
  @CsvSource({
    "AC20-FZK-Haus,#40539,-500,12500,4960,5040,5927,6087",
    "Building-Structural,#236,5898,6110,3100,8900,4124,4336",
    "ac16_sjis,#1229,10705,11205,9726,10226,3000,6000",
    "revit2013_unicode,#388,10753,11253,9749,10249,0,3000",
    "revit_frame_example,#2863,-38004,-32532,97034,97124,3200,3500",
    "cadwork_post_beam,#41,2682613306,2682613365,1245168839,1245169040,409452,412148"
  })
  void solidsLieWhereAnotherReaderHasThem(ArgumentsAccessor row) throws Exception {
    CadSolid.Bar bar =
        (CadSolid.Bar)
            CadFiles.read(sample(row.getString(0)), BeamHeight.AUTO).pieces().stream()
                .filter(piece -> piece.source().place().equals(row.getString(1)))
                .findFirst()
                .orElseThrow();
    List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    for (int i = 0; i < 3; i++) {
      Interval extent =
          Interval.of(List.of(bar.axis().start(), bar.axis().end()), axes.get(i)::dot)
              .grown(bar.reach(axes.get(i)));
      assertEquals(row.getDouble(2 + 2 * i), 1000 * extent.low(), 1.5);
      assertEquals(row.getDouble(3 + 2 * i), 1000 * extent.high(), 1.5);
    }
  }

  @Test
  void raftersOfTheFzkHouseRunFromTheRidgeOverTheirPurlins() throws Exception {
    House house = Imports.of(sample("AC20-FZK-Haus"), ImportOptions.USUAL).house();
    List<Member> rafters =
        ElementPoints.placed(house, Member.class).stream()
            .filter(member -> member.getRole() == Role.RAFTER)
            .toList();
    assertEquals(42, rafters.size());
    assertEquals(42, ElementPoints.placed(house, Crossing.class).size());
    List<Segment> purlins =
        ElementPoints.placed(house, Member.class).stream()
            .filter(member -> member.getRole() == Role.PURLIN)
            .map(SpanAxis::of)
            .toList();
    for (Member rafter : rafters) {
      assertTrue(
          purlins.stream().anyMatch(purlin -> purlin.meeting(SpanAxis.of(rafter)).isPresent()));
      assertEquals(6.007, ElementPoints.high(rafter), 0.001);
      assertEquals(
          30, Math.toDegrees(Math.asin(Math.abs(Geometry.extent(rafter).unit().z()))), 0.5);
      assertEquals(List.of(0.08, 0.16), List.of(rafter.getWidth(), rafter.getDepth()));
    }
  }
}
