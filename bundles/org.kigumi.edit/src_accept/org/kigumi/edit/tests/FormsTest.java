package org.kigumi.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Drafter;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.CatalogueDraft;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.SpecificationCurve;
import org.kigumi.edit.form.SpecificationField;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Basis;
import org.kigumi.model.Curve;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Specification;
import org.kigumi.model.Wall;
import org.kigumi.model.catalogue.UserCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;

/** Typed values, and the catalogue's editor. */
class FormsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"120", " 120 mm", "１２０", "120.0", "240/2", "1.2e2"})
  void widthIsReadHoweverItIsTyped(String text) throws Exception {
    Drafter box = Drafter.box();
    box.apply(box.field("Width", box.members(Role.COLUMN)).edit(text));
    assertTrue(box.members(Role.COLUMN).stream().allMatch(column -> column.getWidth() == 0.12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "wide", "12 cm", "0.12", "12,5", "-120", "1/0", "1e400", "NaN"})
  void badWidthIsRefusedAndChangesNothing(String text) throws Exception {
    Drafter box = Drafter.box();
    assertThrows(
        InputException.class,
        () -> box.apply(box.field("Width", box.members(Role.COLUMN)).edit(text)));
  }

  @Test
  void fieldOfManyIsBlankWhereTheyDiffer() throws Exception {
    Drafter box = Drafter.box();
    assertEquals(Optional.of("105"), box.field("Width", box.all(Member.class)).text());
    assertEquals(Optional.empty(), box.field("Depth", box.all(Member.class)).text());
  }

  @Test
  void renamedItemsAreStillFoundAfterSaving() throws Exception {
    Drafter box = Drafter.box();
    box.apply(box.field("Id", List.of(box.datum("X2"))).edit("又い <&> \"2\""));
    assertThrows(
        InputException.class,
        () -> box.apply(box.field("Id", List.of(box.datum("X3"))).edit("X4")));
    ProblemCollector problems = new ProblemCollector();
    assertEquals(
        HouseFile.print(box.house()),
        HouseFile.print(HouseFile.parse(HouseFile.print(box.house()), problems)));
    assertEquals(List.of(), problems.list());
  }

  @ParameterizedTest
  @ValueSource(strings = {"temple-hall.kigumi", "modern-house.kigumi"})
  void everyFieldTakesBackWhatItShowsAndIsNamedInJapanese(String name) throws Exception {
    Drafter house = Drafter.example(name);
    Map<EClass, EObject> samples = new LinkedHashMap<>(Map.of(Literals.HOUSE, house.house()));
    house.house().eContents().forEach(object -> samples.putIfAbsent(object.eClass(), object));
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.JAPANESE);
    try {
      for (FormField field :
          samples.values().stream()
              .flatMap(object -> new FormFactory(house.library()).of(List.of(object)).stream())
              .flatMap(tab -> tab.fields().stream())
              .toList()) {
        assertFalse(field.label().matches(".*[a-z]{2}.*"), field.label());
        String shown = field.text().orElseThrow();
        RecordedEdit.make(house.house(), field.edit(shown));
        assertEquals(shown, field.text().orElseThrow(), field.label());
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  private static FormField corners(Drafter drafter, Curve curve) {
    return new FormFactory(drafter.library()).ofEntry(curve).getFirst().fields().getFirst();
  }

  @Test
  void cornersAreReadInAnyOrdinaryLayout() throws Exception {
    Drafter empty = Drafter.of(HouseTemplate.Kind.EMPTY);
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      List<PlanePoint> points =
          IntStream.range(0, 1 + random.nextInt(6))
              .mapToObj(
                  i -> new PlanePoint(1 + random.nextInt(9000) / 10.0, random.nextInt(300) / 10.0))
              .toList();
      String gap = List.of(" ", "\t", ",", ", ", ";", "　", "、", "，").get(random.nextInt(8));
      String text =
          points.stream()
              .map(point -> point.x() + gap + point.y())
              .collect(
                  Collectors.joining(
                      random.nextBoolean() ? "\r\n" : "\n\n",
                      random.nextBoolean() ? "0" + gap + "0\n" : "",
                      "\n"));
      Curve curve = KigumiFactory.eINSTANCE.createCurve();
      corners(empty, curve).set(text, new EditContext(empty.house()));
      List<PlanePoint> plotted = SpecificationCurve.of(curve).getFirst().points();
      assertEquals(points.size() + 1, plotted.size(), text);
      IntStream.range(0, points.size())
          .forEach(
              i -> assertEquals(0, points.get(i).minus(plotted.get(i + 1)).length(), 1e-9, text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "10 3 5", "10,5 3,2", "10,5\t3", "1,200", "ten 3"})
  void doubtfulCornerIsRefused(String text) throws Exception {
    Drafter empty = Drafter.of(HouseTemplate.Kind.EMPTY);
    assertThrows(
        InputException.class,
        () ->
            corners(empty, KigumiFactory.eINSTANCE.createCurve())
                .set(text, new EditContext(empty.house())));
  }

  @Test
  void changedCurveReachesItsWallsAndNoLongerClaimsItsSource() throws Exception {
    Drafter box = Drafter.box();
    CatalogueDraft draft = new CatalogueDraft(box.library());
    Curve copy =
        (Curve)
            draft.own().getSpecifications().stream()
                .filter(entry -> entry.getId().equals("plywood"))
                .findFirst()
                .orElseThrow();
    assertNull(box.apply(draft.toEdit()));
    corners(box, copy).set("10 3\n5 0", new EditContext(box.house()));
    assertEquals(Optional.of(copy), draft.faulty());
    corners(box, copy).set("10 4\n200 0", new EditContext(box.house()));
    assertThrows(InputException.class, () -> draft.remove(copy));
    box.apply(draft.toEdit());
    Curve curve = box.all(Wall.class).getFirst().getCurve();
    assertEquals(4000, curve.getPoints().getFirst().getForce());
    assertTrue(curve.getSource().startsWith("Changed from") && curve.getBasis() == Basis.UNSTATED);
  }

  @Test
  void usersEntryIsOfferedAndTravelsWithTheHouse() throws Exception {
    Drafter box = Drafter.box();
    CatalogueDraft draft = new CatalogueDraft(box.library());
    String id =
        draft.copy(SpecificationLibrary.builtIn(Curve.class, "mortar"), draft.mine()).getId();
    UserCatalogue catalogue = new UserCatalogue(folder.resolve("new/catalogue.xml"));
    catalogue.write(draft.changedMine().orElseThrow());
    box.apply(
        SpecificationField.of(
                box.all(Wall.class),
                Literals.WALL__CURVE,
                new SpecificationLibrary(box.house(), catalogue.read()))
            .edit(id));
    assertTrue(HouseFile.print(box.house()).contains("id=\"" + id + "\""));
  }

  @Test
  void catalogueOfFormatOneOpensWhole() throws Exception {
    List<Specification> entries =
        new UserCatalogue(Checkout.data("formats/1/catalogue.xml")).read();
    assertEquals(
        List.of("Curve", "Joint", "Timber", "Finish", "DamperRating"),
        entries.stream().map(entry -> entry.eClass().getName()).toList());
    assertEquals(4500, ((Curve) entries.getFirst()).getPoints().getFirst().getForce());
    assertEquals("当社の耐力壁", entries.getFirst().getJapaneseName());
  }
}
