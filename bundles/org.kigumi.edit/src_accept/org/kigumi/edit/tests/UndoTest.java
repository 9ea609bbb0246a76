package org.kigumi.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Drafter;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.Drawing;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.arrange.ClipboardContent;
import org.kigumi.edit.arrange.DeleteOperation;
import org.kigumi.edit.arrange.GridEdits;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.arrange.StoreyEdits;
import org.kigumi.edit.form.CatalogueDraft;
import org.kigumi.edit.review.HardwareFitting;
import org.kigumi.edit.review.QuickFixes;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.tool.ConfiguredTool;
import org.kigumi.edit.tool.DragGesture;
import org.kigumi.edit.tool.ToolDefinition;
import org.kigumi.elements.BraceType;
import org.kigumi.model.Crossing;
import org.kigumi.model.Curve;
import org.kigumi.model.Damper;
import org.kigumi.model.Element;
import org.kigumi.model.Footing;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.Opening;
import org.kigumi.model.Role;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Wall;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.file.HouseFile;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.read.RecordHints;

/** Every edit goes through {@link Drafter#apply}, which does, undoes and redoes it. */
class UndoTest {
  private interface Maker {
    HouseEdit on(Drafter drafter) throws Exception;
  }

  /** By the method that makes the edit, on the wizard's house. */
  private static final Map<String, Maker> EDITS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(
                  "MoveOperation.move",
                  d ->
                      MoveOperation.move(
                          List.of(d.all(Wall.class).getFirst()),
                          d.sheet("1F"),
                          Drafter.xy(0, -910))),
              Map.entry(
                  "MoveOperation.stretch",
                  d ->
                      MoveOperation.stretch(
                          d.all(Opening.class).getFirst().getEnd(),
                          d.sheet("1F"),
                          Drafter.xy(4095, 0))),
              Map.entry(
                  "MoveOperation.mirror",
                  d -> MoveOperation.mirror(d.all(Element.class), d.sheet("1F"), true)),
              Map.entry(
                  "DeleteOperation.of",
                  d ->
                      DeleteOperation.of(
                          List.of(
                              d.all(Opening.class).getFirst(),
                              d.members(Role.COLUMN).getFirst(),
                              d.datum("X3"),
                              d.house().getLoadCases().getFirst()))),
              Map.entry("GridEdits.move", d -> GridEdits.move(d.datum("2F"), 3)),
              Map.entry("StoreyEdits.add", d -> StoreyEdits.add()),
              Map.entry("StoreyEdits.copy", d -> StoreyEdits.copy((Level) d.datum("1F"))),
              Map.entry(
                  "ClipboardContent.paste",
                  d ->
                      new ClipboardContent(d.house(), d.datum("1F"), d.on("1F"))
                          .paste(d.sheet("1F"), Drafter.xy(9100, 0))),
              Map.entry("LoadCases.addShake", d -> LoadCases.addShake()),
              Map.entry(
                  "LoadCases.useRecord",
                  d ->
                      LoadCases.useRecord(
                          ((ShakeCase) d.house().getLoadCases().getFirst()).getShocks(),
                          Literals.SHOCK__Y,
                          "bare.txt",
                          new RecordHints(Optional.of(RecordUnit.CM), OptionalDouble.of(0.01)))),
              Map.entry("HardwareFitting.edit", d -> HardwareFitting.edit()),
              Map.entry("LoadCases.addPush", d -> LoadCases.addPush()),
              Map.entry(
                  "LoadCases.addAftershock",
                  d -> LoadCases.addAftershock((ShakeCase) d.house().getLoadCases().getFirst())),
              Map.entry(
                  "LoadCases.rebase",
                  d -> {
                    ((ShakeCase) d.house().getLoadCases().getFirst())
                        .getShocks()
                        .getFirst()
                        .setMotion("kobe.csv");
                    return LoadCases.rebase(Path.of("/a/b"), Path.of("/a"));
                  }),
              Map.entry(
                  "FormField.edit", d -> d.field("Timber", d.members(Role.COLUMN)).edit("hiba")),
              Map.entry("ToolDefinition.edit", d -> d.gesture("brace", "2F", 0, 0, 1820, 0)),
              Map.entry(
                  "CatalogueDraft.toEdit",
                  d -> {
                    CatalogueDraft draft = new CatalogueDraft(d.library());
                    draft.own().getSpecifications().stream()
                        .filter(Curve.class::isInstance)
                        .forEach(curve -> ((Curve) curve).getPoints().removeFirst());
                    draft.copy(BuiltInCatalogue.entries().getFirst(), draft.own());
                    return draft.toEdit();
                  }),
              Map.entry(
                  "QuickFixes.of",
                  d -> {
                    d.house().getElements().getLast().setId("C1");
                    return QuickFixes.of(d.house(), d.findings().getFirst()).getFirst();
                  })));

  /** A place for each tool on the wizard's temple: its sheet, and two points. */
  private static final Map<String, String> GESTURES =
      Map.ofEntries(
          Map.entry("outerWall", "1F 0 0 0 -2400"),
          Map.entry("innerWall", "二 2400 500 4800 2730"),
          Map.entry("mudWall", "1F 0 2400 12000 2400"),
          Map.entry("window", "四 600 1200 1800 2200"),
          Map.entry("door", "1F 0 2400 0 4800"),
          Map.entry("brace", "1F 0 0 2400 0"),
          Map.entry("damper", "い 0 500 2400 2730"),
          Map.entry("floor", "1F 12000 0 14400 4800"),
          Map.entry("gableRoof", "RF 14400 0 19200 2400"),
          Map.entry("hipRoof", "RF 14400 0 16800 2400"),
          Map.entry("area", "RF 0 0 2400 2400"),
          Map.entry("terrace", "1F -900 -900 12900 8100"),
          Map.entry("column", "1F 1200 0 1200 0"),
          Map.entry("beam", "RF 0 1200 12000 1200"),
          Map.entry("strut", "二 0 3000 1200 4200"),
          Map.entry("nuki", "1F 0 2400 12000 2400"),
          Map.entry("splice", "RF 1200 0 1200 0"),
          Map.entry("weight", "RF 0 0 0 0"),
          Map.entry("foot", "1F 0 0 0 0"),
          Map.entry("gridX", "1F 1200 0 1200 0"),
          Map.entry("gridY", "1F 0 9600 0 9600"),
          Map.entry("level", "一 0 2730 0 2730"),
          Map.entry("throughColumn", "1F -2400 0 -2400 0"),
          Map.entry("crossing", "二 2400 500 2400 500"));

  static Set<String> edits() {
    return EDITS.keySet();
  }

  static List<String> tools() {
    return Drafter.RECIPES.stream().map(ToolDefinition::id).toList();
  }

  @ParameterizedTest
  @MethodSource("edits")
  void editIsOneStep(String name) throws Exception {
    Drafter drafter = Drafter.of(HouseTemplate.Kind.HOUSE);
    assertNotNull(drafter.apply(EDITS.get(name).on(drafter)));
  }

  @ParameterizedTest
  @MethodSource("tools")
  void toolIsOneStep(String tool) throws Exception {
    Drafter temple = Drafter.of(HouseTemplate.Kind.TEMPLE);
    if (tool.equals("throughColumn")) {
      temple.apply(StoreyEdits.add());
    } else if (tool.equals("crossing")) {
      temple.apply(DeleteOperation.of(temple.all(Crossing.class)));
    }
    String[] words = GESTURES.get(tool).split(" ");
    double[] at = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    assertTrue(
        temple.draw(tool, words[0], at[0], at[1], at[2], at[3]).added().stream()
            .anyMatch(Drafter.recipe(tool).type()::isInstance));
  }

  @Test
  void noPublicEditIsLeftOut() throws Exception {
    Set<String> makers = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("bundles/org.kigumi.edit/src"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        Pattern.compile("(?:public|default) (?:static )?(?:List<HouseEdit>|HouseEdit) (\\w+)\\(")
            .matcher(Files.readString(file))
            .results()
            .forEach(
                method ->
                    makers.add(file.getFileName().toString().replace("java", method.group(1))));
      }
    }
    assertEquals(makers, EDITS.keySet());
  }

  @Test
  void paletteHasEveryBuiltInClass() {
    Set<EClassifier> classes =
        KigumiPackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                each ->
                    each instanceof EClass type
                        && !type.isAbstract()
                        && Literals.ELEMENT.isSuperTypeOf(type))
            .collect(Collectors.toSet());
    assertEquals(
        classes,
        Drafter.RECIPES.stream()
            .map(ToolDefinition::type)
            .filter(Literals.ELEMENT::isSuperTypeOf)
            .collect(Collectors.toSet()));
  }

  @Test
  void paletteFollowsTheInstalledTypes() {
    assertEquals(
        Set.of(Literals.BRACE),
        ToolDefinition.all(new ElementTypes(List.of(new BraceType()))).stream()
            .map(ToolDefinition::type)
            .filter(Literals.ELEMENT::isSuperTypeOf)
            .collect(Collectors.toSet()));
  }

  private interface Tie extends Damper {}

  @Test
  void pluginsClassGetsAToolItsOwnOptionsAndASymbol() throws Exception {
    EAttribute prestress = EcoreFactory.eINSTANCE.createEAttribute();
    prestress.setName("prestress");
    prestress.setEType(Literals.FORCE);
    EClass tie = EcoreFactory.eINSTANCE.createEClass();
    tie.setName("Tie");
    tie.setInstanceClass(Tie.class);
    tie.getESuperTypes().add(Literals.DAMPER);
    tie.getEStructuralFeatures().add(prestress);
    EPackage firm = EcoreFactory.eINSTANCE.createEPackage();
    firm.getEClassifiers().add(tie);
    EPackage.Registry.INSTANCE.put("urn:test:firm", firm);
    ElementType<Tie> type = () -> Tie.class;
    ToolDefinition tool = ToolDefinition.all(new ElementTypes(List.of(type))).getLast();
    EPackage.Registry.INSTANCE.remove("urn:test:firm");

    Drafter box = Drafter.box();
    ConfiguredTool draft = tool.drafter().apply(box.library(), box.sheet("Y1"));
    draft.options().getLast().set("12", new EditContext(box.house()));
    EObject laid =
        RecordedEdit.make(
                box.house(),
                tool.edit(
                    draft,
                    new DragGesture(box.sheet("Y1"), Drafter.xy(0, 0), Drafter.xy(910, 2850))))
            .orElseThrow()
            .added()
            .getFirst();
    assertEquals(List.of("Tie", 12e3), List.of(tool.label(), laid.eGet(prestress)));
    assertTrue(
        Drawing.of(box.house(), box.datum("Y1")).items().stream()
            .anyMatch(item -> item.item() == laid && !item.marks().isEmpty()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void scribblingNeverOverlapsTimberOrLeavesAPanelLoose(int seed) throws Exception {
    Random random = new Random(seed);
    Drafter drafter = Drafter.of(HouseTemplate.Kind.EMPTY);
    drafter.house().setBase(seed % 2 == 0 ? Footing.SLIDING : Footing.FIXED);
    String blank = HouseFile.print(drafter.house());
    List<String> tools =
        List.of(
            "outerWall",
            "outerWall",
            "innerWall",
            "mudWall",
            "window",
            "door",
            "brace",
            "floor",
            "column",
            "throughColumn",
            "beam",
            "nuki");
    List<RecordedEdit> changes = new ArrayList<>();
    for (int step = 0; step < 40; step++) {
      String tool = tools.get(random.nextInt(tools.size()));
      double[] at = random.ints(4, 0, 9).mapToDouble(n -> 455.0 * n).toArray();
      if (!tool.equals("floor")) {
        int square = random.nextInt(2);
        at[square] = 910 * random.nextInt(3);
        at[2 + square] = at[square];
      }
      try {
        Optional.ofNullable(
                drafter.draw(tool, random.nextBoolean() ? "1F" : "2F", at[0], at[1], at[2], at[3]))
            .ifPresent(changes::add);
      } catch (InputException refusal) {
        assertFalse(refusal.getMessage().isBlank());
      }
      assertEquals(
          List.of(),
          drafter.findings().stream()
              .filter(
                  finding ->
                      Set.of(FixableFault.OVERLAP, FixableFault.OFF_FRAME, FixableFault.SURPLUS)
                              .contains(finding.fault())
                          || finding.subject() instanceof Opening)
              .map(finding -> finding.problem().message())
              .toList(),
          step + ": " + tool + Arrays.toString(at));
    }
    assertTrue(changes.size() > 15);
    changes.reversed().forEach(RecordedEdit::reverse);
    assertEquals(blank, HouseFile.print(drafter.house()));
  }
}
