package org.kigumi.checks.house;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.push.AiDistribution;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.checks.code.SeismicShear;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.Design;
import org.kigumi.model.House;
import org.kigumi.model.HouseBasis;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.LoadBasis;
import org.kigumi.model.Roof;
import org.kigumi.model.Site;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/** A sound house under its design loads, measured for the checks. */
public final class MeasuredHouse {
  /** From the ground to the lowest level, in m, as HOWTEC's sheet takes it. */
  private static final double PLINTH = 0.5;

  /** The rest may be the posts of a deck. */
  private static final double ROOFED = 0.9;

  private final HouseStructure built;
  private final ElementTypes types;
  private final List<MeasuredStorey> storeys;
  private final String fingerprint;
  private final boolean reloaded;
  private final List<String> warnings;

  private MeasuredHouse(
      HouseStructure built, ElementTypes types, House original, ProblemCollector problems) {
    warnings = problems.list().stream().map(Problem::message).toList();
    this.built = built;
    this.types = types;
    fingerprint = HouseFingerprint.of(original);
    reloaded = BasisRules.loads(original) != LoadBasis.DESIGN;
    List<Level> levels = built.mesh().frame().floors();
    storeys =
        IntStream.range(1, levels.size())
            .mapToObj(
                i -> new MeasuredStorey(built, types, levels.get(i - 1), levels.get(i).getZ()))
            .toList();
  }

  /** Of a copy. Refuses a house with errors. */
  public static MeasuredHouse of(House original, ElementTypes types) throws InputException {
    House house = EcoreUtil.copy(original);
    house.setLoads(LoadBasis.DESIGN);
    if (house.getBasis() == HouseBasis.AS_BUILT) {
      house.setBasis(HouseBasis.DESIGN);
    }
    if (house.getSite() == null) {
      house.setSite(KigumiFactory.eINSTANCE.createSite());
    }
    if (house.getDesign() == null) {
      house.setDesign(KigumiFactory.eINSTANCE.createDesign());
    }
    AnalysisContext context =
        new AnalysisContext(house, types, new ProblemCollector(), ProgressMonitor.NONE);
    return new MeasuredHouse(context.structure(), types, original, context.problems());
  }

  /** For one run of it. */
  public AnalysisContext context(ProgressMonitor monitor) {
    return AnalysisContext.of(built, types, monitor);
  }

  public HouseStructure built() {
    return built;
  }

  public House house() {
    return built.house();
  }

  public Site site() {
    return house().getSite();
  }

  public Design design() {
    return house().getDesign();
  }

  /** That of the house as it was given. */
  public String fingerprint() {
    return fingerprint;
  }

  /** Whether the house was given with its actual loads. */
  public boolean isReloaded() {
    return reloaded;
  }

  /** From the lowest. */
  public List<MeasuredStorey> storeys() {
    return storeys;
  }

  public boolean slides() {
    return built.structure().nodes().stream().anyMatch(node -> node.support() == Support.SLIDING);
  }

  /** What is doubtful in the model itself. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Whether nearly all columns stand under a roof plane. A porch's roof, or a floor drawn as a
   * plane, is not the roof of the house.
   */
  public boolean isRoofed() {
    return storeys.stream()
        .allMatch(
            storey -> {
              PlanOutline over =
                  PlanOutline.of(
                      roofs().stream()
                          .map(roof -> Polygon.of(roof).corners())
                          .filter(
                              corners ->
                                  corners.stream()
                                      .anyMatch(
                                          corner ->
                                              corner.z() > storey.top() - storey.height() / 2))
                          .toList());
              return over.area() > 0
                  && storey.columns().stream().filter(column -> over.reaches(column.at())).count()
                      >= ROOFED * storey.columns().size();
            });
  }

  public MissingInputs needs() {
    return new MissingInputs(this);
  }

  public List<Roof> roofs() {
    return house().getElements().stream()
        .filter(Roof.class::isInstance)
        .map(Roof.class::cast)
        .toList();
  }

  /** From the ground to half way up the roof. */
  public double height() {
    double eaves = storeys.getLast().top();
    double ridge =
        Stream.concat(
                roofs().stream().flatMap(roof -> Polygon.of(roof).corners().stream()),
                built.structure().nodes().stream().map(RestNode::position))
            .mapToDouble(Vec3::z)
            .max()
            .orElse(eaves);
    return PLINTH + (eaves + ridge) / 2 - storeys.getFirst().level().getZ();
  }

  /** With the site's Z and Rt. A soil that is not known must make no difference. */
  public SeismicShear shear() {
    return new SeismicShear(
        site().getZoneFactor(),
        Math.clamp(site().getSoilType(), 1, 3),
        height(),
        storeys.getFirst().weight());
  }

  public double ai(double weight, double baseWeight) {
    return AiDistribution.at(weight / baseWeight, AiDistribution.period(height()));
  }

  /** Ai W, to which a storey's design shear is proportional. */
  public double demandOn(MeasuredStorey storey) {
    return ai(storey.weight(), storeys.getFirst().weight()) * storey.weight();
  }

  /** The stiffness of all of a storey's panels, from their curves. */
  public List<StoreyCentres.Spring> springsOf(MeasuredStorey storey) {
    return StoreyCentres.springs(house(), types, storey.level().getZ(), storey.top());
  }
}
