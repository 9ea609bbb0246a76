package org.kigumi.cad.framing;

import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.analysis.request.ValidationRequest;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.geometry.AffineMap;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.exchange.GridLayoutBuilder;
import org.kigumi.model.Member;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** From a survey to a house. */
public final class HouseFramer {
  private static final Messages TEXT = Messages.of(HouseFramer.class);

  private static final Set<FixableFault> OF_FRAME =
      EnumSet.of(FixableFault.OFF_FRAME, FixableFault.FLOATING, FixableFault.OVERLAP, FixableFault.BARE_LEVEL);

  private HouseFramer() {}

  /** The survey is not changed, so it can be framed again with other answers. */
  public static ImportResult run(CadModel survey, ImportOptions answers) throws InputException {
    if (survey.own().isEmpty()
        || !survey.pieces().isEmpty()
        || answers.tidy()
        || answers.level() < ImportOptions.WITH_JOINTS) {
      return framed(survey, answers);
    }
    ImportContext yard = new ImportContext(survey, answers);
    new RoundTripElements(yard).restore();
    GridLayoutBuilder.tieToGrid(yard.house, yard.house.getElements());
    new LoadEstimation(yard, new LevelDetection(yard, List.of(), List.of(), List.of())).applyGiven();
    ProblemCollector problems = validated(yard);
    // A house whose frame has gaps is framed again, if that makes it whole.
    if (problems.list().stream().anyMatch(problem -> OF_FRAME.contains(problems.faultOf(problem)))
        && survey.given().values().stream().anyMatch(Member.class::isInstance)) {
      ImportResult mended = framed(survey, answers);
      if (!mended.hasErrors()) {
        return mended;
      }
    }
    yard.ledger.note(ImportLog.Topic.READ, TEXT.get("own.restored"));
    return new ImportResult(yard.house, yard.ledger, List.of(), problems.list());
  }

  private static ImportResult framed(CadModel survey, ImportOptions answers) throws InputException {
    ImportContext yard = new ImportContext(survey, answers);
    frame(yard, survey);
    yard.requireKnownTargets();
    for (ImportLog.Account account : yard.ledger.accounts()) {
      if (!account.isPlaced()
          && account.remarks().stream()
              .noneMatch(remark -> remark.topic() == ImportLog.Topic.LEFT_OUT)) {
        yard.ledger.leaveOut(account.source(), TEXT.get("unused"));
      }
    }
    return new ImportResult(yard.house, yard.ledger, yard.choices.met(), validated(yard).list());
  }

  private static void frame(ImportContext yard, CadModel survey) throws InputException {
    RoundTripElements given = new RoundTripElements(yard);
    Set<CadElement> reshaped = survey.pieces().stream().map(CadSolid::source).collect(Collectors.toSet());
    AffineMap square = yard.own ? AffineMap.NONE : SiteAlignment.of(survey.pieces(), yard.ledger);
    RoleClassifier sorted =
        new RoleClassifier(
            yard,
            Stream.concat(
                    given.pieces(reshaped).stream(),
                    survey.pieces().stream().map(piece -> piece.moved(square)))
                .toList());
    SheetMerger sheets = new SheetMerger(yard);
    List<CadSolid.Panel> panels = sheets.joined(sorted.those(CadSolid.Panel.class));
    if (yard.sticks.all().isEmpty() && panels.isEmpty()) {
      throw TEXT.refusal("nothing", reasons(yard.ledger));
    }
    Map<Boolean, List<CadSolid.Deck>> decks =
        sorted.those(CadSolid.Deck.class).stream()
            .collect(Collectors.partitioningBy(CadSolid.Deck::roof));
    LevelDetection levels =
        new LevelDetection(
            yard,
            survey.storeys().stream()
                .map(storey -> new CadModel.Storey(storey.name(), storey.z() + square.origin().z()))
                .toList(),
            panels,
            decks.get(false));
    new HeightAlignment(yard, levels).apply();
    levels.report();

    List<DraftWall> whole = panels.stream().map(DraftWall::new).toList();
    LineAlignment lines =
        new LineAlignment(
            yard, whole.stream().filter(run -> run.timbersIn(yard.sticks).isEmpty()).toList());
    // Sloping timbers are laid last, on a frame that no longer moves.
    List<DraftMember> sloped = yard.sticks.those(stick -> stick.lie == DraftMember.Lie.SLOPED);
    sloped.forEach(yard.sticks::remove);
    EndExtension ends = new EndExtension(yard, levels);
    ends.apply();
    whole.forEach(run -> run.align(run.timbersIn(yard.sticks)));
    List<DraftWall> runs = whole.stream().flatMap(run -> run.byStorey(levels).stream()).toList();
    OpeningLayout holes = new OpeningLayout(sorted.those(CadSolid.Hole.class), yard.ledger);
    new MissingFrames(yard, levels, holes).apply(runs);
    join(yard, sloped, ends, levels, given);

    runs.forEach(new WallLayout(yard, levels, holes)::fill);
    sheets.account();
    sorted.braces().forEach(new BraceLayout(yard)::add);
    JointAssignment joints = new JointAssignment(yard, levels, sorted.those(CadSolid.Hardware.class));
    MemberCreation members = new MemberCreation(yard, joints);
    given.carryRest(reshaped, lines, levels, members);
    FloorLayout floors = new FloorLayout(yard, levels, decks.get(false));
    floors.close();
    RoofLayout roofs = new RoofLayout(yard, decks.get(true));
    LoadEstimation loads = new LoadEstimation(yard, levels);
    if (!yard.own) {
      loads.estimate(floors, roofs);
    }
    loads.applyGiven();
    loads.keepThoseOfLostWalls();
    yard.stock.resolve();
    GridLayoutBuilder.apply(yard.house);
    members.nameRoles();
    AssumedHardware.fitColumns(yard);
    noteAnswers(yard);
  }

