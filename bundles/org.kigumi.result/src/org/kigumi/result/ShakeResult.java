package org.kigumi.result;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/**
 * The outcome of a sound and complete run. Its fields, in snake case, are the JSON of {@code kigumi
 * run}.
 *
 * <p>Peaks of drift, sliding and uplift are those up to the collapse, and drifts leave out what
 * fell.
 *
 * @param collapsed as the assessment has it
 * @param warnings about the house, the motions and the run, in the language of whoever started it
 * @param worstPost of the {@link UnmeasuredPosts}; absent if the house has none
 * @param peaksUntilS the time of the collapse at which the peaks end; absent if they are of the
 *     whole run
 * @param restDriftRad after a collapse that was not a storey's, the peak drift of any storey that
 *     is left, until one collapses or the run ends
 * @param slidingMm the mean of the feet
 * @param furthestSlideMm the furthest that any foot got from where it stood; absent from older
 *     results
 * @param upliftMm the most that any foot rose
 * @param footDropMm the most that any foot fell, having slid off what it stood on
 * @param fallenWeightKn the weight that ended more than a third of a storey lower than it began
 * @param failures the first loss of each piece, in order of time
 * @param stepS with which the run began
 * @param shortestStepS to which it was shortened; absent from older results
 * @param movedMass the share that the step's added inertia had of the kinetic energy; in older
 *     results, the share of the mass that was moved between nodes
 * @param groundTilt the slope along X and Y; absent on level ground
 * @noinstantiate It may gain components.
 */
