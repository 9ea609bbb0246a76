package org.kigumi.cad.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.io.Messages;
import org.kigumi.ui.PlainLabels;

/** A page that follows the session, and tells in its banner how the import stands. */
abstract class SessionPage extends WizardPage {
  final ImportWizardModel session;

  private Optional<ImportWizardModel.Preview> shown = Optional.empty();

  SessionPage(String name, ImportWizardModel session) {
    super(name);
    this.session = session;
    setTitle(Messages.of(SessionPage.class).get("page." + name));
  }

  abstract void fill(Composite root);

  /** Each preview once, and only while the page is to be seen. */
  abstract void show(Optional<ImportWizardModel.Preview> preview);

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    setControl(root);
    fill(root);
    session.onChange(this::refresh);
  }

  @Override
  public final void setVisible(boolean visible) {
    super.setVisible(visible);
    refresh();
  }

  @Override
  public final boolean isPageComplete() {
    return session.isReady();
  }

  private void refresh() {
    boolean errors =
        session.isReady()
            && session.preview().filter(made -> made.report().imported().hasErrors()).isPresent();
    setErrorMessage(session.refusal().isEmpty() ? null : PlainLabels.literal(session.refusal()));
    setMessage(session.status(), errors ? WARNING : NONE);
    if (isCurrentPage()) {
      getContainer().updateButtons();
    }
    if (getControl().getVisible() && !session.preview().equals(shown)) {
      shown = session.preview();
      show(shown);
    }
  }
}
