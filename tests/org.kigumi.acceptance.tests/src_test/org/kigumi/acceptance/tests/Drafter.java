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
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseCopy;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.review.HouseReview;
import org.kigumi.edit.review.LocatedProblem;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.tool.DragGesture;
import org.kigumi.edit.tool.ToolDefinition;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.solver.Vec3;

/**
 * A designer at a house: makes edits as the tools do, in mm, and holds each to the contract of
 * undo.
 */
public record Drafter(House house) {
  public static final List<ToolDefinition> RECIPES = ToolDefinition.all(EditContext.TYPES);

  public static Drafter of(HouseTemplate.Kind kind) throws Exception {
    return new Drafter(HouseTemplate.usual(kind).build());
  }

  public static Drafter example(String name) throws Exception {
    return new Drafter(
        EcoreUtil.copy(HouseFiles.read(Checkout.example(name), new ProblemCollector())));
  }

  /** Four outer walls on the lowest level of an empty grid. */
  public static Drafter box() throws Exception {
    Drafter drafter = of(HouseTemplate.Kind.EMPTY);
    drafter.draw("outerWall", "1F", 0, 0, 3640, 0);
    drafter.draw("outerWall", "1F", 3640, 0, 3640, 2730);
    drafter.draw("outerWall", "1F", 3640, 2730, 0, 2730);
    drafter.draw("outerWall", "1F", 0, 2730, 0, 0);
    return drafter;
  }

  public static ToolDefinition recipe(String id) {
    return RECIPES.stream().filter(recipe -> recipe.id().equals(id)).findFirst().orElseThrow();
  }

  public static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z).times(1e-3);
  }

  public static PlanePoint xy(double x, double y) {
    return new PlanePoint(x / 1000, y / 1000);
  }

  /**
   * Does, undoes and redoes an edit, twice over, and leaves it done. A refusal must leave no trace.
   */
  public RecordedEdit apply(HouseEdit edit) throws InputException {
    String before = HouseFile.print(house);
    List<EObject> objects = List.copyOf(house.eContents());
    Optional<RecordedEdit> made;
    try {
      made = RecordedEdit.make(house, edit);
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

  public HouseEdit gesture(String tool, String datum, double x1, double y1, double x2, double y2) {
    ToolDefinition recipe = recipe(tool);
    return recipe.edit(
        recipe.drafter().apply(library(), sheet(datum)),
        new DragGesture(sheet(datum), xy(x1, y1), xy(x2, y2)));
  }

  public RecordedEdit draw(String tool, String datum, double x1, double y1, double x2, double y2)
      throws InputException {
    return apply(gesture(tool, datum, x1, y1, x2, y2));
  }

  public SpecificationLibrary library() {
    return new SpecificationLibrary(house, List.of());
  }

  public Item datum(String id) {
    return DrawingSheet.datums(house).stream()
        .filter(datum -> id.equals(datum.getId()))
        .findFirst()
        .orElseThrow();
  }

  public DrawingSheet sheet(String id) {
    return DrawingSheet.of(house, datum(id));
  }

  public <E extends Element> List<E> all(Class<E> type) {
    return ElementPoints.placed(house, type);
  }

  public List<Element> on(String datum) {
    return all(Element.class).stream().filter(sheet(datum)::shows).toList();
  }

  public List<Member> members(Role role) {
    return all(Member.class).stream().filter(member -> member.getRole() == role).toList();
  }

  public Member memberAt(double x, double y, double z) {
    return all(Member.class).stream()
        .filter(member -> SpanAxis.of(member).passes(at(x, y, z)))
        .findFirst()
        .orElseThrow();
  }

  public FormField field(String label, List<? extends EObject> targets) {
    return new FormFactory(library())
        .of(targets).stream()
            .flatMap(tab -> tab.fields().stream())
            .filter(field -> field.label().equals(label))
            .findFirst()
            .orElseThrow();
  }

  /** In m², of the walls of one curve. */
  public double wallArea(String curve) {
    return all(Wall.class).stream()
        .filter(wall -> wall.getCurve().getId().equals(curve))
        .map(Geometry::extent)
        .mapToDouble(side -> Math.hypot(side.x(), side.y()) * Math.abs(side.z()))
        .sum();
  }

  /** Without the trial under gravity. */
  public List<LocatedProblem> findings() {
    List<LocatedProblem> findings = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(house, EditContext.TYPES, problems);
    problems
        .list()
        .forEach(
            problem ->
                findings.add(
                    new LocatedProblem(
                        problem,
                        problems.faultOf(problem),
                        problems.subjectOf(problem).orElseThrow())));
    return findings;
  }

  /** Those of its elements, which a house that is half drawn should already be free of. */
  public List<String> faults() {
    return findings().stream()
        .filter(finding -> finding.subject() instanceof Element)
        .map(finding -> finding.problem().message())
        .toList();
  }

  public HouseReview review() {
    AtomicReference<HouseReview> last = new AtomicReference<>();
    HouseReview.make(HouseCopy.of(house), ProgressMonitor.NONE, last::set);
    return last.get();
  }

  public HouseStructure built() {
    ProblemCollector problems = new ProblemCollector();
    return StructureBuilder.build(house, EditContext.TYPES, problems)
        .orElseThrow(() -> new AssertionError(problems.list()));
  }
}