  private static void join(ImportContext yard, List<DraftMember> sloped, EndExtension ends, LevelDetection levels, RoundTripElements given) {
    new OverlapRemoval(yard).apply();
    ends.applyToFreeEnds();
    new SlopeAlignment(yard).apply(sloped);
    ends.applyToFreeEnds();
    ends.weld();
    new OverlapRemoval(yard).apply();
    CrossingResolver crossings = new CrossingResolver(yard, levels);
    crossings.apply();
    crossings.dropFloating(given.feet());
  }

  /** What was assumed stays with the house, as its note. */
  private static void noteAnswers(ImportContext yard) {
    if (yard.own) {
      yard.ledger.note(ImportLog.Topic.MOVED, TEXT.get("own.framed"));
    } else if (yard.answers.base().isEmpty()) {
      yard.ledger.note(ImportLog.Topic.ASSUMED, TEXT.get("base.fixed"));
    }
    long alien =
        yard.house.getElements().stream()
            .filter(element -> element.eCrossReferences().stream().anyMatch(ReferenceResolver::isUnknown))
            .count();
    if (alien > 0) {
      yard.ledger.note(ImportLog.Topic.READ, TEXT.get("alien", alien));
    }
    if (yard.choices.met().stream()
        .anyMatch(
            choice ->
                choice.rule().kind() == MappingRule.Kind.WALL
                    && (choice.ground() == MappingLookup.Ground.BUILT_IN
                        || choice.ground() == MappingLookup.Ground.MINE
                            && !yard.choices.isOverruled(MappingRule.Kind.WALL, choice.rule().text()))
                    && !MappingTable.ALIEN.contains(choice.rule().target()))) {
      yard.ledger.note(ImportLog.Topic.ASSUMED, TEXT.get("wall.fastened"));
    }
    if (yard.answers.level() < ImportOptions.WITH_JOINTS) {
      yard.ledger.note(ImportLog.Topic.ASSUMED, TEXT.get("level.caution", yard.answers.level()));
    }
    Stream<String> assumed =
        yard.ledger.general().stream()
            .filter(remark -> remark.topic() != ImportLog.Topic.LEFT_OUT)
            .map(ImportLog.Remark::text);
    yard.house.setNote(
        Stream.concat(Stream.ofNullable(yard.house.getNote()), assumed)
            .collect(Collectors.joining("\n")));
  }

  private static ProblemCollector validated(ImportContext yard) {
    ProblemCollector problems = new ProblemCollector();
    if (yard.house.getElements().size() > ImportResult.MOST_VALIDATED) {
      problems.warning(yard.house, TEXT.get("unvalidated", ImportResult.MOST_VALIDATED));
    } else {
      new ValidationRequest().perform(new AnalysisContext(yard.house, ElementTypes.installed(), problems, ProgressMonitor.NONE));
    }
    return problems;
  }

  private static String reasons(ImportLog ledger) {
    return ledger.accounts().stream()
        .flatMap(
            account ->
                account.remarks().stream()
                    .map(remark -> "\n  " + account.source().label() + ": " + remark.text()))
        .limit(10)
        .collect(Collectors.joining());
  }
}
