package org.kigumi.cad.framing;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.request.ValidationRequest;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.GridLayoutBuilder;
import org.kigumi.io.Messages;
import org.kigumi.model.Member;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;

/** From a survey to a house. */
public final class HouseFramer {
  private static final Messages TEXT = Messages.of(HouseFramer.class);

  private static final Set<FixableFault> OF_FRAME =
      EnumSet.of(
          FixableFault.OFF_FRAME,
          FixableFault.FLOATING,
          FixableFault.OVERLAP,
          FixableFault.BARE_LEVEL);

  /** The context keeps the structure, so that settling need not build it again. */
  private record Framed(ImportResult result, AnalysisContext analysis) {}

  private HouseFramer() {}

  /** The survey is not changed, so it can be framed again with other answers. */
  public static ImportResult run(CadModel survey, ImportOptions answers) throws InputException {
    Framed framed = restoredOrFramed(survey, answers);
    ImportResult result = framed.result;
    return result.hasErrors() || result.house().getElements().size() > ImportResult.MOST_VALIDATED
        ? result
        : result.with(new ValidationRequest().perform(framed.analysis));
  }

  /** The same, but the house is not tried under its own weight. */
  public static ImportResult frame(CadModel survey, ImportOptions answers) throws InputException {
    return restoredOrFramed(survey, answers).result;
  }

  private static Framed restoredOrFramed(CadModel survey, ImportOptions answers)
      throws InputException {
    if (survey.own().isEmpty()
        || !survey.pieces().isEmpty()
        || answers.tidy()
        || answers.level() < ImportOptions.WITH_JOINTS) {
      return framed(survey, answers);
    }
    ImportContext context = new ImportContext(survey, answers);
    new RoundTripElements(context).restore();
    GridLayoutBuilder.tieToGrid(context.house, context.house.getElements());
    new LoadEstimation(context, new LevelDetection(context, List.of(), List.of(), List.of()))
        .applyGiven();
    AnalysisContext analysis = validated(context);
    ProblemCollector problems = analysis.problems();
    // A house whose frame has gaps is framed again, if that makes it whole.
    if (problems.list().stream().anyMatch(problem -> OF_FRAME.contains(problems.faultOf(problem)))
        && survey.given().values().stream().anyMatch(Member.class::isInstance)) {
      Framed mended = framed(survey, answers);
      if (!mended.result.hasErrors()) {
        return mended;
      }
    }
    context.importLog.note(ImportLog.Topic.READ, TEXT.get("own.restored"));
    return new Framed(
        new ImportResult(context.house, context.importLog, List.of(), problems.list()), analysis);
  }

  private static Framed framed(CadModel survey, ImportOptions answers) throws InputException {
    ImportContext context = new ImportContext(survey, answers);
    FramingStages stages = new FramingStages(context);
    stages.weigh(stages.cover(stages.join(stages.align(stages.classify(survey)))));
    noteAnswers(context);
    context.requireKnownTargets();
    for (ImportLog.Account account : context.importLog.accounts()) {
      if (!account.isPlaced()
          && account.remarks().stream()
              .noneMatch(remark -> remark.topic() == ImportLog.Topic.LEFT_OUT)) {
        context.importLog.leaveOut(account.source(), TEXT.get("unused"));
      }
    }
    AnalysisContext analysis = validated(context);
    return new Framed(
        new ImportResult(
            context.house, context.importLog, context.choices.met(), analysis.problems().list()),
        analysis);
  }

  /** What was assumed stays with the house, as its note. */
  private static void noteAnswers(ImportContext context) {
    if (context.own) {
      context.importLog.note(ImportLog.Topic.MOVED, TEXT.get("own.framed"));
    } else if (context.answers.base().isEmpty()) {
      context.importLog.note(ImportLog.Topic.ASSUMED, TEXT.get("base.fixed"));
    }
    long alien =
        context.house.getElements().stream()
            .filter(
                element ->
                    element.eCrossReferences().stream().anyMatch(ReferenceResolver::isUnknown))
            .count();
    if (alien > 0) {
      context.importLog.note(ImportLog.Topic.READ, TEXT.get("alien", alien));
    }
    if (context.choices.met().stream()
        .anyMatch(
            choice ->
                choice.rule().kind() == MappingRule.Kind.WALL
                    && (choice.ground() == MappingLookup.Ground.BUILT_IN
                        || choice.ground() == MappingLookup.Ground.MINE
                            && !context.choices.isOverruled(
                                MappingRule.Kind.WALL, choice.rule().text()))
                    && !MappingTable.ALIEN.contains(choice.rule().target()))) {
      context.importLog.note(ImportLog.Topic.ASSUMED, TEXT.get("wall.fastened"));
    }
    if (context.answers.level() < ImportOptions.WITH_JOINTS) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED, TEXT.get("level.caution", context.answers.level()));
    }
    Stream<String> assumed =
        context.importLog.general().stream()
            .filter(remark -> remark.topic() != ImportLog.Topic.LEFT_OUT)
            .map(ImportLog.Remark::text);
    context.house.setNote(
        Stream.concat(Stream.ofNullable(context.house.getNote()), assumed)
            .collect(Collectors.joining("\n")));
  }

  private static AnalysisContext validated(ImportContext context) {
    ProblemCollector problems = new ProblemCollector();
    AnalysisContext analysis =
        new AnalysisContext(
            context.house, ElementTypes.installed(), problems, ProgressMonitor.NONE);
    if (context.house.getElements().size() > ImportResult.MOST_VALIDATED) {
      problems.warning(context.house, TEXT.get("unvalidated", ImportResult.MOST_VALIDATED));
    } else {
      analysis.run(AnalysisContext::structure);
    }
    return analysis;
  }
}
