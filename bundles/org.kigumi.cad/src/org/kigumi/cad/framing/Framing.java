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
import org.kigumi.cad.mapping.Choices;
import org.kigumi.cad.mapping.Mapping;
import org.kigumi.cad.mapping.Rule;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Piece;
import org.kigumi.cad.survey.Placement;
import org.kigumi.cad.survey.Source;
import org.kigumi.cad.survey.Survey;
import org.kigumi.exchange.Layout;
import org.kigumi.model.Member;
import org.kigumi.model.check.Fault;
import org.kigumi.model.check.Ids;
import org.kigumi.model.check.Problems;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** From a survey to a house. */
public final class Framing {
  private static final Messages TEXT = Messages.of(Framing.class);

  private static final Set<Fault> OF_FRAME =
      EnumSet.of(Fault.OFF_FRAME, Fault.FLOATING, Fault.OVERLAP, Fault.BARE_LEVEL);

  private Framing() {}

  /** The survey is not changed, so it can be framed again with other answers. */
  public static Imported run(Survey survey, Answers answers) throws InputException {
    if (survey.own().isEmpty()
        || !survey.pieces().isEmpty()
        || answers.tidy()
        || answers.level() < Answers.WITH_JOINTS) {
      return framed(survey, answers);
    }
    Yard yard = new Yard(survey, answers);
    new Given(yard).restore();
    Layout.tieToGrid(yard.house, yard.house.getElements());
    new Loads(yard, new Levels(yard, List.of(), List.of(), List.of())).applyGiven();
    Problems problems = validated(yard);
    // A house whose frame has gaps is framed again, if that makes it whole.
    if (problems.list().stream().anyMatch(problem -> OF_FRAME.contains(problems.faultOf(problem)))
        && survey.given().values().stream().anyMatch(Member.class::isInstance)) {
      Imported mended = framed(survey, answers);
      if (!mended.hasErrors()) {
        return mended;
      }
    }
    yard.ledger.note(Ledger.Topic.READ, TEXT.get("own.restored"));
    return new Imported(yard.house, yard.ledger, List.of(), problems.list());
  }

  private static Imported framed(Survey survey, Answers answers) throws InputException {
    Yard yard = new Yard(survey, answers);
    frame(yard, survey);
    yard.requireKnownTargets();
    for (Ledger.Account account : yard.ledger.accounts()) {
      if (!account.isPlaced()
          && account.remarks().stream()
              .noneMatch(remark -> remark.topic() == Ledger.Topic.LEFT_OUT)) {
        yard.ledger.leaveOut(account.source(), TEXT.get("unused"));
      }
    }
    return new Imported(yard.house, yard.ledger, yard.choices.met(), validated(yard).list());
  }

  private static void frame(Yard yard, Survey survey) throws InputException {
    Given given = new Given(yard);
    Set<Source> reshaped = survey.pieces().stream().map(Piece::source).collect(Collectors.toSet());
    Placement square = yard.own ? Placement.NONE : Squaring.of(survey.pieces(), yard.ledger);
    Sorting sorted =
        new Sorting(
            yard,
            Stream.concat(
                    given.pieces(reshaped).stream(),
                    survey.pieces().stream().map(piece -> piece.moved(square)))
                .toList());
    Sheets sheets = new Sheets(yard);
    List<Piece.Panel> panels = sheets.joined(sorted.those(Piece.Panel.class));
    if (yard.sticks.all().isEmpty() && panels.isEmpty()) {
      throw TEXT.refusal("nothing", reasons(yard.ledger));
    }
    Map<Boolean, List<Piece.Deck>> decks =
        sorted.those(Piece.Deck.class).stream()
            .collect(Collectors.partitioningBy(Piece.Deck::roof));
    Levels levels =
        new Levels(
            yard,
            survey.storeys().stream()
                .map(storey -> new Survey.Storey(storey.name(), storey.z() + square.origin().z()))
                .toList(),
            panels,
            decks.get(false));
    new Heights(yard, levels).apply();
    levels.report();

    List<Run> whole = panels.stream().map(Run::new).toList();
    Lines lines =
        new Lines(
            yard, whole.stream().filter(run -> run.timbersIn(yard.sticks).isEmpty()).toList());
    // Sloping timbers are laid last, on a frame that no longer moves.
    List<Stick> sloped = yard.sticks.those(stick -> stick.lie == Stick.Lie.SLOPED);
    sloped.forEach(yard.sticks::remove);
    Ends ends = new Ends(yard, levels);
    ends.apply();
    whole.forEach(run -> run.align(run.timbersIn(yard.sticks)));
    List<Run> runs = whole.stream().flatMap(run -> run.byStorey(levels).stream()).toList();
    Holes holes = new Holes(sorted.those(Piece.Hole.class), yard.ledger);
    new WallFrames(yard, levels, holes).apply(runs);
    join(yard, sloped, ends, levels, given);

    runs.forEach(new Walls(yard, levels, holes)::fill);
    sheets.account();
    sorted.braces().forEach(new Braces(yard)::add);
    Joints joints = new Joints(yard, levels, sorted.those(Piece.Hardware.class));
    Members members = new Members(yard, joints);
    given.carryRest(reshaped, lines, levels, members);
    Floors floors = new Floors(yard, levels, decks.get(false));
    floors.close();
    Roofs roofs = new Roofs(yard, decks.get(true));
    Loads loads = new Loads(yard, levels);
    if (!yard.own) {
      loads.estimate(floors, roofs);
    }
    loads.applyGiven();
    loads.keepThoseOfLostWalls();
    yard.stock.resolve();
    Layout.apply(yard.house);
    members.nameRoles();
    AssumedHardware.fitColumns(yard);
    noteAnswers(yard);
  }