public record ShakeResult(
    String house,
    boolean collapsed,
    Assessment assessment,
    List<String> warnings,
    Ending ending,
    List<Storey> storeys,
    @Nullable Post worstPost,
    @Nullable Double peaksUntilS,
    @Nullable Double restDriftRad,
    Ranges slidingMm,
    @Nullable Double furthestSlideMm,
    double upliftMm,
    double footDropMm,
    double fallenWeightKn,
    List<Failure> failures,
    List<Shock> shocks,
    double firstPeriodS,
    double dampingFrequencyHz,
    double stepS,
    @Nullable Double shortestStepS,
    double movedMass,
    double simulatedS,
    double solverWallS,
    double energyError,
    @Nullable Pair groundTilt) {
  public static final double DOUBTFUL_ENERGY_ERROR = 0.02;

  /** Beyond this share of the kinetic energy, it may change drifts by a tenth. */
  public static final double DOUBTFUL_ADDED_INERTIA = 0.05;

  private static final Messages TEXT = Messages.of(ShakeResult.class);

  /** Why the run ended. */
  public enum Ending {
    @SerializedName("at_rest")
    AT_REST,
    /** No storey has collapsed, and it sways within what it has already survived. */
    @SerializedName("swaying")
    SWAYING,
    @SerializedName("stopped_at_collapse")
    STOPPED_AT_COLLAPSE,
    /** It was still moving when the time allowed after the record ran out. */
    @SerializedName("time_limit")
    TIME_LIMIT
  }

  /** The least and the greatest value along X and along Y. */
  public record Ranges(List<Double> x, List<Double> y) {
    /** The furthest from zero along either. */
    public double peak() {
      return Math.max(peakOf(x), peakOf(y));
    }

    public static double peakOf(List<Double> range) {
      return Math.max(Math.abs(range.getFirst()), Math.abs(range.getLast()));
    }
  }

  public record Pair(double x, double y) {}

  /**
   * @param worstDriftMm at any line of columns
   * @param collapsedAtS absent if the storey stood
   */
  public record Storey(
      String name,
      double heightMm,
      Ranges driftMm,
      Ranges worstDriftMm,
      Pair finalDriftMm,
      @Nullable Double collapsedAtS) {
    /** In rad. */
    public double worstAngle() {
      return worstDriftMm.peak() / heightMm;
    }
  }

  /**
   * @param storey counted from 1; a roof belongs to the top storey
   * @param driftMm the peaks of its head from its foot, without their signs
   */
  public record Post(String element, String place, int storey, double heightMm, Pair driftMm) {
    /** From peaks in m. */
    public static Post of(UnmeasuredPosts.Post post, double alongX, double alongY) {
      return new Post(
          post.part().element(),
          post.part().place(),
          post.storey(),
          Numbers.rounded(1000 * post.height(), 3),
          new Pair(Numbers.rounded(1000 * alongX, 3), Numbers.rounded(1000 * alongY, 3)));
    }

    /** In rad. */
    public double angle() {
      return Math.max(driftMm.x(), driftMm.y()) / heightMm;
    }
  }

  public record Failure(double timeS, String element, String kind, String place) {
    /** The kind of a foot that fell; others are those of parts. */
    public static final String FOOT = "foot";
  }

  /**
   * @param startS when it began in the run
   * @param fromS where its window begins in its record
   * @param driftMm of each storey during it; none if it began after a storey had collapsed
   * @param site absent unless it is a built-in wave
   */
  public record Shock(
      double startS,
      double fromS,
      double durationS,
      List<Input> components,
      List<Ranges> driftMm,
      @Nullable Site site) {}

  /** What a built-in wave was made for. */
  public record Site(int soilType, double zoneFactor) {}

  public record Input(String axis, String name, double pgaGal) {}

  public static String unshaken(String axis) {
    return TEXT.get("warning.unshaken", axis);
  }

  /**
   * @param given the warnings that its figures do not tell, which are added to those that they do
   */
  public ShakeResult assessed(Assessment judged, @Nullable Post post, List<String> given) {
    return new ShakeResult(
        house,
        judged.collapsed(),
        judged,
        Stream.concat(given.stream(), cautions().stream()).toList(),
        ending,
        storeys,
        post,
        peaksUntilS,
        restDriftRad,
        slidingMm,
        furthestSlideMm,
        upliftMm,
        footDropMm,
        fallenWeightKn,
        failures,
        shocks,
        firstPeriodS,
        dampingFrequencyHz,
        stepS,
        shortestStepS,
        movedMass,
        simulatedS,
        solverWallS,
        energyError,
        groundTilt);
  }

  /** The last of its warnings, which follow from its own figures, in the present language. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    for (String axis : List.of("x", "y")) {
      if (shocks.stream()
          .flatMap(shock -> shock.components().stream())
          .noneMatch(input -> input.axis().equals(axis) && input.pgaGal() > 0)) {
        cautions.add(unshaken(axis.toUpperCase(Locale.ROOT)));
      }
    }
    if (energyError > DOUBTFUL_ENERGY_ERROR) {
      cautions.add(TEXT.get("warning.energy"));
    }
    if (movedMass > DOUBTFUL_ADDED_INERTIA) {
      cautions.add(TEXT.get("warning.inertia", Numbers.fixed(100 * movedMass, 1)));
    }
    Pair tilt = groundTilt;
    if (tilt != null) {
      cautions.add(
          TEXT.get("warning.tilt", Numbers.rounded(tilt.x(), 4), Numbers.rounded(tilt.y(), 4)));
    }
    return cautions;
  }

  /** Its time step, with what that cost, in the present language. */
  public String describeStep() {
    Double shortest = shortestStepS;
    double first = Numbers.rounded(stepS, 7);
    return shortest == null
        ? TEXT.get("step.plain", first)
        : TEXT.get(
            shortest < stepS ? "step.shortened" : "step.kept",
            first,
            Numbers.fixed(100 * movedMass, 1),
            Numbers.rounded(shortest, 7));
  }

  /** Its warnings, with those of its own figures in the present language. */
  public List<String> warningsNow() {
    List<String> own = cautions();
    return Stream.concat(
            warnings.stream().limit(Math.max(0, warnings.size() - own.size())), own.stream())
        .toList();
  }
}
