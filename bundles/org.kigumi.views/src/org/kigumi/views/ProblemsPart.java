package org.kigumi.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.kigumi.diagnostics.Problem;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.review.HouseReview;
import org.kigumi.edit.review.LocatedProblem;
import org.kigumi.edit.review.QuickFixes;
import org.kigumi.io.Messages;
import org.kigumi.ui.Colours;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ScrolledGrid;

/**
 * What is wrong with the house. Choosing a problem goes to its element, and offers its remedies.
 */
public final class ProblemsPart extends HousePart {
  private static final Messages TEXT = Messages.of(ProblemsPart.class);

  private final Label totals;
  private final Table table;
  private final ScrolledGrid detail;
  private List<LocatedProblem> findings = List.of();

  @Inject
  public ProblemsPart(Composite parent) {
    super(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    totals = PlainLabels.plain(parent, "");
    GridDataFactory.fillDefaults().indent(8, 4).applyTo(totals);
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(halves);
    table =
        new Table(
            halves, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    table.addListener(
        SWT.SetData,
        event ->
            findingAt(event.index)
                .map(LocatedProblem::problem)
                .ifPresent(
                    problem -> {
                      ((TableItem) event.item).setText(problem.message());
                      ((TableItem) event.item)
                          .setImage(Icons.image(problem.isError() ? "error" : "warning"));
                    }));
    table.addListener(
        SWT.Selection,
        event ->
            chosen()
                .ifPresent(
                    finding -> {
                      current().ifPresent(open -> open.reveal(List.of(finding.subject())));
                      explain();
                    }));
    detail = new ScrolledGrid(halves);
    halves.setWeights(55, 45);
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    HouseReview review = current().map(OpenHouse::review).orElse(HouseReview.NONE);
    if (aspect == OpenHouse.Aspect.MODEL || aspect == OpenHouse.Aspect.REVIEW) {
      totals.setText(totalsOf(review));
      totals.setForeground(
          Colours.of(
              review.count(Problem.Severity.ERROR) > 0
                  ? Colours.ERROR
                  : review.settled() && review.findings().isEmpty()
                      ? Colours.GOOD
                      : Colours.QUIET));
      if (!findings.equals(review.findings())) {
        Optional<LocatedProblem> before = chosen();
        findings = review.findings();
        table.setItemCount(findings.size());
        table.clearAll();
        table.select(Math.max(0, before.map(findings::indexOf).orElse(0)));
      }
      table.getParent().setVisible(!findings.isEmpty());
      explain();
    }
  }

  private String totalsOf(HouseReview review) {
    if (current().isEmpty() || current().get().house().getElements().isEmpty()) {
      return TEXT.get(current().isEmpty() ? "noHouse" : "problems.blank");
    }
    if (review.findings().isEmpty()) {
      return TEXT.get(review.settled() ? "problems.none" : "problems.checking");
    }
    return TEXT.get(
        review.count(Problem.Severity.ERROR) > 0 ? "problems.totals" : "problems.warnings",
        review.count(Problem.Severity.ERROR),
        review.count(Problem.Severity.WARNING));
  }

  private Optional<LocatedProblem> chosen() {
    return findingAt(table.getSelectionIndex());
  }

  /** The table asks for its old rows while it is being shortened. */
  private Optional<LocatedProblem> findingAt(int row) {
    return Optional.of(row)
        .filter(index -> index >= 0 && index < findings.size())
        .map(findings::get);
  }

  private void explain() {
    detail.clear();
    chosen()
        .ifPresent(
            finding ->
                current()
                    .ifPresent(
                        open -> {
                          PlainLabels.wrapping(detail.body(), finding.problem().message());
                          for (HouseEdit fix : QuickFixes.of(open.house(), finding)) {
                            Button button = new Button(detail.body(), SWT.PUSH);
                            button.setText(PlainLabels.literal(fix.label()));
                            button.setImage(Icons.image("fix"));
                            button.addListener(
                                SWT.Selection,
                                event -> event.display.asyncExec(() -> open.attempt(fix)));
                          }
                        }));
    detail.reflow();
  }
}
