package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.Points;
import org.kigumi.drawing.Sheet;
import org.kigumi.drawing.Xy;
import org.kigumi.edit.Change;
import org.kigumi.edit.Edit;
import org.kigumi.edit.HouseCopy;
import org.kigumi.edit.Library;
import org.kigumi.edit.Workshop;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Forms;
import org.kigumi.edit.review.Finding;
import org.kigumi.edit.review.Review;
import org.kigumi.edit.template.Template;
import org.kigumi.edit.tool.Gesture;
import org.kigumi.edit.tool.Recipe;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.HouseFile;
import org.kigumi.solver.Vec3;
import org.kigumi.diagnostics.InputException;

/**
 * A designer at a house: makes edits as the tools do, in mm, and holds each to the contract of
 * undo.
 */
record Drafter(House house) {
  static final List<Recipe> RECIPES = Recipe.all(Workshop.TYPES);

  static Drafter of(Template.Kind kind) throws Exception {
    return new Drafter(Template.usual(kind).build());
  }

  static Drafter example(String name) throws Exception {
    return new Drafter(EcoreUtil.copy(HouseFiles.read(Checkout.example(name), new Problems())));
  }

  /** Four outer walls on the lowest level of an empty grid. */
  static Drafter box() throws Exception {
    Drafter drafter = of(Template.Kind.EMPTY);
    drafter.draw("outerWall", "1F", 0, 0, 3640, 0);
    drafter.draw("outerWall", "1F", 3640, 0, 3640, 2730);
    drafter.draw("outerWall", "1F", 3640, 2730, 0, 2730);
    drafter.draw("outerWall", "1F", 0, 2730, 0, 0);
    return drafter;
  }

  static Recipe recipe(String id) {
    return RECIPES.stream().filter(recipe -> recipe.id().equals(id)).findFirst().orElseThrow();
  }

  static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z).times(1e-3);
  }

  static Xy xy(double x, double y) {
    return new Xy(x / 1000, y / 1000);
  }

  /**
   * Does, undoes and redoes an edit, twice over, and leaves it done. A refusal must leave no trace.
   */
  Change apply(Edit edit) throws InputException {
    String before = HouseFile.print(house);
    List<EObject> objects = List.copyOf(house.eContents());
    Optional<Change> made;
    try {
      made = Change.make(house, edit);
    } catch (InputException refusal) {
      assertEquals(before, HouseFile.print(house), "after a refusal");
      throw refusal;
    }
    String after = HouseFile.print(house);
    assertEquals(
        made.isEmpty(), before.equals(after), "a change is recorded exactly when there is one");
    for (int round = 0; round < 2 && made.isPresent(); round++) {
      made.get().reverse();
      assertEquals(before, HouseFile.print(house), "undone");
      assertEquals(objects, house.eContents(), "the same objects come back");
      made.get().reverse();
      assertEquals(after, HouseFile.print(house), "redone");
    }
    house
        .eAllContents()
        .forEachRemaining(
            object ->
                object
                    .eCrossReferences()
                    .forEach(
                        target ->
                            assertSame(
                                house, target.eContainer(), object + " refers outside the house")));
    return made.orElse(null);
  }

  Edit gesture(String tool, String datum, double x1, double y1, double x2, double y2) {
    Recipe recipe = recipe(tool);
    return recipe.edit(
        recipe.drafter().apply(library(), sheet(datum)),
        new Gesture(sheet(datum), xy(x1, y1), xy(x2, y2)));
  }

  Change draw(String tool, String datum, double x1, double y1, double x2, double y2)
      throws InputException {
    return apply(gesture(tool, datum, x1, y1, x2, y2));
  }

  Library library() {
    return new Library(house, List.of());
  }

  Item datum(String id) {
    return Sheet.datums(house).stream()
        .filter(datum -> id.equals(datum.getId()))
        .findFirst()
        .orElseThrow();
  }

  Sheet sheet(String id) {
    return Sheet.of(house, datum(id));
  }

  <E extends Element> List<E> all(Class<E> type) {
    return Points.placed(house, type);
  }

  List<Element> on(String datum) {
    return all(Element.class).stream().filter(sheet(datum)::shows).toList();
  }

  List<Member> members(Role role) {
    return all(Member.class).stream().filter(member -> member.getRole() == role).toList();
  }

  Member memberAt(double x, double y, double z) {
    return all(Member.class).stream()
        .filter(member -> Segment.of(member).passes(at(x, y, z)))
        .findFirst()
        .orElseThrow();
  }

  Field field(String label, List<? extends EObject> targets) {
    return new Forms(library())
        .of(targets).stream()
            .flatMap(tab -> tab.fields().stream())
            .filter(field -> field.label().equals(label))
            .findFirst()
            .orElseThrow();
  }

  /** In m², of the walls of one curve. */
  double wallArea(String curve) {
    return all(Wall.class).stream()
        .filter(wall -> wall.getCurve().getId().equals(curve))
        .map(Geometry::extent)
        .mapToDouble(side -> Math.hypot(side.x(), side.y()) * Math.abs(side.z()))
        .sum();
  }

  /** Without the trial under gravity. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Problems problems = new Problems();
    StructureBuilder.build(house, Workshop.TYPES, problems);
    problems
        .list()
        .forEach(
            problem ->
                findings.add(
                    new Finding(
                        problem,
                        problems.faultOf(problem),
                        problems.subjectOf(problem).orElseThrow())));
    return findings;
  }

  /** Those of its elements, which a house that is half drawn should already be free of. */
  List<String> faults() {
    return findings().stream()
        .filter(finding -> finding.subject() instanceof Element)
        .map(finding -> finding.problem().message())
        .toList();
  }

  Review review() {
    AtomicReference<Review> last = new AtomicReference<>();
    Review.make(HouseCopy.of(house), ProgressMonitor.NONE, last::set);
    return last.get();
  }

  HouseStructure built() {
    Problems problems = new Problems();
    return StructureBuilder.build(house, Workshop.TYPES, problems)
        .orElseThrow(() -> new AssertionError(problems.list()));
  }
}
