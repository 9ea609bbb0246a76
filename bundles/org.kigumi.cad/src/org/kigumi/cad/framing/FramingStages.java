package org.kigumi.cad.framing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.GridLayoutBuilder;
import org.kigumi.geometry.AffineMap;
import org.kigumi.io.Messages;

/** The stages from a file's solids to a house. Each takes what the one before has made. */
final class FramingStages {
  private static final Messages TEXT = Messages.of(FramingStages.class);

  /**
   * What each solid is, in the house's axes.
   *
   * @param reshaped those of Kigumi's own elements that another program has changed
   */
  record Classified(
      RoleClassifier solids,
      SheetMerger sheets,
      List<CadSolid.Panel> panels,
      List<CadModel.Storey> storeys,
      Set<CadElement> reshaped) {
    List<CadSolid.Deck> decks(boolean roofs) {
      return solids.those(CadSolid.Deck.class).stream()
          .filter(deck -> deck.roof() == roofs)
          .toList();
    }
  }

  /**
   * Timbers and walls on common heights and lines.
   *
   * @param sloped these are kept out, to be laid last on a frame that no longer moves
   */
  record Aligned(
      Classified classified,
      LevelDetection levels,
      LineAlignment lines,
      List<DraftWall> walls,
      List<DraftMember> sloped) {}

  /** A frame whose timbers meet, with its walls by storey. */
  record Joined(Aligned aligned, List<DraftWall> walls, OpeningLayout openings) {}

  /** A house with all of its elements. */
  record Covered(
      LevelDetection levels, MemberCreation members, FloorLayout floors, RoofLayout roofs) {}

  private final ImportContext context;
  private final RoundTripElements given;

  FramingStages(ImportContext context) {
    this.context = context;
    given = new RoundTripElements(context);
  }

  Classified classify(CadModel survey) throws InputException {
    Set<CadElement> reshaped =
        survey.pieces().stream().map(CadSolid::source).collect(Collectors.toSet());
    AffineMap square =
        context.own ? AffineMap.NONE : SiteAlignment.of(survey.pieces(), context.importLog);
    RoleClassifier solids =
        new RoleClassifier(
            context,
            Stream.concat(
                    given.pieces(reshaped).stream(),
                    survey.pieces().stream().map(piece -> piece.moved(square)))
                .toList());
    SheetMerger sheets = new SheetMerger(context);
    List<CadSolid.Panel> panels = sheets.joined(solids.those(CadSolid.Panel.class));
    if (context.drafts.all().isEmpty() && panels.isEmpty()) {
      throw TEXT.refusal("nothing", reasons(context.importLog));
    }
    List<CadModel.Storey> storeys =
        survey.storeys().stream()
            .map(storey -> new CadModel.Storey(storey.name(), storey.z() + square.origin().z()))
            .toList();
    return new Classified(solids, sheets, panels, storeys, reshaped);
  }

  Aligned align(Classified classified) throws InputException {
    LevelDetection levels =
        new LevelDetection(context, classified.storeys, classified.panels, classified.decks(false));
    new HeightAlignment(context, levels).apply();
    levels.report();
    List<DraftWall> walls = classified.panels.stream().map(DraftWall::new).toList();
    LineAlignment lines =
        new LineAlignment(
            context,
            walls.stream().filter(wall -> wall.timbersIn(context.drafts).isEmpty()).toList());
    List<DraftMember> sloped = context.drafts.those(draft -> draft.lie == DraftMember.Lie.SLOPED);
    sloped.forEach(context.drafts::remove);
    return new Aligned(classified, levels, lines, walls, sloped);
  }

  Joined join(Aligned aligned) {
    LevelDetection levels = aligned.levels;
    EndExtension ends = new EndExtension(context, levels);
    ends.apply();
    aligned.walls.forEach(wall -> wall.align(wall.timbersIn(context.drafts)));
    List<DraftWall> walls =
        aligned.walls.stream().flatMap(wall -> wall.byStorey(levels).stream()).toList();
    OpeningLayout openings =
        new OpeningLayout(aligned.classified.solids.those(CadSolid.Hole.class), context.importLog);
    new MissingFrames(context, levels, openings).apply(walls);
    new OverlapRemoval(context).apply();
    ends.applyToFreeEnds();
    new SlopeAlignment(context).apply(aligned.sloped);
    // Again, since the sloping timbers give free ends more to reach.
    ends.applyToFreeEnds();
    ends.weld();
    new OverlapRemoval(context).apply();
    CrossingResolver crossings = new CrossingResolver(context, levels);
    crossings.apply();
    crossings.dropFloating(given.feet());
    return new Joined(aligned, walls, openings);
  }

  Covered cover(Joined joined) throws InputException {
    Classified classified = joined.aligned.classified;
    LevelDetection levels = joined.aligned.levels;
    joined.walls.forEach(new WallLayout(context, levels, joined.openings)::fill);
    classified.sheets.account();
    classified.solids.braces().forEach(new BraceLayout(context)::add);
    MemberCreation members =
        new MemberCreation(
            context,
            new JointAssignment(context, levels, classified.solids.those(CadSolid.Hardware.class)));
    given.carryRest(classified.reshaped, joined.aligned.lines, levels, members);
    FloorLayout floors = new FloorLayout(context, levels, classified.decks(false));
    floors.close();
    return new Covered(levels, members, floors, new RoofLayout(context, classified.decks(true)));
  }

  /** Gives the house its weights, and then its grid and the hardware that they call for. */
  void weigh(Covered covered) throws InputException {
    LoadEstimation loads = new LoadEstimation(context, covered.levels);
    if (!context.own) {
      loads.estimate(covered.floors, covered.roofs);
    }
    loads.applyGiven();
    loads.keepThoseOfLostWalls();
    context.resolver.resolve();
    GridLayoutBuilder.apply(context.house);
    covered.members.nameRoles();
    AssumedHardware.fitColumns(context);
  }

  private static String reasons(ImportLog importLog) {
    return importLog.accounts().stream()
        .flatMap(
            account ->
                account.remarks().stream()
                    .map(remark -> "\n  " + account.source().label() + ": " + remark.text()))
        .limit(10)
        .collect(Collectors.joining());
  }
}