  private static void join(Yard yard, List<Stick> sloped, Ends ends, Levels levels, Given given) {
    new Overlaps(yard).apply();
    ends.applyToFreeEnds();
    new Slopes(yard).apply(sloped);
    ends.applyToFreeEnds();
    ends.weld();
    new Overlaps(yard).apply();
    Crossings crossings = new Crossings(yard, levels);
    crossings.apply();
    crossings.dropFloating(given.feet());
  }

  /** What was assumed stays with the house, as its note. */
  private static void noteAnswers(Yard yard) {
    if (yard.own) {
      yard.ledger.note(Ledger.Topic.MOVED, TEXT.get("own.framed"));
    } else if (yard.answers.base().isEmpty()) {
      yard.ledger.note(Ledger.Topic.ASSUMED, TEXT.get("base.fixed"));
    }
    long alien =
        yard.house.getElements().stream()
            .filter(element -> element.eCrossReferences().stream().anyMatch(Ids::isUnknown))
            .count();
    if (alien > 0) {
      yard.ledger.note(Ledger.Topic.READ, TEXT.get("alien", alien));
    }
    if (yard.choices.met().stream()
        .anyMatch(
            choice ->
                choice.rule().kind() == Rule.Kind.WALL
                    && (choice.ground() == Choices.Ground.BUILT_IN
                        || choice.ground() == Choices.Ground.MINE
                            && !yard.choices.isOverruled(Rule.Kind.WALL, choice.rule().text()))
                    && !Mapping.ALIEN.contains(choice.rule().target()))) {
      yard.ledger.note(Ledger.Topic.ASSUMED, TEXT.get("wall.fastened"));
    }
    if (yard.answers.level() < Answers.WITH_JOINTS) {
      yard.ledger.note(Ledger.Topic.ASSUMED, TEXT.get("level.caution", yard.answers.level()));
    }
    Stream<String> assumed =
        yard.ledger.general().stream()
            .filter(remark -> remark.topic() != Ledger.Topic.LEFT_OUT)
            .map(Ledger.Remark::text);
    yard.house.setNote(
        Stream.concat(Stream.ofNullable(yard.house.getNote()), assumed)
            .collect(Collectors.joining("\n")));
  }

  private static Problems validated(Yard yard) {
    Problems problems = new Problems();
    if (yard.house.getElements().size() > Imported.MOST_VALIDATED) {
      problems.warning(yard.house, TEXT.get("unvalidated", Imported.MOST_VALIDATED));
    } else {
      new ValidationRequest().perform(new AnalysisContext(yard.house, ElementTypes.installed(), problems, ProgressMonitor.NONE));
    }
    return problems;
  }

  private static String reasons(Ledger ledger) {
    return ledger.accounts().stream()
        .flatMap(
            account ->
                account.remarks().stream()
                    .map(remark -> "\n  " + account.source().label() + ": " + remark.text()))
        .limit(10)
        .collect(Collectors.joining());
  }
}
