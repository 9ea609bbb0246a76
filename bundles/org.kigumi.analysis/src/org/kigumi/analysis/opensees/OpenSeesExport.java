package org.kigumi.analysis.opensees;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.RigidMotion;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.TiltedAxes;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.LoadCase;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushPattern;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ProgramCheck;
import org.kigumi.motion.Motion;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.structure.RestNode;

/**
 * Writes a house and a load case as one script, and gives a sentence for each thing that it only
 * approximates.
 *
 * @param recordFolder what the relative names of records count from
 */
public record OpenSeesExport(LoadCase loadCase, Path recordFolder, Path file)
    implements Request<List<String>> {
  public static final String EXTENSION = "tcl";

  private static final Messages TEXT = Messages.of(OpenSeesExport.class);

  /** Of still ground after each shock, in s. */
  private static final double PAUSE = 3;

  @Override
  public List<String> perform(AnalysisContext context)
      throws InputException, UnsoundRunException, IOException {
    ProgramCheck.require(loadCase);
    SettledHouse house =
        loadCase instanceof ShakeCase shake
            ? context.settle(StepOptions.of(shake, false))
            : Pushover.settle(context);
    Set<String> approximations = new LinkedHashSet<>(List.of("law", "members", "joints"));
    if (!context.house().isSheathedFirst()) {
      approximations.add("sheathing");
    }
    TclScript body = new TclScript();
    body.command("set ground", house.built().mesh().frame().floors().getFirst().getZ() + 0.001);
    new OpenSeesModel(house.built(), body, approximations).write();
    gauges(house.built(), body);
    body.command("settle", house.built().structure().gravity());
    if (loadCase instanceof PushCase push) {
      approximations.add("push");
      push(push, house, body);
    } else {
      approximations.addAll(List.of("damping", "collapse"));
      shake((ShakeCase) loadCase, house, body);
    }
    List<String> sentences =
        approximations.stream().map(key -> TEXT.get("approximates." + key)).toList();
    TclScript script = new TclScript();
    script.comment(TEXT.get("heading", Objects.toString(context.house().getName(), "")));
    AssessmentText.basis(context.house().getBasis().getLiteral()).ifPresent(script::comment);
    script.comment(TEXT.get("approximations"));
    sentences.forEach(sentence -> script.comment("- " + sentence));
    try (InputStream procedures =
        Objects.requireNonNull(OpenSeesExport.class.getResourceAsStream("elements.tcl"))) {
      script.verbatim(new String(procedures.readAllBytes(), StandardCharsets.UTF_8));
    }
    AtomicFile.write(file, script.text() + body.text());
    return sentences;
  }

  @Override
  public String command() {
    return "kigumi convert";
  }

  private static void gauges(HouseStructure house, TclScript script) {
    List<Level> levels = house.mesh().frame().floors();
    script.command(
        "set levels",
        levels.stream().map(level -> OpenSeesModel.shares(massesAt(level, house))).toList());
    script.command(
        "set collapseDrifts",
        IntStream.range(1, levels.size())
            .mapToObj(
                i ->
                    1000
                        * house.house().getCollapseDrift()
                        * (levels.get(i).getZ() - levels.get(i - 1).getZ()))
            .toList());
  }

  private static double[] massesAt(Level level, HouseStructure house) {
    List<RestNode> nodes = house.structure().nodes();
    double[] masses = new double[nodes.size()];
    Arrays.stream(house.mesh().nodesAt(level))
        .forEach(node -> masses[node] = nodes.get(node).mass());
    return masses;
  }

  /** It is driven by the node of the top level that is nearest the middle of its mass. */
  private static void push(PushCase push, SettledHouse house, TclScript script)
      throws InputException {
    if (push.getPattern() == PushPattern.DISPLACEMENT) {
      throw TEXT.refusal("displacement");
    }
    HouseStructure built = house.built();
    Level top = built.mesh().frame().floors().getLast();
    List<RestNode> nodes = built.structure().nodes();
    int[] atTop = built.mesh().nodesAt(top);
    Vec3 middle = RigidMotion.of(nodes, atTop, node -> nodes.get(node).position()).shift();
    int control =
        Arrays.stream(atTop)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    node -> nodes.get(node).position().minus(middle).length()))
            .orElseThrow();
    Vec3 direction = Pushover.directionOf(push);
    script.command(
        "push",
        OpenSeesModel.shares(Pushover.forcesOf(push, house)),
        control,
        direction.x() == 0 ? 2 : 1,
        direction.x() + direction.y(),
        1000 * push.getTo());
  }

  private void shake(ShakeCase shake, SettledHouse settled, TclScript script)
      throws InputException {
    House house = settled.built().house();
    List<Motion> motions = new ShockLoader(house, recordFolder).loadAll(shake);
    double step = motions.stream().mapToDouble(Motion::finestStep).min().orElseThrow();
    List<List<Double>> components =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    motions.stream()
                        .flatMap(
                            motion -> {
                              GroundMotion ground =
                                  TiltedAxes.of(house).apply(motion::acceleration);
                              return IntStream.rangeClosed(
                                      0, (int) ((motion.duration() + PAUSE) / step))
                                  .mapToObj(i -> ground.acceleration(axis, i * step));
                            })
                        .toList())
            .toList();
    script.command(
        "shake",
        settled.plan().damping().beta(),
        step,
        components,
        step * (components.getFirst().size() - 1));
  }
}
