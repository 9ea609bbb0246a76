package org.kigumi.cli;

import org.kigumi.analysis.service.AnalysisContext;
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
import org.kigumi.edit.Change;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.report.TextTable;
import org.kigumi.study.plan.Entries;
import org.kigumi.study.plan.Loader;
import org.kigumi.study.plan.Quake;
import org.kigumi.study.plan.Search;
import org.kigumi.study.plan.Value;
import org.kigumi.study.result.Advice;
import org.kigumi.study.result.Maybe;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.retrofit.Offer;
import org.kigumi.study.retrofit.Retrofit;
import org.kigumi.study.retrofit.Site;
import org.kigumi.study.retrofit.Sites;
import org.kigumi.study.retrofit.Works;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;
import org.kigumi.text.OverwriteGuard;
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
  int waves = Retrofit.USUAL_WAVES;

  @Option(names = "--cuts", paramLabel = "N")
  int cuts = Retrofit.USUAL_CUTS;

  @Option(names = "--list")
  boolean list;

  private record Listed(Advice.Kind kind, String id, String storey, boolean open, String place) {}

  RetrofitCommand(Console console, Interruption interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, IOException {
    AnalysisContext context = open();
House house = context.house();
    List<Site> sites = Sites.of(house);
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
    UsageErrors.within("--cuts", (double) cuts, 0, Retrofit.MOST_CUTS);
    List<Offer> offers = weighed(offers(house, walls, Literals.CURVE));
    offers.addAll(offers(house, hardware, Literals.JOINT));
    List<Site> allowed = new ArrayList<>(Works.named(sites, Advice.Kind.WALL, orAll(bays)));
    allowed.addAll(Works.named(sites, Advice.Kind.HARDWARE, orAll(joints)));
    Quake quake = quake(context);
    Retrofit retrofit =
        new Retrofit(
            subject(house),
            quake,
            new Works(house, allowed, offers),
            target(house, quake),
            cuts,
            ElementTypes.installed());
    Optional<Path> file = Maybe.of(options.out).map(folder -> folder.resolve(StudyFolder.HOUSE));
    if (file.isPresent()) {
      OverwriteGuard.require(file.get());
    }
    StudyResult result = carryOut(retrofit);
    if (file.isPresent()) {
      save(retrofit, Objects.requireNonNull(result.advice()), file.get());
    }
    return InquiryOptions.print(result, json, console);
  }

  private void save(Retrofit retrofit, Advice advice, Path file)
      throws InputException, IOException {
    if (advice.measures().isEmpty()) {
      Files.deleteIfExists(file); // that of an earlier search
      return;
    }
    House strengthened = new Loader().copyOf(retrofit.house());
    retrofit.build(advice, strengthened);
    Change.make(
        strengthened, LoadCases.rebase(houseFile.resolveSibling(""), file.resolveSibling("")));
    HouseFiles.write(strengthened, file);
    console.tell(TEXT.get("retrofit.written", file));
  }

  private Advice.Target target(House house, Quake quake) throws InputException {
    double scale =
        UsageErrors.within("--margin", margin, Search.LOWEST_LIMIT, Retrofit.HIGHEST_MARGIN)
            .orElse(Retrofit.USUAL_MARGIN);
    UsageErrors.within("--waves", (double) waves, 1, Retrofit.MOST_WAVES);
    // A house that need not stand at a scale of 1 has no drift there.
    if (drift.equals("none") || drift.isEmpty() && scale < 1) {
      return new Advice.Target(scale, null, waves);
    }
    return new Advice.Target(
        scale,
        drift.isEmpty()
            ? Retrofit.usualDrift(house, quake)
            : Value.of(drift, NumberStyle.UNSHOWN)
                .within("--drift", Retrofit.LEAST_DRIFT, Retrofit.MOST_DRIFT),
        waves);
  }

  private List<Offer> weighed(List<Offer> offered) throws InputException {
    List<Offer> offers = new ArrayList<>(offered);
    for (String each : wallWeights) {
      int sign = each.lastIndexOf('=');
      String id = each.substring(0, Math.max(0, sign));
      if (offers.stream().noneMatch(offer -> id.equals(offer.entry().getId()))) {
        throw TEXT.refusal("retrofit.weight", each);
      }
      double weight =
          Value.of(each.substring(sign + 1), NumberStyle.DECIMAL_POINT)
              .within("--wall-weight", 0, Offer.HEAVIEST / 1000);
      offers.replaceAll(
          offer -> id.equals(offer.entry().getId()) ? offer.weighing(1000 * weight) : offer);
    }
    return offers;
  }

  private static List<Offer> offers(House house, List<String> given, EClass type)
      throws InputException {
    List<Offer> offers = new ArrayList<>();
    for (String each : given) {
      int sign = each.lastIndexOf('=');
      if (sign < 0) {
        throw TEXT.refusal("retrofit.offer", each);
      }
      int layers =
          type == Literals.CURVE && each.startsWith(BOTH_FACES, sign - BOTH_FACES.length()) ? 2 : 1;
      String id = each.substring(0, layers == 2 ? sign - BOTH_FACES.length() : sign);
      offers.add(
          new Offer(
              Entries.find(house, type, id),
              layers,
              Value.of(each.substring(sign + 1), NumberStyle.DECIMAL_POINT)
                  .within(
                      TEXT.get("retrofit.price", id), Offer.LOWEST_PRICE, Offer.HIGHEST_PRICE)));
    }
    return offers;
  }

  private static List<String> orAll(List<String> names) {
    return names.isEmpty() ? List.of("*") : names;
  }

  private static String table(List<Site> sites) {
    TextTable table = new TextTable();
    sites.forEach(site -> table.add(site.level(), site.id(), site.kindInWords(), site.place()));
    return table.text();
  }
}
