package org.kigumi.acceptance.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.push.CyclicLoading;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Position;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.Span;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.motion.Motion;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.result.CycleResult;
import org.kigumi.result.PushResult;
import org.kigumi.result.ResultFolder;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.scene.Playback;

/** The steps of a run, for tests. */
public final class Runs {
  /** Points that miss a joint by 3 to 200 mm, and so cut short pieces, and a steel post. */
  public static final String SLIPS_OF_TWO_STOREY =
      """
      weight,S1,0,6370,2847,0.01
      weight,S2,3640,5460,10,0.01
      weight,S3,6370,7280,2800,0.01
      weight,S4,3660,5460,2850,0.01
      weight,S5,6370,100,2850,0.01
      weight,S6,1820,3440,5650,0.01
      weight,S7,9100,6370,5,0.01
      timber,steel,205,235,1
      member,S8,7280,7280,5650,7280,7280,5900,200,200,steel
      """;

  private Runs() {}

  public static House house(Path file) throws InputException {
    ProblemCollector problems = new ProblemCollector();
    House house = HouseFiles.read(file, problems);
    problems.throwIfErrors(file);
    return house;
  }

  public static House parse(String table) throws IOException, InputException {
    Path file = Files.createTempFile("kigumi", ".csv");
    try {
      return house(Files.writeString(file, table));
    } finally {
      Files.delete(file);
    }
  }

  /** A box on four pinned columns so stiff that only its walls deform. */
  public static House box(int width, int height, String panels) throws Exception {
    StringBuilder table =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,5\nlevel,RF,H,30\ntimber,stiff,300,900,1\njoint,pin,400,1,-1,1,2,400\ncurve,linear,0.85,100,10,200,0\n");
    String[] corners = {"0,0", "W,0", "W,W", "0,W", "0,0"};
    table.append("curve,rigid,0.85,1,5,200,0\nfloor,roof,0,0,H,W,W,H,rigid\n");
    for (int i = 0; i < 4; i++) {
      table.append(
          "member,C%d,%2$s,0,%2$s,H,100,100,stiff,,pin\nmember,G%1$d,%2$s,H,%3$s,H,100,100,stiff\n"
              .formatted(i, corners[i], corners[i + 1]));
      table.append(panels.formatted(i, corners[i], corners[i + 1]));
    }
    return parse(
        table.toString().replace("W", String.valueOf(width)).replace("H", String.valueOf(height)));
  }

  public static House reference(String name) throws InputException {
    return house(Checkout.data("houses/" + name + ".csv"));
  }

  /**
   * Copies of a house up to 12 m wide, in rows of ten. Those after the first have ids that end in
   * their number.
   */
  public static House sideBySide(House one, int copies) {
    House house = EcoreUtil.copy(one);
    List<Element> originals = List.copyOf(house.getElements());
    for (int copy = 1; copy < copies; copy++) {
      for (Element element : EcoreUtil.copyAll(originals)) {
        element.setId(element.getId() + "-" + copy);
        for (Position position : ElementPoints.positionsOf(element)) {
          position.setDx(position.getDx() + 12 * (copy % 10));
          position.setDy(position.getDy() + 12 * (copy / 10));
        }
        house.getElements().add(element);
      }
    }
    house.getLevels().forEach(level -> level.setWeight(copies * level.getWeight()));
    return house;
  }

  /**
   * Such copies of the two-storey house as one structure, with a beam from each roof to the next.
   */
  public static House joined(House twoStorey, int copies) throws IOException, InputException {
    String beam = "member,%s,%d,%d,5650,%d,%d,5650,105,105,sugi\n";
    StringBuilder rows = new StringBuilder();
    for (int copy = 1; copy < copies; copy++) {
      int x = 12_000 * (copy % 10);
      int y = 12_000 * (copy / 10);
      rows.append(x == 0 ? "" : beam.formatted("JX" + copy, x - 2900, y, x, y));
      rows.append(y == 0 ? "" : beam.formatted("JY" + copy, x, y - 4720, x, y));
    }
    return with(sideBySide(twoStorey, copies), rows.toString());
  }

