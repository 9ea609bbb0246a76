package org.kigumi.cad.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.kigumi.io.Messages;
import org.kigumi.result.ui.view.ViewBar;
import org.kigumi.result.ui.view.Viewport;
import org.kigumi.result.ui.view.ViewportContent;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** The file and the questions, beside the house that they give and what was assumed for it. */
final class QuestionsPage extends SessionPage implements ViewportContent {
  private static final Messages TEXT = Messages.of(QuestionsPage.class);

  private Consumer<String> summary = text -> {};
  private Runnable redraw = () -> {};

  QuestionsPage(ImportWizardModel session) {
    super("questions", session);
  }

  @Override
  void fill(Composite root) {
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 0).applyTo(root);
    ScrolledGrid scroller = new ScrolledGrid(root);
    GridDataFactory.fillDefaults().hint(440, 520).applyTo(scroller.control());
    Composite form = scroller.body();
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 3).applyTo(form);
    FormTarget entry = FormTarget.watched(session::update);
    FieldForm.grid(form, session.questions.ofFile(), entry, reason -> {});
    PlainLabels.embolden(PlainLabels.wrapping(form, TEXT.get("usuals")), 1);
    FieldForm.grid(form, session.questions.ofUsuals(), entry, reason -> {});
    PlainLabels.wrapping(form, TEXT.get("hint")).setForeground(Colours.of(Colours.QUIET));
    scroller.reflow();

    SashForm right = new SashForm(root, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 520).applyTo(right);
    Composite picture = new Composite(right, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(picture);
    Viewport viewport = new Viewport(picture, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewport.control());
    ViewBar.create(picture, viewport, false).moveAbove(null);
    Text account =
        new Text(right, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    right.setWeights(3, 2);
    summary = account::setText;
    redraw =
        () -> {
          viewport.refresh();
          viewport.reframe();
        };
  }

  @Override
  void show(Optional<ImportWizardModel.Preview> preview) {
    // The banner has room for two lines of a refusal.
    summary.accept(preview.map(made -> made.report().summary()).orElse(session.refusal()));
    redraw.run();
  }

  @Override
  public List<SceneFrame> stills(SceneStyle look) {
    return session.preview().stream().map(made -> made.scene().atRest(look)).toList();
  }

  @Override
  public List<SceneFrame> bounds() {
    return stills(SceneStyle.PLAIN);
  }

  @Override
  public void picked(int still, String element) {
    // Nothing can be selected until the house is open.
  }
}
