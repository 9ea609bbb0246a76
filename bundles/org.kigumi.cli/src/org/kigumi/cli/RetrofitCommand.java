package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.io.TextTable;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.study.plan.EntryLookup;
import org.kigumi.study.plan.InputCache;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.StudyValue;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.retrofit.RetrofitMeasure;
import org.kigumi.study.retrofit.RetrofitOptions;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.study.retrofit.RetrofitSite;
import org.kigumi.study.retrofit.SiteFinder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Seeks cheap walls and hardware with which a house reaches a target. */
@Command(name = "retrofit", sortOptions = false, abbreviateSynopsis = true)
final class RetrofitCommand extends ShakenHouseCommand {
  private static final Messages TEXT = Messages.of(RetrofitCommand.class);
  private static final String BOTH_FACES = ":2";

  @Option(names = "--wall", paramLabel = "CURVE=PRICE", descriptionKey = "retrofit.wall")
  List<String> walls = new ArrayList<>();

  @Option(names = "--wall-weight", paramLabel = "CURVE=KN/M2")
  List<String> wallWeights = new ArrayList<>();

  @Option(names = "--hardware", paramLabel = "JOINT=PRICE")
  List<String> hardware = new ArrayList<>();

  @Option(names = "--bays", paramLabel = "ID", split = ",")
  List<String> bays = new ArrayList<>();

  @Option(names = "--joints", paramLabel = "ID", split = ",")
  List<String> joints = new ArrayList<>();

  @Option(names = "--margin", paramLabel = "S")
  @Nullable
  Double margin;

  @Option(names = "--drift", paramLabel = "1/N")
  String drift = "";

  @Option(names = "--waves", paramLabel = "N", descriptionKey = "retrofit.waves")
  int waves = RetrofitRequest.USUAL_WAVES;

  @Option(names = "--cuts", paramLabel = "N")
  int cuts = RetrofitRequest.USUAL_CUTS;

  @Option(names = "--list")
  boolean list;

  private record Listed(
      RetrofitAdvice.Kind kind, String id, String storey, boolean open, String place) {}

  RetrofitCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, IOException {
    AnalysisContext context = open();
    House house = context.house();
    List<RetrofitSite> sites = SiteFinder.of(house);
    if (list) {
      return print(
          Map.of(
              "sites",
              sites.stream()
                  .map(
                      site ->
                          new Listed(
                              site.kind(), site.id(), site.level(), site.open(), site.place()))
                  .toList()),
          () -> table(sites));
    }
    if (walls.isEmpty() && hardware.isEmpty()) {
      throw TEXT.refusal("retrofit.noOffer");
    }
    UsageErrors.within("--cuts", (double) cuts, 0, RetrofitRequest.MOST_CUTS);
    List<RetrofitMeasure> offers = weighed(offers(house, walls, Literals.CURVE));
    offers.addAll(offers(house, hardware, Literals.JOINT));
    List<RetrofitSite> allowed =
        new ArrayList<>(RetrofitOptions.named(sites, RetrofitAdvice.Kind.WALL, orAll(bays)));
    allowed.addAll(RetrofitOptions.named(sites, RetrofitAdvice.Kind.HARDWARE, orAll(joints)));
    MotionSequence quake = quake(context);
    RetrofitRequest retrofit =
        new RetrofitRequest(
            subject(house),
            quake,
            new RetrofitOptions(house, allowed, offers),
            target(house, quake),
            cuts,
            ElementTypes.installed());
    Optional<Path> file =
        JsonOptionals.of(options.out).map(folder -> folder.resolve(StudyFolder.HOUSE));
    if (file.isPresent()) {
      OverwriteGuard.require(file.get());
    }
    StudyResult result = carryOut(retrofit);
    if (file.isPresent()) {
      save(retrofit, Objects.requireNonNull(result.advice()), file.get());
    }
    return StudyOptions.print(result, json, console);
  }

  private void save(RetrofitRequest retrofit, RetrofitAdvice advice, Path file)
      throws InputException, IOException {
    if (advice.measures().isEmpty()) {
      Files.deleteIfExists(file); // that of an earlier search
      return;
    }
    House strengthened = new InputCache().copyOf(retrofit.house());
    retrofit.build(advice, strengthened);
    RecordedEdit.make(
        strengthened, LoadCases.rebase(houseFile.resolveSibling(""), file.resolveSibling("")));
    HouseFiles.write(strengthened, file);
    console.tell(TEXT.get("retrofit.written", file));
  }

  private RetrofitAdvice.Target target(House house, MotionSequence quake) throws InputException {
    double scale =
        UsageErrors.within(
                "--margin", margin, MarginOptions.LOWEST_LIMIT, RetrofitRequest.HIGHEST_MARGIN)
            .orElse(RetrofitRequest.USUAL_MARGIN);
    UsageErrors.within("--waves", (double) waves, 1, RetrofitRequest.MOST_WAVES);
    // A house that need not stand at a scale of 1 has no drift there.
    if (drift.equals("none") || drift.isEmpty() && scale < 1) {
      return new RetrofitAdvice.Target(scale, null, waves);
    }
    return new RetrofitAdvice.Target(
        scale,
        drift.isEmpty()
            ? RetrofitRequest.usualDrift(house, quake)
            : StudyValue.of(drift, NumberStyle.UNSHOWN)
                .within("--drift", RetrofitRequest.LEAST_DRIFT, RetrofitRequest.MOST_DRIFT),
        waves);
  }

  private List<RetrofitMeasure> weighed(List<RetrofitMeasure> offered) throws InputException {
    List<RetrofitMeasure> offers = new ArrayList<>(offered);
    for (String each : wallWeights) {
      int sign = each.lastIndexOf('=');
      String id = each.substring(0, Math.max(0, sign));
      if (offers.stream().noneMatch(offer -> id.equals(offer.entry().getId()))) {
        throw TEXT.refusal("retrofit.weight", each);
      }
      double weight =
          StudyValue.of(each.substring(sign + 1), NumberStyle.DECIMAL_POINT)
              .within("--wall-weight", 0, RetrofitMeasure.HEAVIEST / 1000);
      offers.replaceAll(
          offer -> id.equals(offer.entry().getId()) ? offer.weighing(1000 * weight) : offer);
    }
    return offers;
  }

  private static List<RetrofitMeasure> offers(House house, List<String> given, EClass type)
      throws InputException {
    List<RetrofitMeasure> offers = new ArrayList<>();
    for (String each : given) {
      int sign = each.lastIndexOf('=');
      if (sign < 0) {
        throw TEXT.refusal("retrofit.offer", each);
      }
      int layers =
          type == Literals.CURVE && each.startsWith(BOTH_FACES, sign - BOTH_FACES.length()) ? 2 : 1;
      String id = each.substring(0, layers == 2 ? sign - BOTH_FACES.length() : sign);
      offers.add(
          new RetrofitMeasure(
              EntryLookup.find(house, type, id),
              layers,
              StudyValue.of(each.substring(sign + 1), NumberStyle.DECIMAL_POINT)
                  .within(
                      TEXT.get("retrofit.price", id),
                      RetrofitMeasure.LOWEST_PRICE,
                      RetrofitMeasure.HIGHEST_PRICE)));
    }
    return offers;
  }

  private static List<String> orAll(List<String> names) {
    return names.isEmpty() ? List.of("*") : names;
  }

  private static String table(List<RetrofitSite> sites) {
    TextTable table = new TextTable();
    sites.forEach(site -> table.add(site.level(), site.id(), site.kindInWords(), site.place()));
    return table.text();
  }
}