  /** The house with more rows of a table. */
  public static House with(House house, String rows) throws IOException, InputException {
    Path file = Files.createTempFile("kigumi", ".csv");
    try {
      HouseFiles.write(house, file);
      return parse(Files.readString(file) + rows);
    } finally {
      Files.delete(file);
    }
  }

  public static PushCase pushCase(
      PushDirection direction, PushPattern pattern, double millimetres) {
    PushCase push = KigumiFactory.eINSTANCE.createPushCase();
    push.setDirection(direction);
    push.setPattern(pattern);
    push.setTo(millimetres / 1000);
    return push;
  }

  public static PushResult push(
      House house, PushDirection direction, PushPattern pattern, double millimetres)
      throws Exception {
    return push(house, pushCase(direction, pattern, millimetres));
  }

  public static PushResult push(House house, PushCase push) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    SettledHouse settled =
        new GravitySettlement(Pushover.withFeetHeld(build(house)), problems, ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .orElseThrow(() -> new AssertionError(problems.list()));
    return new Pushover(push).run(settled, ProgressMonitor.NONE);
  }

  /** Tests every element of some rows together. */
  public static CycleResult cycle(String rows, int repeats, double... angles) throws Exception {
    List<Span> specimens =
        parse("kigumi-house,1\n" + rows).getElements().stream().map(Span.class::cast).toList();
    return new CyclicLoading(Arrays.stream(angles).boxed().toList(), repeats)
        .run(specimens, ElementTypes.installed(), ProgressMonitor.NONE);
  }

  public static <R> R perform(House house, Request<R> request) throws InputException {
    return new AnalysisContext(
            house, ElementTypes.installed(), new ProblemCollector(), ProgressMonitor.NONE)
        .run(request)
        .orElseThrow();
  }

  public static HouseStructure build(House house) {
    ProblemCollector problems = new ProblemCollector();
    return StructureBuilder.build(house, ElementTypes.installed(), problems)
        .orElseThrow(() -> new AssertionError(problems.list()));
  }

  public static SettledHouse settle(House house, StepOptions stepping) throws UnsoundRunException {
    ProblemCollector problems = new ProblemCollector();
    return new GravitySettlement(build(house), problems, ProgressMonitor.NONE)
        .settle(stepping)
        .orElseThrow(() -> new AssertionError(problems.list()));
  }

  public static StepOptions dampedAt(double frequency) {
    return new StepOptions(OptionalDouble.of(frequency), OptionalDouble.empty(), false);
  }

  public static ShakeResult untilCollapse(House house, Motion motion) throws Exception {
    return new ShakeAnalysis(motion, true)
        .run(settle(house, StepOptions.AUTOMATIC), RunListener.NONE, ProgressMonitor.NONE);
  }

  public static ShakeResult shake(House house, Motion motion, StepOptions stepping)
      throws Exception {
    return new ShakeAnalysis(motion, false)
        .run(settle(house, stepping), RunListener.NONE, ProgressMonitor.NONE);
  }

  /** Into a result file in a folder. */
  public static Playback record(House house, Motion motion, Path folder) throws Exception {
    try (ResultWriter writer = new ResultWriter(folder.resolve(ResultFolder.RESULT))) {
      new ShakeAnalysis(motion, false)
          .run(settle(house, StepOptions.AUTOMATIC), writer, ProgressMonitor.NONE);
    }
    return Playback.open(folder);
  }

  public static Motion burst() throws InputException {
    return RecordLoader.all(Checkout.example("burst.csv"), RecordHints.NONE);
  }

  public static Motion peer(String name) throws InputException {
    return RecordLoader.all(Checkout.thirdParty("motions/peer/" + name + ".AT2"), RecordHints.NONE);
  }
}
